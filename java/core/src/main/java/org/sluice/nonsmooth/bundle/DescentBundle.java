package org.sluice.nonsmooth.bundle;

import static java.util.Objects.requireNonNull;

import org.sluice.internal.Parameters;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.NonsmoothMethod;
import org.sluice.nonsmooth.descent.Descent;

/**
 * The algorithms of Kiwiel, <i>Methods of Descent for Nondifferentiable Optimization</i>, by {@link
 * Preset}, and their variants. Each step lowers the objective, or the violation while there is one,
 * and a point that is feasible stays so.
 *
 * <p>As in the book, the proximal weight is 1, so variables and values should be of about that
 * size, and the options' gap is an absolute tolerance on the measure of stationarity. A method that
 * assumes convexity ends {@link org.sluice.Status#CONVERGED}, and any other {@link
 * org.sluice.Status#STATIONARY}. Equalities leave these methods no room to move, and are refused. A
 * variant that the algorithm does not have is an {@link IllegalStateException}. The default limit
 * is 20,000 iterations.
 */
public final class DescentBundle extends NonsmoothMethod {
  /** How a convex method of chapters 2, 3 or 5 goes along its direction. */
  public enum Steps {
    /** It evaluates the whole step, once. */
    WHOLE,
    /** It tries shorter steps, down to a tenth. */
    BACKTRACKING,
    /** It searches until it has a good step or a good cut. */
    SEARCH
  }

  /** When a deletion method drops cuts: section 4.6. */
  public enum Reset {
    /**
     * One at a time, while the aggregate subgradient is short beside the farthest cut's distance.
     */
    RADIUS,
    /** As {@link #RADIUS}, but beside the cuts' mean distance. */
    MEAN_DISTANCE,
    /**
     * One at a time, while the aggregate subgradient is below a threshold that halves as the cuts
     * come near.
     */
    WOLFE,
    /**
     * All beyond a distance, which halves whenever the aggregate subgradient is below the matching
     * threshold.
     */
    MIFFLIN,
    /** All beyond a distance that follows the measure of stationarity. */
    BULK
  }

  private final Descent settings;

  private DescentBundle(Descent settings) {
    super(settings);
    this.settings = settings;
  }

  /** Returns one of the book's algorithms, with the settings of its chapter 8. */
  public static DescentBundle of(Preset preset) {
    return new DescentBundle(Descent.of(preset));
  }

  /**
   * Sets the most <i>cuts</i>, or earlier linearizations, to keep: at least 2, and by default the
   * dimension plus 4. Selection keeps all in use regardless.
   */
  public DescentBundle withCapacity(int cuts) {
    return new DescentBundle(
        settings.withCapacity(Sizes.requireBetween("cuts", cuts, 2, Integer.MAX_VALUE)));
  }

  /** Sets the steps of a method whose preset is named {@code CONVEX}, but not {@code EPSILON}. */
  public DescentBundle withSteps(Steps steps) {
    return new DescentBundle(settings.withSteps(requireNonNull(steps, "steps")));
  }

  /**
   * Has a method of chapter 5, which is convex and takes inequalities, accept any feasible step
   * that lowers the objective enough.
   */
  public DescentBundle withFeasibleDirections() {
    return new DescentBundle(settings.withFeasibleDirections());
  }

  /**
   * Sets gamma, by default 1, for a method with locality measures: a cut counts as no more exact
   * than gamma times its squared distance. It should be near the function's most negative
   * curvature.
   */
  public DescentBundle withLocality(double gamma) {
    return new DescentBundle(settings.withLocality(Parameters.positive("gamma", gamma)));
  }

  /** Sets when a method whose preset is named {@code DELETION} drops cuts. */
  public DescentBundle withReset(Reset reset) {
    return new DescentBundle(settings.withReset(requireNonNull(reset, "reset")));
  }

  /** Has a deletion method take the shortest mix of its subgradients, whatever their errors. */
  public DescentBundle withoutErrors() {
    return new DescentBundle(settings.withoutErrors());
  }
}
