package org.sluice.nonsmooth.proximal;

import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.loop.Bundle;
import org.sluice.nonsmooth.loop.Direction;

/**
 * The weight of the proximal term, after Kiwiel, <i>Proximity control in bundle methods for convex
 * nondifferentiable minimization</i>. A parabola through the centre and the trial says which weight
 * would have been right. The weight falls to that when the model proves good, and rises to it when
 * null steps keep finding cuts that say little about the centre.
 */
final class ProximalWeight {

  static final double MOST_CHANGE = 10;

  /** The share of the predicted fall from which the model counts as good. */
  private static final double GOOD = 0.5;

  /** So many steps of one kind in a row are a trend. */
  private static final int PATIENCE = 3;

  /** A cut whose error exceeds the predicted fall so many times was taken too far away. */
  private static final double FAR = 10;

  /** The least length of the first step, and its share of a start that is long. */
  private static final double LEAST_LENGTH = 1e-6;

  private static final double FIRST_SHARE = 0.1;

  private double weight = Double.NaN;

  /** How many serious steps in a row this weight has made; for null steps, negative. */
  private int streak;

  /** What the merit may still fall by, roughly. */
  private double variation = Double.POSITIVE_INFINITY;

  /** The first step has the length 1, unless the start suggests another scale. */
  double valueFor(Bundle bundle) {
    if (Double.isNaN(weight)) {
      double[] slope = new double[bundle.centre().point.length];
      bundle.cuts().forEach(cut -> cut.slope.addTo(slope, bundle.merit.total(cut.part)));
      double size = Vectors.norm(bundle.centre().point);
      double length = size > LEAST_LENGTH && size < 1 ? size : Math.max(1, FIRST_SHARE * size);
      double first = Vectors.norm(slope) / length;
      weight = first > 0 ? first : 1;
    }
    return weight;
  }

  void raise() {
    weight *= MOST_CHANGE;
    streak = 0;
  }

  void lower() {
    weight = weight / MOST_CHANGE;
    streak = 0;
  }

  /** Takes the rise over the predicted one. */
  void afterSeriousStep(Direction direction, double quality) {
    double next = weight;
    if (quality >= GOOD && streak > 0) {
      next = fitted(quality);
    } else if (streak > PATIENCE) {
      next = weight / 2;
    }
    variation = Math.max(variation, -2 * direction.predicted);
    set(next, Math.max(streak + 1, 1), 1);
  }

  /** Takes also the error, at the centre, of the trial's linearization. */
  void afterNullStep(Direction direction, double quality, double error) {
    variation = Math.min(variation, direction.slope() + direction.error);
    boolean isFar = error > Math.max(variation, -FAR * direction.predicted);
    set(isFar && streak < -PATIENCE ? fitted(quality) : weight, Math.min(streak - 1, -1), -1);
  }

  private double fitted(double quality) {
    return 2 * weight * (1 - quality);
  }

  private void set(double next, int ifSame, int ifChanged) {
    streak = next == weight ? ifSame : ifChanged;
    weight = Math.max(weight / MOST_CHANGE, Math.min(weight * MOST_CHANGE, next));
  }
}
