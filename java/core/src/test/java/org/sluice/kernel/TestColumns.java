package org.sluice.kernel;

import java.util.Random;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.kernel.paths.PathColumns;

/** Random {@link PathColumns}, and plain products with them. */
final class TestColumns {
  private TestColumns() {}

  /** Blocks of one to five columns, a slack for each link, and one more loose column. */
  static PathColumns random(Random random, int blocks, int links, int window) {
    var blockStart = new IntList();
    var entryStart = new IntList();
    var link = new IntList();
    var value = new DoubleList();
    for (int block = 0; block <= blocks; block++) {
      blockStart.add(entryStart.size());
      int first = links == 0 ? 0 : random.nextInt(links - window + 1);
      for (int column = block < blocks ? random.nextInt(5) : 0; column >= 0; column--) {
        entryStart.add(link.size());
        for (int entry = links == 0 ? 0 : random.nextInt(7); entry > 0; entry--) {
          link.add(first + random.nextInt(window));
          value.add(random.nextDouble(-1, 1));
        }
      }
    }
    for (int row = 0; row < links; row++) {
      entryStart.add(link.size());
      link.add(row);
      value.add(1);
    }
    entryStart.add(link.size());
    return new PathColumns(
        blockStart.toArray(), entryStart.toArray(), link.toArray(), value.toArray(), links);
  }

  private interface EntryConsumer {
    void accept(int row, int column, double value);
  }

  private static void forEachEntry(PathColumns matrix, EntryConsumer consumer) {
    for (int block = 0; block < matrix.blocks(); block++) {
      for (int j = matrix.blockStart[block]; j < matrix.blockStart[block + 1]; j++) {
        consumer.accept(block, j, 1);
      }
    }
    for (int j = 0; j < matrix.columns(); j++) {
      for (int e = matrix.entryStart[j]; e < matrix.entryStart[j + 1]; e++) {
        consumer.accept(matrix.blocks() + matrix.link[e], j, matrix.value[e]);
      }
    }
  }

  static double[] multiply(PathColumns matrix, double[] x) {
    double[] product = new double[matrix.rows()];
    forEachEntry(matrix, (row, column, value) -> product[row] += value * x[column]);
    return product;
  }

  static double[] multiplyTransposed(PathColumns matrix, double[] y) {
    double[] product = new double[matrix.columns()];
    forEachEntry(matrix, (row, column, value) -> product[column] += value * y[row]);
    return product;
  }
}
