package org.sluice.composite.gradient;

import org.sluice.composite.CompositeMethod;
import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Point;
import org.sluice.composite.engine.Scheme;
import org.sluice.composite.schemes.Projected;
import org.sluice.internal.Parameters;
import org.sluice.nonsmooth.steps.Stepper;

/**
 * The method of Gonzaga, Karas and Rossetto, <i>An optimal algorithm for constrained differentiable
 * convex optimization</i>. Unlike other accelerated methods, it evaluates the smooth function only
 * within the set. The paper takes sets alone; any other simple function's map stands in for the
 * projection.
 */
public final class OptimalProjectedGradient extends CompositeMethod {
  /** The paper leaves the length of the search open. */
  private static final int TRIALS = 4;

  private record Settings(double lipschitz, double guessShare, int mostTrials) implements Scheme {
    @Override
    public String name() {
      return "optimal-projected-gradient";
    }

    @Override
    public Stepper begin(Landscape landscape, Point start) {
      return new Projected(
          landscape,
          start,
          Scheme.firstLipschitz(lipschitz, landscape, start),
          guessShare,
          mostTrials);
    }
  }

  private final Settings settings;

  private OptimalProjectedGradient(Settings settings) {
    super(settings);
    this.settings = settings;
  }

  /** Returns the paper's algorithm 1, with the convexity that the problem states. */
  public static OptimalProjectedGradient create() {
    return new OptimalProjectedGradient(new Settings(0, 0, 1));
  }

  /**
   * Returns the paper's algorithm 2, which guesses a convexity, lowers it as it is refuted, and
   * searches along the projection.
   */
  public static OptimalProjectedGradient adaptive() {
    return new OptimalProjectedGradient(new Settings(0, 0.01, TRIALS));
  }

  /**
   * Returns algorithm 1 with a Lipschitz constant that is known to hold, and so no test of a step.
   */
  public static OptimalProjectedGradient shortStep(double lipschitz) {
    return new OptimalProjectedGradient(new Settings(0, 0, 0)).withLipschitz(lipschitz);
  }

  /**
   * Sets the first estimate of the Lipschitz constant, which had better be too high. By default a
   * short step finds one.
   */
  public OptimalProjectedGradient withLipschitz(double first) {
    return new OptimalProjectedGradient(
        new Settings(
            Parameters.positive("lipschitz", first), settings.guessShare, settings.mostTrials));
  }
}
