/**
 * Methods that need a master program, multipliers or a barrier, after chapter 6 of Bertsekas,
 * <i>Convex Optimization Theory</i>. They assume convexity, and have no check but their own. So
 * their best status is {@link org.sluice.Status#CONVERGED}.
 *
 * <p>For nonlinear constraints and cones, describe a {@link
 * org.sluice.constrained.ConstrainedProblem}, and give it to {@link
 * org.sluice.constrained.AugmentedLagrangian}, or if it is small to {@link
 * org.sluice.constrained.Barrier}. Each other method says what it takes.
 */
@NullMarked
package org.sluice.constrained;

import org.jspecify.annotations.NullMarked;
