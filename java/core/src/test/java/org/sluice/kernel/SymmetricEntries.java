package org.sluice.kernel;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;

/** A test matrix, as the sparse kernels take it: each entry also stands for its mirror image. */
final class SymmetricEntries {
  final int order;

  private final IntList rows = new IntList();
  private final IntList columns = new IntList();
  private final DoubleList values = new DoubleList();

  SymmetricEntries(int order) {
    this.order = order;
  }

  /** The Laplacian of the 7-point grid; with depth 1, of the 5-point grid. */
  static SymmetricEntries grid(int width, int height, int depth) {
    var matrix = new SymmetricEntries(width * height * depth);
    for (int node = 0; node < matrix.order; node++) {
      if (node % width + 1 < width) {
        matrix.join(node, node + 1, 1);
      }
      if (node / width % height + 1 < height) {
        matrix.join(node, node + width, 1);
      }
      if (node + width * height < matrix.order) {
        matrix.join(node, node + width * height, 1);
      }
    }
    return matrix;
  }

  /** The Laplacian of random edges, in which each of the first {@code hubs} nodes has very many. */
  static SymmetricEntries random(Random random, int order, int edges, int hubs) {
    var matrix = new SymmetricEntries(order);
    for (int edge = 0; order > 0 && edge < edges + 2 * hubs * order; edge++) {
      int first = random.nextInt(edge < edges ? order : hubs);
      int second = random.nextInt(order);
      if (first != second) {
        matrix.join(first, second, random.nextDouble(0.1, 1));
      }
    }
    return matrix;
  }

  /** Reads a symmetric Matrix Market file of the public data, or skips the test without it. */
  static SymmetricEntries matrixMarket(String name) throws IOException {
    Path file = Path.of(System.getProperty("sluice.data", ""), "matrixmarket", name + ".mtx");
    assumeTrue(Files.exists(file), () -> file + " is not there");
    List<String[]> lines =
        Files.readAllLines(file).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("%"))
            .map(line -> line.trim().split("\\s+", -1))
            .toList();
    var matrix = new SymmetricEntries(Integer.parseInt(lines.get(0)[0]));
    for (String[] line : lines.subList(1, lines.size())) {
      int row = Integer.parseInt(line[0]) - 1;
      int column = Integer.parseInt(line[1]) - 1;
      if (row >= column) {
        matrix.add(row, column, Double.parseDouble(line[2]));
      }
    }
    return matrix;
  }

  SymmetricEntries add(int row, int column, double value) {
    rows.add(row);
    columns.add(column);
    values.add(value);
    return this;
  }

  /** Adds an edge's share of a Laplacian. */
  SymmetricEntries join(int first, int second, double weight) {
    return add(first, first, weight).add(second, second, weight).add(first, second, -weight);
  }

  SymmetricEntries plusIdentity() {
    for (int node = 0; node < order; node++) {
      add(node, node, 1);
    }
    return this;
  }

  int[] rows() {
    return rows.toArray();
  }

  int[] columns() {
    return columns.toArray();
  }

  double[] values() {
    return values.toArray();
  }

  Pattern pattern() {
    return Pattern.fromEdges(order, rows(), columns());
  }

  double[] times(double[] x) {
    double[] product = new double[order];
    for (int k = 0; k < rows.size(); k++) {
      product[rows.get(k)] += values.get(k) * x[columns.get(k)];
      if (rows.get(k) != columns.get(k)) {
        product[columns.get(k)] += values.get(k) * x[rows.get(k)];
      }
    }
    return product;
  }

  /** Returns |A x - b| / (|A| |x|), with the largest entry as each norm. */
  double backwardError(double[] x, double[] b) {
    double[] residual = times(x);
    Arrays.setAll(residual, i -> residual[i] - b[i]);
    return largest(residual) / (largest(values()) * largest(x));
  }

  /** Returns the lower triangle, by columns. */
  double[] dense() {
    double[] dense = new double[order * order];
    for (int k = 0; k < rows.size(); k++) {
      int column = Math.min(rows.get(k), columns.get(k));
      dense[Math.max(rows.get(k), columns.get(k)) + column * order] += values.get(k);
    }
    return dense;
  }

  private static double largest(double[] numbers) {
    return Arrays.stream(numbers).map(Math::abs).max().orElse(0);
  }
}
