package org.sluice.nonsmooth.subgradient;

import static java.util.Objects.requireNonNull;

import org.sluice.nonsmooth.NonsmoothMethod;

/**
 * The loop of {@link IncrementalSubgradient}, with an {@link Operation} for each component in place
 * of the subgradient step. The problem's own components give the value after each cycle, and its
 * domain is projected on after each operation. Steps must diminish for the method to converge, and
 * it mostly ends at its iteration limit. Where the operation has sets, the result is the last
 * point, with its distance from them.
 */
public final class IncrementalProximal extends NonsmoothMethod {
  private IncrementalProximal(Operation operation, Order order, StepRule rule, long seed) {
    super(
        new SubgradientLoop.Plan(
            "incremental-proximal",
            rule,
            search ->
                new IncrementalSubgradient.Settings(
                        rule, order, seed, Integer.MAX_VALUE, true, 0, Double.NEGATIVE_INFINITY)
                    .start(search)
                    .with(operation.start(seed)),
            Double.NEGATIVE_INFINITY,
            0,
            Double.POSITIVE_INFINITY));
  }

  /** Returns the method. The seed is that of a random order, and of random sets. */
  public static IncrementalProximal of(Operation operation, Order order, StepRule rule, long seed) {
    return new IncrementalProximal(
        requireNonNull(operation, "operation"),
        requireNonNull(order, "order"),
        requireNonNull(rule, "rule"),
        seed);
  }
}
