/**
 * Minimizes functions that are known by a value and one subgradient at each point.
 *
 * <p>An {@link org.sluice.nonsmooth.Oracle} or a sum of {@link org.sluice.nonsmooth.Components},
 * with any constraints, makes a {@link org.sluice.nonsmooth.NonsmoothProblem}. The methods are in
 * the packages {@code bundle} and {@code subgradient}; begin with {@code ProximalBundle}. Each can
 * also find the bound of a {@link org.sluice.nonsmooth.LagrangianProblem}.
 */
@NullMarked
package org.sluice.nonsmooth;

import org.jspecify.annotations.NullMarked;
