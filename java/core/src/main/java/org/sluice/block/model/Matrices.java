package org.sluice.block.model;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sluice.internal.Buckets;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/** Sparse matrices made from others. */
public final class Matrices {
  private Matrices() {}

  /** Returns the column of each stored entry. */
  public static int[] columnsOfEntries(StoredMatrix a) {
    int[] columnOf = new int[a.value.length];
    for (int j = 0; j < a.columns; j++) {
      Arrays.fill(columnOf, a.start[j], a.start[j + 1], j);
    }
    return columnOf;
  }

  public static StoredMatrix zero(int rows, int columns) {
    return new StoredMatrix(rows, new int[columns + 1], new int[0], new double[0]);
  }

  /** Returns columns that each have one entry. */
  public static StoredMatrix singletons(int rows, int[] row, double[] value) {
    return new StoredMatrix(rows, IntStream.rangeClosed(0, row.length).toArray(), row, value);
  }

  /** Within each column of the result, the rows ascend. */
  public static StoredMatrix transposed(StoredMatrix a) {
    Buckets byRow = Buckets.of(a.rows, a.index);
    int[] columnOf = columnsOfEntries(a);
    int[] index = new int[columnOf.length];
    Arrays.setAll(index, place -> columnOf[byRow.item(place)]);
    return new StoredMatrix(
        a.columns, byRow.starts(), index, Vectors.select(a.value, byRow.items()));
  }

  /** Returns each index's place among the chosen ones, or -1. */
  public static int[] places(int count, int[] chosen) {
    int[] place = IntList.filled(count, -1);
    for (int k = 0; k < chosen.length; k++) {
      place[chosen[k]] = k;
    }
    return place;
  }

  public static StoredMatrix select(StoredMatrix a, int[] rows, int[] columns) {
    return select(a, places(a.rows, rows), rows.length, columns);
  }

  /** Takes each row's new number, or -1 to leave it out. Stored zeros are left out too. */
  public static StoredMatrix select(StoredMatrix a, int[] newRow, int rows, int[] columns) {
    int[] start = new int[columns.length + 1];
    var index = new IntList();
    var value = new DoubleList();
    for (int k = 0; k < columns.length; k++) {
      for (int place = a.start[columns[k]]; place < a.start[columns[k] + 1]; place++) {
        if (newRow[a.index[place]] >= 0 && a.value[place] != 0) {
          index.add(newRow[a.index[place]]);
          value.add(a.value[place]);
        }
      }
      start[k + 1] = index.size();
    }
    return new StoredMatrix(rows, start, index.toArray(), value.toArray());
  }

  public static StoredMatrix selectRows(StoredMatrix a, int[] rows) {
    return select(a, rows, IntStream.range(0, a.columns).toArray());
  }

  /** Returns a symmetric matrix's values for a Cholesky kernel, in which both triangles add up. */
  public static double[] halved(StoredMatrix a, int[] columnOf, double diagonalFactor) {
    double[] values = new double[columnOf.length];
    Arrays.setAll(values, k -> a.value[k] * (a.index[k] == columnOf[k] ? diagonalFactor : 0.5));
    return values;
  }

  public static StoredMatrix withoutZeros(StoredMatrix a) {
    return without(a, j -> false);
  }

  /** Returns the matrix with some columns emptied. */
  public static StoredMatrix without(StoredMatrix a, IntPredicate isEmptied) {
    int[] left = IntStream.range(0, a.columns).filter(isEmptied.negate()).toArray();
    StoredMatrix packed = select(a, IntStream.range(0, a.rows).toArray(), left);
    int[] start = new int[a.columns + 1];
    for (int j = 0, k = 0; j < a.columns; j++) {
      k += isEmptied.test(j) ? 0 : 1;
      start[j + 1] = packed.start[k];
    }
    return new StoredMatrix(a.rows, start, packed.index, packed.value);
  }

  /** Returns [left right], with the rows of the taller. */
  public static StoredMatrix beside(StoredMatrix left, StoredMatrix right) {
    int[] start = Arrays.copyOf(left.start, left.columns + right.columns + 1);
    for (int j = 1; j <= right.columns; j++) {
      start[left.columns + j] = left.index.length + right.start[j];
    }
    int[] index = Arrays.copyOf(left.index, start[start.length - 1]);
    System.arraycopy(right.index, 0, index, left.index.length, right.index.length);
    return new StoredMatrix(
        Math.max(left.rows, right.rows), start, index, Vectors.joined(left.value, right.value));
  }

  public static StoredMatrix above(StoredMatrix top, StoredMatrix bottom) {
    return transposed(beside(transposed(top), transposed(bottom)));
  }

  public static StoredMatrix scaled(StoredMatrix a, double[] byRow, double[] byColumn) {
    double[] value = new double[a.value.length];
    for (int j = 0; j < a.columns; j++) {
      for (int place = a.start[j]; place < a.start[j + 1]; place++) {
        value[place] = a.value[place] * byRow[a.index[place]] * byColumn[j];
      }
    }
    return new StoredMatrix(a.rows, a.start, a.index, value);
  }

  /** Returns the matrix of the entries' images. */
  public static StoredMatrix map(StoredMatrix a, DoubleUnaryOperator function) {
    return new StoredMatrix(
        a.rows, a.start, a.index, Arrays.stream(a.value).map(function).toArray());
  }

  public static double[] times(StoredMatrix a, double[] x) {
    double[] product = new double[a.rows];
    a.times(x, product);
    return product;
  }

  public static double[] transposeTimes(StoredMatrix a, double[] y) {
    double[] product = new double[a.columns];
    a.transposeTimes(y, product);
    return product;
  }
}
