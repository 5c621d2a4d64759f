/**
 * Minimizes functions that are known by a value and one subgradient at each point.
 *
 * <p>An {@link org.sluice.nonsmooth.Oracle} or a sum of {@link org.sluice.nonsmooth.Components},
 * with any constraints, makes a {@link org.sluice.nonsmooth.NonsmoothProblem}. The methods are in
 * {@link org.sluice.nonsmooth.bundle} and {@link org.sluice.nonsmooth.subgradient}; begin with
 * {@link org.sluice.nonsmooth.bundle.ProximalBundle}. Each can also find the bound of a {@link
 * org.sluice.nonsmooth.LagrangianProblem}. {@link org.sluice.nonsmooth.OracleCheck} tests a
 * function of yours for wrong derivatives.
 */
@NullMarked
package org.sluice.nonsmooth;

import org.jspecify.annotations.NullMarked;
