package org.sluice.kernel.reference.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sluice.internal.Vectors;

/**
 * The Gram matrix of some columns, and its Cholesky factor L L', as columns and rows come and go.
 * The caller puts a small ridge on the diagonal, so columns may depend on each other.
 */
final class GramFactor {
  /** Lower triangles, by row. A row of L may have room past its diagonal. */
  private final List<double[]> gram = new ArrayList<>();

  private final List<double[]> factor = new ArrayList<>();
  private final List<Double> ridges = new ArrayList<>();

  int order() {
    return gram.size();
  }

  /** Takes over a column's products with those before it, and then with itself. */
  void append(double[] products, double ridge) {
    gram.add(products);
    ridges.add(ridge);
    extend();
  }

  /** Adds the next row of L. No exact pivot is below the ridge. */
  private void extend() {
    int last = factor.size();
    double[] row = gram.get(last).clone();
    forward(row, last);
    double pivot = row[last];
    for (int i = 0; i < last; i++) {
      pivot -= row[i] * row[i];
    }
    row[last] = Math.sqrt(Math.max(0, pivot) + ridges.get(last));
    factor.add(row);
  }

  /** The rows below lose an entry, which comes back as an update of their own triangle. */
  void remove(int column) {
    gram.remove(column);
    factor.remove(column);
    ridges.remove(column);
    double[] lost = new double[order()];
    for (int i = column; i < order(); i++) {
      lost[i] = factor.get(i)[column];
      gram.set(i, without(gram.get(i), column));
      factor.set(i, without(factor.get(i), column));
    }
    update(lost, column);
  }

  private static double[] without(double[] row, int place) {
    double[] shorter = Arrays.copyOf(row, row.length - 1);
    System.arraycopy(row, place + 1, shorter, place, shorter.length - place);
    return shorter;
  }

  /** Adds {@code sign x x'} to the Gram matrix alone. */
  void changeGram(double[] x, double sign) {
    for (int i = 0; i < order(); i++) {
      if (x[i] != 0) {
        Vectors.add(gram.get(i), sign * x[i], x);
      }
    }
  }

  /** Makes L anew from the Gram matrix. */
  void refactorize(Runnable poll) {
    factor.clear();
    while (factor.size() < order()) {
      poll.run();
      extend();
    }
  }

  /** Adds x x' to L L' by Givens rotations, where x is 0 before {@code first}. */
  void update(double[] x, int first) {
    double[] cosine = new double[order()];
    double[] sine = new double[order()];
    for (int i = first; i < order(); i++) {
      double[] row = factor.get(i);
      double rest = x[i];
      for (int j = first; j < i; j++) {
        double entry = row[j];
        row[j] = cosine[j] * entry + sine[j] * rest;
        rest = cosine[j] * rest - sine[j] * entry;
      }
      double pivot = Math.sqrt(row[i] * row[i] + rest * rest);
      cosine[i] = row[i] / pivot;
      sine[i] = rest / pivot;
      row[i] = pivot;
    }
  }

  /**
   * Takes x x' from L L', by the rotations of Saunders, <i>Large-scale linear programming using the
   * Cholesky factorization</i>. Returns false, with L as it was, if rounding would decide the
   * result.
   */
  boolean downdate(double[] x) {
    double[] image = x.clone();
    forward(image, order());
    double left = 1 - Vectors.dot(image, image);
    if (!(left > Face.RIDGE / 4)) {
      return false;
    }
    double[] cosine = new double[order()];
    double[] sine = new double[order()];
    for (int i = order() - 1; i >= 0; i--) {
      double next = left + image[i] * image[i];
      cosine[i] = Math.sqrt(left / next);
      sine[i] = image[i] / Math.sqrt(next);
      left = next;
    }
    for (int i = 0; i < order(); i++) {
      double[] row = factor.get(i);
      double rest = 0;
      for (int j = i; j >= 0; j--) {
        double entry = row[j];
        row[j] = cosine[j] * entry - sine[j] * rest;
        rest = cosine[j] * rest + sine[j] * entry;
      }
    }
    return true;
  }

  /** Returns the inverse of L L' times a vector. */
  double[] solve(double[] vector) {
    double[] x = vector.clone();
    forward(x, order());
    for (int i = order() - 1; i >= 0; i--) {
      double[] row = factor.get(i);
      x[i] /= row[i];
      for (int j = 0; j < i; j++) {
        x[j] -= row[j] * x[i];
      }
    }
    return x;
  }

  private void forward(double[] x, int rows) {
    int first = 0;
    while (first < rows && x[first] == 0) {
      first++;
    }
    for (int i = first; i < rows; i++) {
      double[] row = factor.get(i);
      double sum = x[i];
      for (int j = first; j < i; j++) {
        sum -= row[j] * x[j];
      }
      x[i] = sum / row[i];
    }
  }
}
