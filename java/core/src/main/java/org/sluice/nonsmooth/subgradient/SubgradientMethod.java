package org.sluice.nonsmooth.subgradient;

import static java.util.Objects.requireNonNull;

import org.sluice.UnsuitableProblemException;
import org.sluice.internal.Parameters;
import org.sluice.nonsmooth.NonsmoothMethod;
import org.sluice.nonsmooth.engine.Search;

/**
 * Steps against a subgradient and projects on the domain, for a convex problem. At a point that
 * violates a constraint, it steps against that one's subgradient instead. The result is the best
 * feasible point.
 *
 * <p>The status is {@link org.sluice.Status#CONVERGED} only with a reason: a subgradient of 0, a
 * value within the gap of a known minimum or of the lower bound, or the target. Most runs end at
 * the iteration limit, which is 10,000 unless the options say otherwise.
 */
public final class SubgradientMethod extends NonsmoothMethod {
  private record Settings(
      StepRule rule, Deflection deflection, double target, double margin, double distance) {
    Move start(Search search) {
      boolean isPlain = deflection.isNone() && search.model.constraintsAndRows().isEmpty();
      if (Double.isFinite(distance) && !isPlain) {
        throw new UnsuitableProblemException(
            "a distance gives a bound only with no deflection, and no constraint but the domain");
      }
      return deflection.start(search);
    }
  }

  private final Settings settings;

  private SubgradientMethod(Settings settings) {
    super(
        new SubgradientLoop.Plan(
            "subgradient",
            settings.rule,
            settings::start,
            settings.target,
            settings.margin,
            settings.distance));
    this.settings = settings;
  }

  /** Returns the method, with {@link StepRule#adaptive} steps and no deflection. */
  public static SubgradientMethod create() {
    return new SubgradientMethod(
        new Settings(
            StepRule.adaptive(),
            Deflection.none(),
            Double.NEGATIVE_INFINITY,
            0,
            Double.POSITIVE_INFINITY));
  }

  /** Sets the step rule. */
  public SubgradientMethod withSteps(StepRule rule) {
    return new SubgradientMethod(
        new Settings(
            requireNonNull(rule, "rule"),
            settings.deflection,
            settings.target,
            settings.margin,
            settings.distance));
  }

  /** Sets how the direction remembers earlier ones. */
  public SubgradientMethod withDeflection(Deflection deflection) {
    return new SubgradientMethod(
        new Settings(
            settings.rule,
            requireNonNull(deflection, "deflection"),
            settings.target,
            settings.margin,
            settings.distance));
  }

  /** Ends a run at the first feasible point whose value is at most this. */
  public SubgradientMethod withTarget(double value) {
    return new SubgradientMethod(
        new Settings(
            settings.rule,
            settings.deflection,
            Parameters.finite("value", value),
            settings.margin,
            settings.distance));
  }

  /**
   * Under a rule with a target, has a step for a violated constraint aim this far inside it. Some
   * point must meet all constraints by that margin.
   */
  public SubgradientMethod withMargin(double margin) {
    return new SubgradientMethod(
        new Settings(
            settings.rule,
            settings.deflection,
            settings.target,
            Parameters.atLeast("margin", margin, 0),
            settings.distance));
  }

  /**
   * Says that a minimum lies within this distance of the start, which gives a lower bound. It
   * closes slowly, and is false if the distance is. No rule then returns to the best point.
   */
  public SubgradientMethod withDistanceToMinimum(double distance) {
    return new SubgradientMethod(
        new Settings(
            settings.rule,
            settings.deflection,
            settings.target,
            settings.margin,
            Parameters.atLeast("distance", distance, 0)));
  }
}
