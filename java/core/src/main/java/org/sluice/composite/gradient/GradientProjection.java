package org.sluice.composite.gradient;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.sluice.composite.CompositeMethod;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.composite.schemes.Momentum;
import org.sluice.internal.Parameters;
import org.sluice.nonsmooth.steps.Stepper;

/**
 * The classical proximal gradient steps, as in Bertsekas, <i>Convex Optimization Theory</i>,
 * chapter 6. Unless a step size is given, they halve it until it fits, and never lengthen it again.
 */
public final class GradientProjection extends CompositeMethod {
  private record Settings(
      String name,
      Supplier<DoubleSupplier> shares,
      boolean looksAhead,
      double lipschitz,
      boolean searches)
      implements Scheme {
    @Override
    public Stepper begin(Landscape landscape, Point start) {
      return new Momentum(
          landscape,
          start,
          Scheme.firstLipschitz(lipschitz, landscape, start),
          searches,
          shares.get(),
          looksAhead);
    }
  }

  private final Settings settings;

  private GradientProjection(Settings settings) {
    super(settings);
    this.settings = settings;
  }

  private static GradientProjection of(String name, Supplier<DoubleSupplier> shares) {
    return new GradientProjection(new Settings(name, shares, true, 0, true));
  }

  /** Returns the method of plain steps, which are monotone. */
  public static GradientProjection create() {
    return of("gradient-projection", () -> () -> 0);
  }

  /**
   * Returns the method that adds a share, between 0 and 1, of the last move to each step of a given
   * size.
   */
  public static GradientProjection heavyBall(double step, double share) {
    Parameters.between("share", share, 0, 1);
    return new GradientProjection(new Settings("heavy-ball", () -> () -> share, false, 0, false))
        .withStep(step);
  }

  /**
   * Returns the method that first adds a share, between 0 and 1, of the last move, and steps from
   * there.
   */
  public static GradientProjection extrapolated(double share) {
    Parameters.between("share", share, 0, 1);
    return of("extrapolation", () -> () -> share);
  }

  /**
   * Returns {@link #extrapolated} with the share (k - 1) / (k + 2) in iteration k, which gives the
   * optimal rate.
   */
  public static GradientProjection optimallyExtrapolated() {
    return of("extrapolation", Momentum::optimalShares);
  }

  /** Returns FISTA, which is {@link #extrapolated} with Beck and Teboulle's shares. */
  public static GradientProjection fista() {
    return of("fista", Momentum::fistaShares);
  }

  /**
   * Fixes the step size. One over the Lipschitz constant is safe; a run whose steps are too long
   * stalls.
   */
  public GradientProjection withStep(double size) {
    return with(size, false);
  }

  /** Sets the first step size, which should be too long. The heavy ball keeps it. */
  public GradientProjection withFirstStep(double size) {
    return with(size, true);
  }

  private GradientProjection with(double size, boolean searches) {
    return new GradientProjection(
        new Settings(
            settings.name,
            settings.shares,
            settings.looksAhead,
            1 / Parameters.positive("step", size),
            searches));
  }
}
