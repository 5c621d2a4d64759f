/**
 * What all solvers share: the {@link org.sluice.SolveOptions} that go in, the {@link
 * org.sluice.Progress} reported on the way, and the {@link org.sluice.Result} that comes out.
 *
 * <p>Each package has a kind of problem, methods for it, and their result:
 *
 * <ul>
 *   <li>{@link org.sluice.flow}: commodities that share a network's capacities
 *   <li>{@link org.sluice.flow.routing}: the same, for demands between pairs of nodes
 *   <li>{@link org.sluice.flow.traffic}: such demands, where an arc's cost grows with its flow
 *   <li>{@link org.sluice.block}: linear and convex quadratic programs
 *   <li>{@link org.sluice.composite}: a smooth function plus a simple one, from {@link
 *       org.sluice.prox}
 *   <li>{@link org.sluice.composite.fit}: linear models with l1 and l2 penalties
 *   <li>{@link org.sluice.nonsmooth}: functions with kinks, and Lagrangian bounds
 *   <li>{@link org.sluice.constrained}: nonlinear constraints and cones
 *   <li>{@link org.sluice.linalg}: matrices and linear equations
 * </ul>
 *
 * <p>Unless a comment says otherwise, these rules hold in all of them:
 *
 * <ul>
 *   <li>Nodes, arcs, rows, columns and all else are numbered from 0.
 *   <li>Problems, options, methods and results are immutable, and a {@code with} method returns a
 *       changed copy. Threads may share them, if they may share the functions of yours that these
 *       hold. Builders are for one thread.
 *   <li>An array that goes in is neither changed nor kept, and one that comes out is the caller's
 *       own. A function or an operator that goes in is kept.
 *   <li>Nothing is null unless it is marked {@code Nullable}.
 *   <li>A value out of range, or an array of the wrong length, is an {@link
 *       IllegalArgumentException}. A number that names no node, row or the like is that or an
 *       {@link IndexOutOfBoundsException}. A range <i>between</i> two numbers includes neither, for
 *       a method's parameters.
 *   <li>Infeasibility, limits and interrupts are each a {@link org.sluice.Status}, not an
 *       exception, so read the status before the figures.
 *   <li>In formulas, {@code x . y} is the inner product, {@code |x|} the Euclidean norm, and {@code
 *       A'} the transpose.
 * </ul>
 */
@NullMarked
package org.sluice;

import org.jspecify.annotations.NullMarked;
