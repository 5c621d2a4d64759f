package org.sluice.nonsmooth.subgradient;

import static java.util.Objects.requireNonNull;

import org.sluice.UnsuitableProblemException;
import org.sluice.internal.Parameters;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.NonsmoothMethod;
import org.sluice.nonsmooth.engine.Search;

/**
 * Minimizes a convex sum by one step for each component in turn. An iteration is a cycle of such
 * steps, all of one size, and one evaluation of the whole sum. Statuses are those of {@link
 * SubgradientMethod}. It takes a domain, and no other constraint.
 */
public final class IncrementalSubgradient extends NonsmoothMethod {
  record Settings(
      StepRule rule,
      Order order,
      long seed,
      int groups,
      boolean projectsEachStep,
      double bound,
      double target) {
    Cycle start(Search search) {
      if (!search.model.constraintsAndRows().isEmpty()) {
        throw new UnsuitableProblemException(
            "an incremental method takes a domain, but no rows or other constraints");
      }
      return new Cycle(search, this);
    }
  }

  private final Settings settings;

  private IncrementalSubgradient(Settings settings) {
    super(
        new SubgradientLoop.Plan(
            settings.order == Order.RANDOM ? "randomized" : "incremental",
            settings.rule,
            settings::start,
            settings.target,
            0,
            Double.POSITIVE_INFINITY));
    this.settings = settings;
  }

  /** Returns the method in an order, with {@link StepRule#adaptive} steps and a fixed seed. */
  public static IncrementalSubgradient of(Order order) {
    return new IncrementalSubgradient(
        new Settings(
            StepRule.adaptive(),
            requireNonNull(order, "order"),
            1,
            Integer.MAX_VALUE,
            true,
            0,
            Double.NEGATIVE_INFINITY));
  }

  /** Sets the step rule. */
  public IncrementalSubgradient withSteps(StepRule rule) {
    Settings s = settings;
    return new IncrementalSubgradient(
        new Settings(
            requireNonNull(rule, "rule"),
            s.order,
            s.seed,
            s.groups,
            s.projectsEachStep,
            s.bound,
            s.target));
  }

  /** Sets the seed of a random order, which is 1 by default. */
  public IncrementalSubgradient withSeed(long seed) {
    Settings s = settings;
    return new IncrementalSubgradient(
        new Settings(s.rule, s.order, seed, s.groups, s.projectsEachStep, s.bound, s.target));
  }

  /**
   * Deals the components out to at most so many groups, like cards, and steps for each group. That
   * pays if a component is cheaper than a projection.
   */
  public IncrementalSubgradient withGroups(int groups) {
    Settings s = settings;
    Sizes.requireBetween("groups", groups, 1, Integer.MAX_VALUE);
    return new IncrementalSubgradient(
        new Settings(s.rule, s.order, s.seed, groups, s.projectsEachStep, s.bound, s.target));
  }

  /** Projects only when a cycle ends. Components are then evaluated outside the domain too. */
  public IncrementalSubgradient withProjectionAtCycleEnd() {
    Settings s = settings;
    return new IncrementalSubgradient(
        new Settings(s.rule, s.order, s.seed, s.groups, false, s.bound, s.target));
  }

  /**
   * Gives the step rules Nedić and Bertsekas's C as their norm: the sum of bounds on the
   * components' subgradients, or in random order their number times the greatest. Their theorems
   * need it. Without it the rules take the norm of the whole subgradient, which gives far longer
   * steps.
   */
  public IncrementalSubgradient withNormBound(double bound) {
    Settings s = settings;
    return new IncrementalSubgradient(
        new Settings(
            s.rule,
            s.order,
            s.seed,
            s.groups,
            s.projectsEachStep,
            Parameters.positive("bound", bound),
            s.target));
  }

  /** Ends a run at the first cycle whose value is at most this. */
  public IncrementalSubgradient withTarget(double value) {
    Settings s = settings;
    return new IncrementalSubgradient(
        new Settings(
            s.rule,
            s.order,
            s.seed,
            s.groups,
            s.projectsEachStep,
            s.bound,
            Parameters.finite("value", value)));
  }
}
