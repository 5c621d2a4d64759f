package org.sluice.block.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Partition;
import org.sluice.internal.Buckets;
import org.sluice.internal.DisjointSets;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Finds blocks. Rows are taken in a few orders that tend to leave the linking ones for last, and
 * each joins the columns that it meets. The best place to stop leaves the least of the matrix's
 * area to the linking rows and the blocks, which is Bergner et al.'s measure in <i>Automatic
 * Dantzig-Wolfe reformulation of mixed integer programs</i>.
 */
public final class Detection {
  /** Blocks that cover more than this are not worth the name. */
  private static final double MOST_AREA = 0.85;

  /** More blocks than this are put into groups, since each has its overhead. */
  private static final int MOST_BLOCKS = 512;

  private final Model model;
  private final StoredMatrix byRow;
  private DisjointSets columns = new DisjointSets(0);

  /** By the column that stands for a set. */
  private final int[] size;

  private double squares;

  private Detection(Model model) {
    this.model = model;
    byRow = Matrices.transposed(model.matrix());

    size = new int[byRow.rows];
  }

  /** Returns two blocks or more, if it finds them. */
  public static Optional<Partition> of(Model model) {
    return new Detection(model).search().filter(blocks -> blocks.count > 1);
  }

  private Optional<Partition> search() {
    double leastArea = MOST_AREA;
    int[] best = null;
    for (int[] order : orders()) {
      reset();
      int length = 0;
      for (int taken = 1; taken <= order.length; taken++) {
        take(order[taken - 1]);
        double share = (double) taken / order.length;
        double area = 1 - share + share * squares / size.length / size.length;
        if (area < leastArea) {
          leastArea = area;
          length = taken;
        }
      }
      best = length > 0 ? Arrays.copyOf(order, length) : best;
    }
    return Optional.ofNullable(best).map(this::partition);
  }

  /** As in the file, backward, and by length; each as it is, and with the equations first. */
  private List<int[]> orders() {
    int[] forward =
        IntStream.range(0, byRow.columns).filter(row -> !model.rows().isFree(row)).toArray();
    int[] backward = sorted(forward, byRow.columns, row -> byRow.columns - 1 - row);
    int[] byLength = sorted(forward, byRow.rows + 1, byRow::entries);
    return Stream.of(forward, backward, byLength)
        .flatMap(
            order -> Stream.of(order, sorted(order, 2, row -> model.rows().isFixed(row) ? 0 : 1)))
        .toList();
  }

  private static int[] sorted(int[] rows, int keys, IntUnaryOperator key) {
    return Arrays.stream(Buckets.of(keys, rows.length, k -> key.applyAsInt(rows[k])).items())
        .map(k -> rows[k])
        .toArray();
  }

  private void reset() {
    columns = new DisjointSets(size.length);
    Arrays.fill(size, 1);
    squares = size.length;
    for (int j = 0; j < size.length; j++) {
      joinAll(j, model.costs().cross, j);
    }
  }

  private void take(int row) {
    if (byRow.entries(row) > 0) {
      joinAll(byRow.index[byRow.start[row]], byRow, row);
    }
  }

  private void joinAll(int column, StoredMatrix matrix, int line) {
    for (int place = matrix.start[line]; place < matrix.start[line + 1]; place++) {
      int first = columns.find(column);
      int second = columns.find(matrix.index[place]);
      if (first != second) {
        squares += 2.0 * size[first] * size[second];
        int larger = size[first] >= size[second] ? first : second;
        size[larger] = size[first] + size[second];
        columns.unite(first + second - larger, larger);
      }
    }
  }

  /** A row that was not taken is still a block's if all its columns are. */
  private Partition partition(int[] taken) {
    reset();
    Arrays.stream(taken).forEach(this::take);
    int[] labels = IntStream.range(0, byRow.columns).map(this::onlyRoot).toArray();
    int[] roots = Arrays.stream(labels).filter(root -> root >= 0).distinct().sorted().toArray();
    double share = Math.min(1, (double) MOST_BLOCKS / roots.length);
    Arrays.setAll(
        labels,
        row ->
            labels[row] < 0
                ? Partition.LINKING
                : (int) (share * Arrays.binarySearch(roots, labels[row])));
    return Partition.of(model, labels, Integer::toString, Integer::toString);
  }

  private int onlyRoot(int row) {
    int[] roots =
        Arrays.stream(byRow.index, byRow.start[row], byRow.start[row + 1])
            .map(columns::find)
            .distinct()
            .limit(2)
            .toArray();
    return roots.length == 1 ? roots[0] : -1;
  }
}
