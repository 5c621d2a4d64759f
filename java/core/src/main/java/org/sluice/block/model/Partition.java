package org.sluice.block.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sluice.internal.IntList;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * The blocks of a model, numbered from 0 and none without a column. A row that is in none is a
 * <i>linking</i> row. Columns that meet no block's row form a last block of their own.
 */
public final class Partition {
  public static final int LINKING = -1;

  public final int count;
  public final int[] ofRow;
  public final int[] ofColumn;

  private Partition(int count, int[] ofRow, int[] ofColumn) {
    this.count = count;
    this.ofRow = ofRow;
    this.ofColumn = ofColumn;
  }

  /**
   * Takes any number from 0 as each row's block, or {@link #LINKING}. An empty row becomes linking.
   *
   * @throws IllegalArgumentException if a column or a quadratic cost joins two blocks
   */
  public static Partition of(
      Model model, int[] labels, IntFunction<String> rowNames, IntFunction<String> columnNames) {
    StoredMatrix a = model.matrix();
    int[] witness = IntList.filled(a.columns, -1); // A row of the column's block.
    int[] ofRow = IntList.filled(a.rows, LINKING);
    for (int j = 0; j < a.columns; j++) {
      for (int place = a.start[j]; place < a.start[j + 1]; place++) {
        int row = a.index[place];
        if (labels[row] != LINKING && witness[j] >= 0 && labels[witness[j]] != labels[row]) {
          throw new IllegalArgumentException(
              "column '%s' is in the rows '%s' and '%s' of two blocks; make one of them a linking row"
                  .formatted(
                      columnNames.apply(j), rowNames.apply(witness[j]), rowNames.apply(row)));
        }
        witness[j] = labels[row] == LINKING ? witness[j] : row;
        ofRow[row] = labels[row];
      }
    }
    int[] used =
        Arrays.stream(ofRow).filter(label -> label != LINKING).distinct().sorted().toArray();
    Arrays.setAll(
        ofRow, row -> ofRow[row] == LINKING ? LINKING : Arrays.binarySearch(used, ofRow[row]));
    int[] ofColumn =
        Arrays.stream(witness).map(row -> row < 0 ? used.length : ofRow[row]).toArray();
    followCosts(model.costs().cross, ofColumn, used.length, columnNames);
    return new Partition(Arrays.stream(ofColumn).max().orElse(-1) + 1, ofRow, ofColumn);
  }

  /** A column of no block joins that of a column with which it shares a cost. */
  private static void followCosts(
      StoredMatrix cross, int[] ofColumn, int none, IntFunction<String> names) {
    var waiting = new IntList();
    IntStream.range(0, ofColumn.length).filter(j -> ofColumn[j] != none).forEach(waiting::add);
    while (waiting.size() > 0) {
      int j = waiting.removeLast();
      for (int place = cross.start[j]; place < cross.start[j + 1]; place++) {
        int other = cross.index[place];
        if (ofColumn[other] == none) {
          ofColumn[other] = ofColumn[j];
          waiting.add(other);
        } else if (ofColumn[other] != ofColumn[j]) {
          throw new IllegalArgumentException(
              "a quadratic cost joins the columns '%s' and '%s' of two blocks"
                  .formatted(names.apply(j), names.apply(other)));
        }
      }
    }
  }

  public int[] linkingRows() {
    return IntStream.range(0, ofRow.length).filter(row -> ofRow[row] == LINKING).toArray();
  }
}
