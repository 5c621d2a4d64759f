package org.sluice.nonsmooth.bundle;

import org.sluice.internal.Parameters;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.NonsmoothMethod;
import org.sluice.nonsmooth.proximal.Proximal;

/**
 * The method to try first for a convex problem: it adapts its steps and needs no tuning.
 *
 * <p>The <i>model</i> is the greatest of the earlier linearizations, or <i>cuts</i>. An iteration
 * minimizes it plus a proximal term, within the box and the rows, and evaluates there once. Other
 * constraints enter by the exact penalties of Kiwiel and Stachurski, <i>Theoretical guide to
 * NOA2</i>. The status is {@link org.sluice.Status#CONVERGED} once the model promises less than
 * {@code gap * max(1, |objective|)}, which is also what {@code dualInfeasibility} measures. That is
 * an estimate. In a bounded box there is also a lower bound. The default limit is 50,000
 * iterations.
 */
public final class ProximalBundle extends NonsmoothMethod {
  private final Proximal settings;

  private ProximalBundle(Proximal settings) {
    super(settings);
    this.settings = settings;
  }

  /** Returns the method, with a model for each component and an automatic penalty from 10. */
  public static ProximalBundle create() {
    return new ProximalBundle(Proximal.DEFAULT);
  }

  /**
   * Puts the components of a sum into at most so many consecutive groups, each with a model. More
   * models take far fewer evaluations, but more work between them.
   */
  public ProximalBundle withModels(int models) {
    Sizes.requireBetween("models", models, 1, Integer.MAX_VALUE);
    return new ProximalBundle(
        new Proximal(
            models,
            settings.capacity(),
            settings.penalty(),
            settings.penaltyGrowth(),
            settings.sharesModel()));
  }

  /**
   * Limits the cuts in each model, by aggregation. Two, the least, are enough to converge, slowly.
   * By default it is twice the dimension and a little more, up to 250 cuts and 20 million entries.
   */
  public ProximalBundle withCapacity(int cuts) {
    Sizes.requireBetween("cuts", cuts, 2, Integer.MAX_VALUE);
    return new ProximalBundle(
        new Proximal(
            settings.models(),
            cuts,
            settings.penalty(),
            settings.penaltyGrowth(),
            settings.sharesModel()));
  }

  /**
   * Sets the first penalty on the worst violation, which is positive, and the factor of at least 1
   * by which it grows when it proves too small. A factor of 1 fixes it: the run then stalls unless
   * it exceeds the sum of the multipliers.
   */
  public ProximalBundle withPenalty(double first, double growth) {
    Parameters.positive("first", first);
    Parameters.atLeast("growth", growth, 1);
    return new ProximalBundle(
        new Proximal(
            settings.models(), settings.capacity(), first, growth, settings.sharesModel()));
  }

  /**
   * Keeps one model of the whole penalized objective, as the first method of Kiwiel and Stachurski
   * does. It is slower.
   */
  public ProximalBundle withSingleModel() {
    return new ProximalBundle(
        new Proximal(
            settings.models(),
            settings.capacity(),
            settings.penalty(),
            settings.penaltyGrowth(),
            true));
  }
}
