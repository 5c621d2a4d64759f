/**
 * What all nonsmooth methods share. An {@code Algorithm} works on a {@code Search}, which evaluates
 * the {@code Model}'s functions, guards against their faults, and keeps the best point. In a {@code
 * Relaxation}, each subgradient carries the blocks' solutions as its payload, so that a mix of
 * subgradients is also a primal point.
 */
@NullMarked
package org.sluice.nonsmooth.engine;

import org.jspecify.annotations.NullMarked;
