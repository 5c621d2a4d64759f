package org.sluice.block.simplex;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.internal.Vectors;

/**
 * A triangular R whose {@code R'R} estimates the Hessian in the superbasic variables. Each change
 * takes time for its square.
 */
final class ReducedHessian {
  private double[][] r = new double[0][];
  private int order;

  int order() {
    return order;
  }

  /** Adds a variable that is coupled to no other, and curves as they do on average. */
  void append() {
    if (order == r.length) {
      double[][] old = r;
      r = new double[2 * order + 1][];
      Arrays.setAll(r, i -> i < order ? Arrays.copyOf(old[i], r.length) : new double[r.length]);
    }
    double typical =
        IntStream.range(0, order).mapToDouble(i -> Math.abs(r[i][i])).average().orElse(1);
    Arrays.fill(r[order], 0);
    for (int i = 0; i < order; i++) {
      r[i][order] = 0;
    }
    r[order][order] = typical;
    order++;
  }

  void remove(int column) {
    order--;
    for (int i = 0; i <= order; i++) {
      System.arraycopy(r[i], column + 1, r[i], column, order - column);
    }
    triangularize(column, order);
  }

  /**
   * A superbasic variable becomes basic in place of one that turns nonbasic, whose row of the
   * tableau this is.
   */
  void exchange(int column, double[] row) {
    double[] own = new double[order];
    Arrays.setAll(own, i -> r[i][column]);
    double[] mix = Vectors.times(-1 / row[column], row);
    mix[column] -= 1 / row[column];
    addProduct(own, mix);
    remove(column);
  }

  /** Returns the p with {@code R'R p = -gradient}. */
  double[] direction(double[] gradient) {
    double[] p = Vectors.times(-1, solveTransposed(gradient));
    for (int i = order - 1; i >= 0; i--) {
      for (int j = i + 1; j < order; j++) {
        p[i] -= r[i][j] * p[j];
      }
      p[i] /= r[i][i];
    }
    return p;
  }

  private double[] solveTransposed(double[] right) {
    double[] v = right.clone();
    for (int i = 0; i < order; i++) {
      v[i] /= r[i][i];
      for (int j = i + 1; j < order; j++) {
        v[j] -= r[i][j] * v[i];
      }
    }
    return v;
  }

  /** The BFGS update after a step, which is skipped unless the function curved upward along it. */
  void update(double[] step, double[] gradientChange) {
    double curvature = Vectors.dot(step, gradientChange);
    double[] image = times(step);
    double length = Vectors.norm(image);
    if (curvature > 0 && length > 0) {
      Vectors.scale(image, 1 / length);
      double[] change = Vectors.times(1 / Math.sqrt(curvature), gradientChange);
      for (int i = 0; i < order; i++) {
        for (int j = i; j < order; j++) {
          change[j] -= r[i][j] * image[i];
        }
      }
      addProduct(image, change);
    }
  }

  /** Returns R times a vector. */
  double[] times(double[] vector) {
    double[] image = new double[order];
    for (int i = 0; i < order; i++) {
      for (int j = i; j < order; j++) {
        image[i] += r[i][j] * vector[j];
      }
    }
    return image;
  }

  /** Adds {@code left right'} to R, and spoils left. */
  private void addProduct(double[] left, double[] right) {
    for (int i = order - 2; i >= 0; i--) {
      left[i] = rotate(i, left[i], left[i + 1]);
    }
    for (int j = 0; j < order; j++) {
      r[0][j] += left[0] * right[j];
    }
    triangularize(0, order - 1);
  }

  private void triangularize(int first, int end) {
    for (int i = first; i < end; i++) {
      rotate(i, r[i][i], r[i + 1][i]);
      r[i + 1][i] = 0;
    }
  }

  /**
   * Turns a row and the next by the angle that takes the second of two numbers to 0, and returns
   * the first.
   */
  private double rotate(int i, double first, double second) {
    if (second == 0) {
      return first;
    }
    double length = Math.hypot(first, second);
    double cosine = first / length;
    double sine = second / length;
    double[] above = r[i];
    double[] below = r[i + 1];
    for (int j = i; j < order; j++) {
      double top = above[j];
      above[j] = cosine * top + sine * below[j];
      below[j] = cosine * below[j] - sine * top;
    }
    return length;
  }
}
