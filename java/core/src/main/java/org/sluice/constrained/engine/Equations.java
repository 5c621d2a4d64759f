package org.sluice.constrained.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;

/**
 * Linear equations, made orthonormal by Gram and Schmidt's method, taken twice. Normal equations
 * would lose rows that are nearly parallel.
 */
public final class Equations {
  /** A row that the others leave less than this share of depends on them. */
  private static final double DEPENDENT = 1e-13;

  private static final double ROUNDING = 1e-13;

  private final double[][] rows;
  private final double[] sides;
  private final List<double[]> basis = new ArrayList<>();

  /** The mix of rows that each vector of the basis is. */
  private final List<double[]> mixes = new ArrayList<>();

  public Equations(double[][] rows, double[] sides) {
    this.rows = rows;
    this.sides = sides;
    for (int i = 0; i < rows.length; i++) {
      double[] rest = rows[i].clone();
      double[] mix = new double[rows.length];
      mix[i] = 1;
      for (int turn = 0; turn < 2 * basis.size(); turn++) {
        double part = Vectors.dot(basis.get(turn % basis.size()), rest);
        Vectors.add(rest, -part, basis.get(turn % basis.size()));
        Vectors.add(mix, -part, mixes.get(turn % basis.size()));
      }
      double length = Vectors.norm(rest);
      if (length > DEPENDENT * Vectors.norm(rows[i])) {
        basis.add(Vectors.times(1 / length, rest));
        mixes.add(Vectors.times(1 / length, mix));
      }
    }
  }

  /** Returns those that the terms of the kind ZERO state. These must be affine. */
  static Equations among(List<Term> terms, int dimension) {
    List<double[]> rows = new ArrayList<>();
    var sides = new DoubleList();
    for (Term term : terms) {
      if (term.kind == Term.Kind.ZERO) {
        Term.Image image = term.at(new double[dimension]);
        for (int row = 0; row < image.value.length; row++) {
          double[] unit = new double[image.value.length];
          unit[row] = 1;
          rows.add(image.transposeTimes(unit));
          sides.add(-image.value[row]);
        }
      }
    }
    return new Equations(rows.toArray(double[][]::new), sides.toArray());
  }

  /** Returns the same with one more variable, which is in none. */
  Equations widened() {
    return new Equations(
        Arrays.stream(rows).map(row -> Arrays.copyOf(row, row.length + 1)).toArray(double[][]::new),
        sides);
  }

  boolean areIndependent() {
    return basis.size() == rows.length;
  }

  /** Returns the part of a move that changes no row. */
  double[] along(double[] move) {
    double[] rest = move.clone();
    basis.forEach(normal -> Vectors.add(rest, -Vectors.dot(normal, rest), normal));
    return rest;
  }

  /** Returns the nearest point that meets the independent rows. */
  double[] project(double[] point) {
    double[] misses =
        IntStream.range(0, rows.length)
            .mapToDouble(i -> sides[i] - Vectors.dot(rows[i], point))
            .toArray();
    double[] nearest = point.clone();
    IntStream.range(0, basis.size())
        .forEach(k -> Vectors.add(nearest, Vectors.dot(mixes.get(k), misses), basis.get(k)));
    return nearest;
  }

  /** Returns the weights of the mix of rows that is nearest to a vector. */
  double[] weights(double[] vector) {
    double[] weights = new double[rows.length];
    IntStream.range(0, basis.size())
        .forEach(k -> Vectors.add(weights, Vectors.dot(basis.get(k), vector), mixes.get(k)));
    return weights;
  }

  /** Returns the largest relative violation, beyond the rounding of a row's terms. */
  double violation(double[] point) {
    return IntStream.range(0, rows.length)
        .mapToDouble(
            i ->
                Tolerance.relative(
                    Math.abs(Vectors.dot(rows[i], point) - sides[i])
                        - ROUNDING * Vectors.norm(Vectors.products(rows[i], point)),
                    sides[i]))
        .reduce(0, Math::max);
  }
}
