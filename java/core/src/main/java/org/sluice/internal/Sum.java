package org.sluice.internal;

/** A running sum that keeps the rounding error of each addition, and so survives cancellation. */
public final class Sum {
  private double sum;
  private double error;

  public void add(double term) {
    double next = sum + term;
    error += roundingError(sum, term, next);
    sum = next;
  }

  /** Adds a product, and what rounding it loses. */
  public void addProduct(double left, double right) {
    double product = left * right;
    if (product != 0) {
      add(product);
      error += Math.fma(left, right, -product);
    }
  }

  public double value() {
    return Double.isFinite(sum) ? sum + error : sum;
  }

  /** Returns exactly what was lost in rounding {@code a + b} to {@code sum} (Knuth's two-sum). */
  private static double roundingError(double a, double b, double sum) {
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  /** Many sums, with no object for each. */
  public static final class Array {
    private final double[] sums;
    private final double[] errors;

    public Array(int length) {
      sums = new double[length];
      errors = new double[length];
    }

    public void add(int index, double term) {
      double next = sums[index] + term;
      errors[index] += roundingError(sums[index], term, next);
      sums[index] = next;
    }

    public double value(int index) {
      return sums[index] + errors[index];
    }
  }
}
