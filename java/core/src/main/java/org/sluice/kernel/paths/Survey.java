package org.sluice.kernel.paths;

/**
 * What some path flows cost under one set of lengths.
 *
 * @param shortest the cost of all demand on shortest paths; infinite if some has none
 * @param excess what the flows cost beyond that
 */
public record Survey(double shortest, double excess) {
  /** Returns the relative gap: the flows' cost over the shortest, minus 1. */
  public double gap() {
    return excess == 0 ? 0 : excess / shortest;
  }
}
