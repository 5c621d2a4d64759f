package org.sluice.kernel.reference.composite;

/**
 * The proximal map of total variation in linear time, by Johnson's dynamic program. The least cost
 * of the entries up to i, as a function of entry i, has a piecewise linear derivative. Passing to
 * the next entry clips that to plus or minus the step, and adds the next square's derivative.
 */
final class FusedChain {
  /**
   * The derivative's knots from {@code first} to {@code last}, with the change of slope at each.
   */
  private final double[] knot;

  private final double[] bend;
  private int first;
  private int last;

  FusedChain(int length) {
    knot = new double[Math.multiplyExact(2, length)];
    bend = new double[knot.length];
    first = length;
    last = length - 1;
  }

  void smooth(double[] x, double step) {
    int end = x.length - 1;
    double[] low = new double[end];
    double[] high = new double[end];
    for (int i = 0; i < end; i++) {
      double tail = i == 0 ? 0 : step;
      low[i] = clipLeft(x[i] + tail, -step);
      high[i] = clipRight(x[i] - tail, step);
    }
    x[end] = clipLeft(x[end] + step, 0);
    for (int i = end - 1; i >= 0; i--) {
      x[i] = Math.max(low[i], Math.min(high[i], x[i + 1]));
    }
  }

  /**
   * Left of all knots, the derivative is {@code t - root}. Flattens it where it is below a level.
   */
  private double clipLeft(double root, double level) {
    double slope = 1;
    double at = root + level;
    for (; first <= last && knot[first] < at; first++) {
      at = knot[first] + (at - knot[first]) * slope / (slope + bend[first]);
      slope += bend[first];
    }
    knot[--first] = at;
    bend[first] = slope;
    return at;
  }

  /** Likewise from the right. It never passes the knot that the left has just made. */
  private double clipRight(double root, double level) {
    double slope = 1;
    double at = root + level;
    for (; first < last && knot[last] > at; last--) {
      at = knot[last] + (at - knot[last]) * slope / (slope - bend[last]);
      slope -= bend[last];
    }
    knot[++last] = at;
    bend[last] = -slope;
    return at;
  }
}
