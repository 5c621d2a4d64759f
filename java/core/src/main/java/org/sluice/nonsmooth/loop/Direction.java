package org.sluice.nonsmooth.loop;

import org.sluice.internal.Vectors;

/** A solution of the direction's program. Nobody changes its arrays. */
public final class Direction {
  public final double[] vector;
  public final double norm;
  public final double weight;

  /** The aggregate offset, with what the box and the rows add to it. */
  public final double error;

  /** The change of the merit that a whole step promises. It is not positive. */
  public final double predicted;

  /** By simplex: its model's change over a whole step. */
  public final double[] heights;

  /** The part of the error that comes from the box and the rows. */
  private final double edgeError;

  Direction(double[] vector, double weight, double[] heights, double cutError, double edgeError) {
    this(vector, weight, heights, edgeError, cutError + edgeError, cutError + edgeError);
  }

  private Direction(
      double[] vector,
      double weight,
      double[] heights,
      double edgeError,
      double error,
      double errorInPrediction) {
    this.vector = vector;
    this.weight = weight;
    this.heights = heights;
    this.edgeError = edgeError;
    this.error = error;
    norm = Vectors.norm(vector);
    predicted = -(weight * norm * norm + errorInPrediction);
  }

  /**
   * Returns the same with another measure of the cuts' aggregate offset, which may predict or not.
   */
  public Direction withCutError(double cutError, boolean predicts) {
    double all = cutError + edgeError;
    return new Direction(vector, weight, heights, edgeError, all, predicts ? all : edgeError);
  }

  /** Returns the norm of the aggregate subgradient. */
  public double slope() {
    return weight * norm;
  }

  /** Returns Kiwiel's measure of stationarity, w. */
  public double stationarity() {
    return weight * norm * norm / 2 + error;
  }
}
