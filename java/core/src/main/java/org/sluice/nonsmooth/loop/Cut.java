package org.sluice.nonsmooth.loop;

import java.util.List;
import org.sluice.internal.SparseSum;
import org.sluice.internal.SparseVector;
import org.sluice.nonsmooth.engine.Sample;

/** A linearization of one part of the merit function, kept as seen from the centre. */
public final class Cut {
  /** A value may be off by this share of the numbers that went into it. */
  static final double ROUNDING = 1e-15;

  public final int part;
  public final SparseVector slope;

  /** The evaluation that gave it, or the latest of those that it mixes. */
  public final long evaluation;

  public final boolean isAggregate;
  final SparseVector payload;

  /** At the centre. */
  public double value;

  /** Bounds the distance from the centre to where it was taken; of a mix, their mean. */
  public double distance;

  /** The same, but of a mix the greatest. */
  public double radius;

  /** In the last direction. */
  public double multiplier;

  /** The directions since its multiplier was last positive. */
  public int idle;

  /** The size of the numbers that have gone into its value. */
  double magnitude;

  private Cut(
      int part, SparseVector slope, SparseVector payload, long evaluation, boolean isAggregate) {
    this.part = part;
    this.slope = slope;
    this.payload = payload;
    this.evaluation = evaluation;
    this.isAggregate = isAggregate;
  }

  /** Returns a cut as seen from the sample's own point. */
  public static Cut of(
      int part, double value, SparseVector slope, SparseVector payload, Sample source) {
    var cut = new Cut(part, slope, payload, source.number, false);
    cut.value = value;
    cut.magnitude = Sample.magnitude(value, slope, source.point);
    return cut;
  }

  /** Returns the cut of one of a sample's parts. */
  public static Cut of(int part, Sample source, int itsPart) {
    return of(
        part, source.values[itsPart], source.slopes[itsPart], source.payloads[itsPart], source);
  }

  /** Returns the mean of some cuts of one part by their multipliers, whose sum must be positive. */
  public static Cut aggregate(List<Cut> cuts) {
    double total = cuts.stream().mapToDouble(cut -> cut.multiplier).sum();
    List<Cut> active = cuts.stream().filter(cut -> cut.multiplier > 0).toList();
    var slope = new SparseSum();
    var payload = new SparseSum();
    long latest = 0;
    for (Cut cut : active) {
      slope.add(cut.multiplier / total, cut.slope);
      payload.add(cut.multiplier / total, cut.payload);
      latest = Math.max(latest, cut.evaluation);
    }
    var mix = new Cut(active.get(0).part, slope.take(), payload.take(), latest, true);
    for (Cut cut : active) {
      mix.value += cut.multiplier / total * cut.value;
      mix.distance += cut.multiplier / total * cut.distance;
      mix.magnitude += cut.multiplier / total * cut.magnitude;
      mix.radius = Math.max(mix.radius, cut.radius);
    }
    mix.multiplier = total;
    return mix;
  }

  /** Follows the centre by a move of some length. */
  void shift(double[] move, double length) {
    double change = slope.dot(move);
    value += change - ROUNDING * Math.abs(change); // So that a distant cut stays below.
    distance += length;
    radius += length;
    magnitude = Math.max(magnitude, Math.abs(value));
  }

  /**
   * Returns by how much a convex function at the centre lies above this cut; throws if below it.
   */
  public double errorBelow(double level, Sample centre, double inexactness) {
    centre.requireAbove(evaluation, value - level - inexactness, magnitude);
    return Math.max(0, level - value);
  }
}
