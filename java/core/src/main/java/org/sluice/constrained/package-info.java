/**
 * Methods that need a master program, multipliers or a barrier, after chapter 6 of Bertsekas,
 * <i>Convex Optimization Theory</i>. They assume convexity, and have no check but their own. So
 * their best status is {@link org.sluice.Status#CONVERGED}.
 */
@NullMarked
package org.sluice.constrained;

import org.jspecify.annotations.NullMarked;
