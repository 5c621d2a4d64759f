package org.sluice.constrained.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sluice.block.model.Matrices;
import org.sluice.internal.Vectors;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.composite.StoredMatrix;

/** The logarithmic barrier of each kind of cone. */
final class Cones implements AutoCloseable {
  private final Kernels kernels;
  private final Map<Integer, DenseCholesky> factors = new HashMap<>();

  Cones(Kernels kernels) {
    this.kernels = kernels;
  }

  /** Returns a point well inside. */
  static double[] axis(Term term) {
    int order = order(term.rows);
    return IntStream.range(0, term.rows)
        .mapToDouble(
            i ->
                switch (term.kind) {
                  case NONPOSITIVE -> -1;
                  case SECOND_ORDER -> i == 0 ? 1 : 0;
                  default -> i % (order + 1) == 0 ? 1 : 0;
                })
        .toArray();
  }

  /** Returns what the barrier adds to the gap at a centre, for a weight of 1. */
  static int degree(Term term) {
    return switch (term.kind) {
      case NONPOSITIVE -> term.rows;
      case SECOND_ORDER -> 2;
      default -> order(term.rows);
    };
  }

  private static int order(int entries) {
    return (int) Math.round(Math.sqrt(entries));
  }

  /** Returns the barrier as a function of h, or nothing unless that is inside. */
  Optional<Newton.Local> barrier(Term.Kind kind, double[] h) {
    return switch (kind) {
      case NONPOSITIVE -> nonpositive(h);
      case SECOND_ORDER -> secondOrder(h);
      default -> semidefinite(h);
    };
  }

  /** Minus the sum of {@code log(-h)}. */
  private static Optional<Newton.Local> nonpositive(double[] h) {
    double[] gradient = Arrays.stream(h).map(entry -> -1 / entry).toArray();
    double[] squares = Vectors.products(gradient, gradient);
    return Arrays.stream(h).allMatch(entry -> entry < 0)
        ? Optional.of(new Newton.Local(gradient, move -> Vectors.products(squares, move)))
        : Optional.empty();
  }

  /** Minus the logarithm of {@code h' R h}, where R negates all entries but the first. */
  private static Optional<Newton.Local> secondOrder(double[] h) {
    double norm = Vectors.norm(Arrays.copyOfRange(h, 1, h.length));
    double room = (h[0] - norm) * (h[0] + norm);
    double[] gradient = Vectors.times(-2 / room, reflected(h));
    return h[0] > norm
        ? Optional.of(
            new Newton.Local(
                gradient,
                move ->
                    Vectors.plus(
                        Vectors.times(-2 / room, reflected(move)),
                        Vectors.dot(gradient, move),
                        gradient)))
        : Optional.empty();
  }

  private static double[] reflected(double[] vector) {
    return IntStream.range(0, vector.length)
        .mapToDouble(i -> i == 0 ? vector[i] : -vector[i])
        .toArray();
  }

  /** Minus the logarithm of the determinant, of the matrix's symmetric part. */
  private Optional<Newton.Local> semidefinite(double[] h) {
    int order = order(h.length);
    DenseCholesky cholesky = factors.computeIfAbsent(order, kernels::denseCholesky);
    if (cholesky.factorize(symmetric(h, order), new double[order]) > 0) {
      return Optional.empty();
    }
    double[] inverse = new double[h.length];
    for (int j = 0; j < order; j++) {
      double[] column = new double[order];
      column[j] = 1;
      cholesky.solve(column);
      System.arraycopy(column, 0, inverse, j * order, order);
    }
    return Optional.of(
        new Newton.Local(
            Vectors.times(-1, inverse),
            move -> product(product(inverse, symmetric(move, order), order), inverse, order)));
  }

  private static double[] symmetric(double[] matrix, int order) {
    return IntStream.range(0, matrix.length)
        .mapToDouble(k -> (matrix[k] + matrix[k % order * order + k / order]) / 2)
        .toArray();
  }

  private static double[] product(double[] left, double[] right, int order) {
    StoredMatrix columns = StoredMatrix.dense(order, order, left);
    return IntStream.range(0, order)
        .mapToObj(
            j -> Matrices.times(columns, Arrays.copyOfRange(right, j * order, (j + 1) * order)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @Override
  public void close() {
    factors.values().forEach(DenseCholesky::close);
  }
}
