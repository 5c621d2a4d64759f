package org.sluice.block.model;

import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.linalg.SparseMatrix;

/** The entries of a matrix whose shape is not known yet, in the order in which they were added. */
public final class Entries {
  public final IntList rows = new IntList();
  public final IntList columns = new IntList();
  public final DoubleList values = new DoubleList();

  /** Chooses entries by their place. */
  public interface Filter {
    boolean keeps(int row, int column);
  }

  public void add(int row, int column, double value) {
    rows.add(row);
    columns.add(column);
    values.add(value);
  }

  /** Entries in the same place add up. */
  public SparseMatrix build(int height, int width, Filter filter) {
    SparseMatrix.Builder matrix = SparseMatrix.builder(height, width);
    for (int k = 0; k < values.size(); k++) {
      if (filter.keeps(rows.get(k), columns.get(k))) {
        matrix.add(rows.get(k), columns.get(k), values.get(k));
      }
    }
    return matrix.build();
  }
}
