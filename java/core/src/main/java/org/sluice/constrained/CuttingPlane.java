package org.sluice.constrained;

import org.sluice.constrained.engine.Kelley;
import org.sluice.nonsmooth.NonsmoothMethod;

/**
 * The cutting-plane method: minimize the greatest of all linearizations so far, by a linear
 * program. A violated inequality adds its linearization too, which is constraint generation.
 * Immutable.
 *
 * <p>It has a lower bound, and ends finitely on polyhedral functions. On others it is far slower
 * than a bundle method. The domain must be a box. Where that is open, the method sets a bound of
 * its own, and widens it while it binds. The default limit is 2,000 iterations.
 */
public final class CuttingPlane extends NonsmoothMethod {
  private CuttingPlane(Kelley.Plan plan) {
    super(plan);
  }

  /** Returns the plain method, with a model of each component of a sum. */
  public static CuttingPlane create() {
    return new CuttingPlane(new Kelley.Plan(false, Integer.MAX_VALUE));
  }

  /**
   * Returns the method that evaluates at the centre of the largest ball between the cuts and the
   * best value. It has one model.
   */
  public static CuttingPlane central() {
    return new CuttingPlane(new Kelley.Plan(true, 1));
  }
}
