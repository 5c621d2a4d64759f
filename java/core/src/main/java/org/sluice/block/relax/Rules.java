package org.sluice.block.relax;

/**
 * A variant of the method.
 *
 * @param epsilon columns whose reduced cost is no larger are balanced; under scaling 0 leaves the
 *     first to the method
 * @param delta the share of epsilon by which the kept rows' multipliers may change a reduced cost,
 *     beside exact ones
 * @param decomposes whether epsilon is scaled down, line searches are inexact, and only knapsacks
 *     are kept by default
 * @param isOutOfKilter whether those rules hold from the start, and not only once ascents have been
 *     many
 */
public record Rules(boolean decomposes, double epsilon, double delta, boolean isOutOfKilter) {
  public String name() {
    return decomposes ? "relaxation-decomposed" : "relaxation";
  }
}
