package org.sluice.io.report;

import java.util.stream.IntStream;

/** A chart's range of values, with round ticks. */
record Axis(double low, double high, double step) {
  private static final int TICKS = 5;

  /**
   * The narrowest range of round numbers that holds both ends, with no finer step than one given.
   */
  static Axis around(double least, double most, double finestStep) {
    double size = Math.max(Math.abs(least), Math.abs(most));
    double rough =
        Math.max((most - least) / TICKS, Math.max(finestStep, size > 0 ? 1e-6 * size : 1));
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    double low = Math.floor(least / step) * step;
    return new Axis(low, Math.max(low + step, Math.ceil(most / step) * step), step);
  }

  double[] ticks() {
    long count = 1 + Math.round((high - low) / step);
    long first = Math.round(low / step);
    return IntStream.range(0, (int) count).mapToDouble(tick -> (first + tick) * step).toArray();
  }

  /** Where a value lies, from 0 at the low end to 1 at the high one. */
  double share(double value) {
    return (value - low) / (high - low);
  }
}
