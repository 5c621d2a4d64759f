package org.sluice.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

final class SparseMatrixTest {
  @Test
  void agreesWithADenseMatrixOfTheSameEntries() {
    var random = new Random(1);
    double[][] dense = new double[7][11];
    SparseMatrix.Builder builder = SparseMatrix.builder(7, 11);
    for (int entry = 0; entry < 60; entry++) {
      int row = random.nextInt(7);
      int column = random.nextInt(11);
      int value = random.nextInt(-9, 10);
      dense[row][column] += value;
      builder.add(row, column, value);
    }
    SparseMatrix matrix = builder.build();
    double[] x = random.ints(11, -9, 10).asDoubleStream().toArray();

    double[] product = new double[7];
    for (int row = 0; row < 7; row++) {
      for (int column = 0; column < 11; column++) {
        assertThat(matrix.get(row, column)).isEqualTo(dense[row][column]);
        product[row] += dense[row][column] * x[column];
      }
      assertThat(matrix.diagonal()[row]).isEqualTo(dense[row][row]);
    }
    assertThat(matrix.times(x)).isEqualTo(product);
  }

  @Test
  void sortsRowsAndKeepsZerosInThePattern() {
    SparseMatrix matrix =
        SparseMatrix.builder(3, 3)
            .addSymmetric(2, 0, 5)
            .add(0, 0, 1)
            .addSymmetric(0, 0, -1)
            .build();

    assertThat(matrix.columnStarts()).containsExactly(0, 2, 2, 3);
    assertThat(matrix.rowIndices()).containsExactly(0, 2, 0);
    assertThat(matrix.values()).containsExactly(0, 5, 5);
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    int[] rows = {1};
    double[] values = {3};
    SparseMatrix matrix = SparseMatrix.fromColumns(2, 1, new int[] {0, 1}, rows, values);
    SparseMatrix other = matrix.withValues(values);

    rows[0] = 0;
    values[0] = 4;
    matrix.values()[0] = 5;
    matrix.rowIndices()[0] = 0;
    matrix.columnStarts()[1] = 0;

    assertThat(matrix.get(1, 0)).isEqualTo(3);
    assertThat(other.get(1, 0)).isEqualTo(3);
  }

  @Test
  void namesABadEntry() {
    SparseMatrix.Builder builder = SparseMatrix.builder(2, 3);

    assertRejected(() -> SparseMatrix.builder(-1, 3), "rows is -1");
    assertRejected(() -> builder.add(2, 0, 1), "entry (2, 0) is outside the 2 x 3 matrix");
    assertRejected(() -> builder.addSymmetric(0, 2, 1), "entry (2, 0) is outside");
    assertRejected(() -> builder.add(1, 1, Double.NaN), "entry (1, 1) is NaN");
    assertThat(builder.build().entries()).isZero();
    assertRejected(() -> builder.add(0, 1, 1e308).add(0, 1, 1e308).build(), "(0, 1) is Infinity");
  }

  @Test
  void namesTheFaultInCompressedColumns() {
    assertRejected(() -> twoColumns(new int[] {0, 2}, 0, 1), "columnStarts has 2 entries");
    assertRejected(() -> twoColumns(new int[] {1, 2, 3}, 0, 1), "must run from 0 to 2");
    assertRejected(() -> twoColumns(new int[] {0, 3, 2}, 0, 1), "columnStarts[2] is 2");
    assertRejected(() -> twoColumns(new int[] {0, 2, 2}, 1, 1), "rowIndices[1] is 1");
    assertRejected(() -> twoColumns(new int[] {0, 1, 2}, 0, 2), "rowIndices[1] is 2");
    assertRejected(() -> twoColumns(new int[] {0, 1, 1}, 0), "values has 2 entries");
  }

  @Test
  void rejectsOperandsThatDoNotFit() {
    SparseMatrix matrix = TestMatrices.twoByTwo(1, 2, 3);
    double[] x = new double[2];

    assertRejected(() -> matrix.times(new double[3]), "x has 3 entries, but needs 2");
    assertRejected(() -> matrix.apply(x, x), "different arrays");
    assertRejected(() -> matrix.withValues(x), "values has 2 entries, but needs 4");
  }

  private static SparseMatrix twoColumns(int[] starts, int... rows) {
    return SparseMatrix.fromColumns(2, 2, starts, rows, new double[2]);
  }

  private static void assertRejected(ThrowingCallable call, String message) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
  }
}
