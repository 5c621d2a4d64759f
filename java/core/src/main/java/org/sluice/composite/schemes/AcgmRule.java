package org.sluice.composite.schemes;

import org.sluice.composite.engine.Landscape;
import org.sluice.composite.engine.Move;

/**
 * How Florea and Vorobyov's method finds its Lipschitz constant.
 *
 * @param growth r_u, or 1 to take the constant on trust
 * @param decay r_d
 * @param isDamped whether a step is tested by gradients, as in their (89)
 */
public record AcgmRule(double growth, double decay, boolean isDamped) {
  public static final AcgmRule DEFAULT = new AcgmRule(2, Math.sqrt(0.9), false);

  /** The constant must stay above the smooth function's convexity. */
  double first(double last, Landscape landscape) {
    return Math.max(decay * last, (1 + 1e-9) * landscape.convexity);
  }

  boolean accepts(Move move) {
    return growth == 1 || (isDamped ? move.fitsByGradients(0) : move.fits());
  }
}
