package org.sluice.kernel.reference.paths;

import java.util.Arrays;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.paths.PathColumns;

/**
 * The lower triangle of the Schur complement of {@link org.sluice.kernel.paths.PathSchur}.
 *
 * <p>A <i>group</i> is a block or a loose column, and its <i>support</i> the links that it touches.
 * A block's share is a weighted covariance. Taking in its columns one by one, as in Welford,
 * <i>Note on a method for calculating corrected sums of squares and products</i>, makes that a sum
 * of squares v v' of <i>terms</i> {@code v = sqrt(w W / (w + W)) (vector - mean so far)}, where w
 * is the column's weight and W the weight so far. A loose column is its own term.
 */
final class LinkCovariance {
  /** Where the entries lie, column after column. */
  final int[] rows;

  final int[] columns;

  private final PathColumns matrix;
  private final Cancellation cancellation;
  private final int[][] support;

  /** The groups that touch each link, as items of {@link #groupOfPlace}. */
  private final Buckets placesByLink;

  private final int[] groupOfPlace;

  LinkCovariance(PathColumns matrix, Cancellation cancellation) {
    this.matrix = matrix;
    this.cancellation = cancellation;
    support = new int[matrix.blocks() + matrix.columns() - matrix.blockStart[matrix.blocks()]][];
    var links = new IntList();
    var groups = new IntList();
    for (int group = 0; group < support.length; group++) {
      int from = matrix.entryStart[firstColumn(group)];
      int to = matrix.entryStart[firstColumn(group + 1)];
      support[group] = Arrays.stream(matrix.link, from, to).sorted().distinct().toArray();
      links.addAll(support[group]);
      groups.addAll(IntList.filled(support[group].length, group));
    }
    placesByLink = Buckets.of(matrix.links, links.toArray());
    groupOfPlace = groups.toArray();
    var entryRows = new IntList();
    var entryColumns = new IntList();
    findPattern(entryRows, entryColumns);
    rows = entryRows.toArray();
    columns = entryColumns.toArray();
  }

  private int firstColumn(int group) {
    int block = Math.min(group, matrix.blocks());
    return matrix.blockStart[block] + group - block;
  }

  private void findPattern(IntList entryRows, IntList entryColumns) {
    int[] seenIn = IntList.filled(matrix.links, -1);
    for (int column = 0; column < matrix.links; column++) {
      cancellation.poll();
      for (int i = placesByLink.start(column); i < placesByLink.end(column); i++) {
        for (int row : support[groupOfPlace[placesByLink.item(i)]]) {
          if (row >= column && seenIn[row] != column) {
            seenIn[row] = column;
            entryRows.add(row);
            entryColumns.add(column);
          }
        }
      }
    }
  }

  /** Returns the entries under these weights of the columns. */
  double[] values(double[] weight) {
    double[][][] terms = new double[support.length][][];
    Arrays.setAll(terms, group -> terms(group, weight));
    double[] values = new double[rows.length];
    double[] sum = new double[matrix.links];
    for (int column = 0, entry = 0; column < matrix.links; column++) {
      cancellation.poll();
      for (int i = placesByLink.start(column); i < placesByLink.end(column); i++) {
        int group = groupOfPlace[placesByLink.item(i)];
        int[] links = support[group];
        int here = Arrays.binarySearch(links, column);
        for (double[] term : terms[group]) {
          for (int there = here; there < links.length; there++) {
            sum[links[there]] += term[here] * term[there];
          }
        }
      }
      for (; entry < rows.length && columns[entry] == column; entry++) {
        values[entry] = sum[rows[entry]];
        sum[rows[entry]] = 0;
      }
    }
    return values;
  }

  private double[][] terms(int group, double[] weight) {
    int first = firstColumn(group);
    double[] mean = vector(group, first);
    if (group >= matrix.blocks()) {
      Arrays.setAll(mean, i -> mean[i] * Math.sqrt(weight[first]));
      return new double[][] {mean};
    }
    double[][] terms = new double[firstColumn(group + 1) - first - 1][];
    double total = weight[first];
    for (int t = 0; t < terms.length; t++) {
      int column = first + 1 + t;
      double share = weight[column] / (total + weight[column]);
      double scale = Math.sqrt(share * total);
      terms[t] = vector(group, column);
      for (int i = 0; i < mean.length; i++) {
        double deviation = terms[t][i] - mean[i];
        terms[t][i] = scale * deviation;
        mean[i] += share * deviation;
      }
      total += weight[column];
    }
    return terms;
  }

  /** Returns a column's entries over its group's support. */
  private double[] vector(int group, int column) {
    double[] vector = new double[support[group].length];
    for (int e = matrix.entryStart[column]; e < matrix.entryStart[column + 1]; e++) {
      vector[Arrays.binarySearch(support[group], matrix.link[e])] += matrix.value[e];
    }
    return vector;
  }
}
