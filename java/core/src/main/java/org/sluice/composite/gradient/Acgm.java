package org.sluice.composite.gradient;

import org.sluice.composite.CompositeMethod;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.composite.schemes.AcgmEstimating;
import org.sluice.composite.schemes.AcgmExtrapolated;
import org.sluice.composite.schemes.AcgmRule;
import org.sluice.internal.Parameters;
import org.sluice.nonsmooth.steps.Stepper;

/**
 * The method to try first for a convex problem: Florea and Vorobyov, <i>An accelerated composite
 * gradient method for large-scale composite objective problems</i>. Its estimate of the Lipschitz
 * constant falls as well as rises, and it uses any convexity that is known of either function. The
 * objective is not monotone, and gradients may be taken outside the simple function's domain.
 */
public final class Acgm extends CompositeMethod {
  private enum Form {
    EXTRAPOLATED,
    RESTARTING,
    ESTIMATING
  }

  private record Settings(String name, AcgmRule rule, double lipschitz, Form form)
      implements Scheme {
    @Override
    public Stepper begin(Landscape landscape, Point start) {
      double first = Scheme.firstLipschitz(lipschitz, landscape, start);
      return switch (form) {
        case EXTRAPOLATED -> new AcgmExtrapolated(landscape, start, first, rule);
        case RESTARTING -> new AcgmExtrapolated(landscape, start, first, rule).restarting();
        case ESTIMATING -> new AcgmEstimating(landscape, start, first, rule);
      };
    }
  }

  private final Settings settings;

  private Acgm(Settings settings) {
    super(settings);
    this.settings = settings;
  }

  /** Returns the method in its extrapolated form, with the paper's factors. */
  public static Acgm create() {
    return new Acgm(new Settings("acgm", AcgmRule.DEFAULT, 0, Form.EXTRAPOLATED));
  }

  /**
   * Returns the method for a known Lipschitz constant, which it takes on trust. That is FISTA-CP,
   * and with no convexity FISTA. For FISTA with backtracking, see {@link GradientProjection#fista}.
   */
  public static Acgm fixed(double lipschitz) {
    return new Acgm(new Settings("fista-cp", new AcgmRule(1, 1, false), 0, Form.EXTRAPOLATED))
        .withLipschitz(lipschitz);
  }

  /**
   * Sets the first estimate of the Lipschitz constant, which may be too high or too low. By default
   * a short step finds one.
   */
  public Acgm withLipschitz(double first) {
    return new Acgm(
        new Settings(
            settings.name, settings.rule, Parameters.positive("lipschitz", first), settings.form));
  }

  /**
   * Sets how the estimate of the Lipschitz constant changes.
   *
   * @param growth its factor after a step that was too long: above 1, and by default 2
   * @param decay its factor before each iteration: above 0 and at most 1, and by default the square
   *     root of 0.9
   */
  public Acgm withFactors(double growth, double decay) {
    Parameters.between("growth", growth, 1, Double.POSITIVE_INFINITY);
    Parameters.require(decay > 0 && decay <= 1, "decay", decay, "above 0 and at most 1");
    return with(new AcgmRule(growth, decay, settings.rule.isDamped()), settings.form);
  }

  /** Tests steps by gradients instead of values. That keeps the estimate higher. */
  public Acgm withDampedTest() {
    return with(new AcgmRule(settings.rule.growth(), settings.rule.decay(), true), settings.form);
  }

  /**
   * Drops the momentum whenever a step turns back against it. That is not in the paper and voids
   * its bound, but is often far faster where the convexity is not known.
   */
  public Acgm withRestart() {
    return with(settings.rule, Form.RESTARTING);
  }

  /** Takes the form with an estimate sequence and no restart, which has the same iterates. */
  public Acgm withEstimateForm() {
    return with(settings.rule, Form.ESTIMATING);
  }

  private Acgm with(AcgmRule rule, Form form) {
    return new Acgm(new Settings(settings.name, rule, settings.lipschitz, form));
  }
}
