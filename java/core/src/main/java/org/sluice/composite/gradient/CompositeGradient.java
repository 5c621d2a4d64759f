package org.sluice.composite.gradient;

import org.sluice.composite.CompositeMethod;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.composite.schemes.Accelerated;
import org.sluice.composite.schemes.DualGradient;
import org.sluice.composite.schemes.GuessedConvexity;
import org.sluice.composite.schemes.PrimalGradient;
import org.sluice.composite.schemes.Regularized;
import org.sluice.internal.Parameters;
import org.sluice.nonsmooth.steps.Stepper;

/**
 * The methods of Nesterov, <i>Gradient methods for minimizing composite objective function</i>.
 * Each doubles its estimate of the Lipschitz constant until a step fits, and then halves it.
 */
public final class CompositeGradient extends CompositeMethod {
  private interface Beginning {
    Scheme.Stepper begin(Landscape landscape, Point start, double lipschitz, double floor);
  }

  private record Settings(String name, Beginning beginning, double lipschitz) implements Scheme {
    @Override
    public Stepper begin(Landscape landscape, Point start) {
      return beginning.begin(
          landscape, start, Scheme.firstLipschitz(lipschitz, landscape, start), lipschitz);
    }
  }

  private final Settings settings;

  private CompositeGradient(Settings settings) {
    super(settings);
    this.settings = settings;
  }

  private static CompositeGradient of(String name, Beginning beginning) {
    return new CompositeGradient(new Settings(name, beginning, 0));
  }

  /**
   * Returns the primal method. It is monotone, and also finds a stationary point if the smooth
   * function is not convex.
   */
  public static CompositeGradient primal() {
    return of("primal-gradient", PrimalGradient::new);
  }

  /** Returns the dual method, which steps from the minimizer of all linearizations so far. */
  public static CompositeGradient dual() {
    return of("dual-gradient", DualGradient::new);
  }

  /** Returns the accelerated method, with any convexity that is known of either function. */
  public static CompositeGradient accelerated() {
    return of(
        "accelerated",
        (landscape, start, lipschitz, floor) ->
            new Accelerated(
                landscape, start, lipschitz, landscape.convexity, landscape.simple.convexity()));
  }

  /**
   * Returns the accelerated method that uses a known convexity only to restart whenever the gap has
   * halved.
   */
  public static CompositeGradient restarted() {
    return of(
        "accelerated",
        (landscape, start, lipschitz, floor) ->
            new Accelerated(landscape, start, lipschitz, 0, 0)
                .restartingFor(landscape.convexity + landscape.simple.convexity()));
  }

  /** Returns the accelerated method in stages that guess the smooth function's convexity. */
  public static CompositeGradient guessingConvexity() {
    return of(
        "accelerated",
        (landscape, start, lipschitz, floor) -> new GuessedConvexity(landscape, start, lipschitz));
  }

  /**
   * Returns the accelerated method in stages that each add a small square, and so lower the
   * residual by about a share between 0 and 1.
   */
  public static CompositeGradient regularized(double share) {
    Parameters.between("share", share, 0, 1);
    return of(
        "accelerated",
        (landscape, start, lipschitz, floor) ->
            new Regularized(landscape, start, lipschitz, share));
  }

  /**
   * Sets the first estimate of the Lipschitz constant, which should be too low: the primal and dual
   * methods never go below it. By default a short step finds one, and there is no such floor.
   */
  public CompositeGradient withLipschitz(double first) {
    return new CompositeGradient(
        new Settings(settings.name, settings.beginning, Parameters.positive("lipschitz", first)));
  }
}
