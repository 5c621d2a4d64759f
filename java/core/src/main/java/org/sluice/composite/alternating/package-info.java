/**
 * Minimizes a sum of two convex functions by working on each in turn, so neither need be smooth.
 * {@link org.sluice.composite.alternating.AlternatingLinearization} takes two proximal maps, or the
 * scenarios of a stochastic program. {@link org.sluice.composite.alternating.AlternatingDirections}
 * takes two functions that linear equations join.
 */
@NullMarked
package org.sluice.composite.alternating;

import org.jspecify.annotations.NullMarked;
