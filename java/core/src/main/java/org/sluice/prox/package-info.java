/**
 * Simple convex functions, known by their proximal maps, and simple sets, known by their
 * projections. {@link org.sluice.prox.Prox} and {@link org.sluice.prox.ConvexSet} make and combine
 * them. They are the second function of a {@link org.sluice.composite.CompositeProblem}, and the
 * domain of other problems.
 */
@NullMarked
package org.sluice.prox;

import org.jspecify.annotations.NullMarked;
