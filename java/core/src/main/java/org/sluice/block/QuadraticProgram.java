package org.sluice.block;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Partition;
import org.sluice.block.model.Statement;
import org.sluice.block.presolve.Detection;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.SparseMatrix;

/**
 * A linear or quadratic program. Immutable.
 *
 * <pre>
 * minimize or maximize  constant + cost . x + x . Q x / 2
 * subject to            rowLower &lt;= A x &lt;= rowUpper,   lower &lt;= x &lt;= upper
 * </pre>
 *
 * <p>Any limit may be infinite. The rows may be divided into <i>blocks</i>, which share no column
 * and no quadratic cost, and <i>linking</i> rows.
 */
public final class QuadraticProgram {
  /** Stands for the block of a linking row, which is in none. */
  public static final int LINKING = Partition.LINKING;

  static {
    Statement.OF_PROGRAM.lend(QuadraticProgram::statement);
    Statement.TO_PROGRAM.lend(QuadraticProgram::new);
  }

  private final Statement statement;
  private final Model model;

  QuadraticProgram(Statement statement) {
    this.statement = statement;
    model = statement.model();
  }

  /** Starts a program with no rows and no columns. */
  public static ProgramBuilder builder() {
    return new ProgramBuilder();
  }

  Statement statement() {
    return statement;
  }

  /**
   * Returns the program with these blocks. Each row has any number from 0, or {@link #LINKING}.
   *
   * @throws IllegalArgumentException if a column or a quadratic cost joins two blocks
   */
  public QuadraticProgram withBlocks(int[] blockOfRow) {
    Sizes.requireBetween("the length of blockOfRow", blockOfRow.length, rows(), rows());
    for (int block : blockOfRow) {
      Sizes.requireBetween("a block", block, LINKING, Integer.MAX_VALUE);
    }
    return new QuadraticProgram(
        statement.withBlocks(Partition.of(model, blockOfRow, this::rowName, this::columnName)));
  }

  /** Returns the program with the blocks that a search finds, or as it is if that finds none. */
  public QuadraticProgram withDetectedBlocks() {
    return Detection.of(model).map(statement::withBlocks).map(QuadraticProgram::new).orElse(this);
  }

  /** Returns the declared blocks, or else searches. */
  Optional<Partition> findBlocks() {
    return Optional.ofNullable(statement.blocks()).or(() -> Detection.of(model));
  }

  boolean isDeclaredLinking(int row) {
    return statement.blocks() != null && blockOf(row) == LINKING;
  }

  /** Returns the model, for a method that adds a function to its objective. */
  Model minimizing() {
    if (maximizes()) {
      throw new UnsuitableProblemException(
          "a function can be added only to an objective that is to be least; negate the program's");
    }
    return model;
  }

  /** Returns the model's duals for a user's, or 0 for none. */
  double[] startingDuals(double @Nullable [] given) {
    double[] duals = given == null ? new double[rows()] : Vectors.times(statement.sense(), given);
    Vectors.requireLength("the start's duals", duals, rows());
    return model.rows().withRightSigns(duals);
  }

  /** Returns far more pivots than a method that makes progress needs. */
  int pivotBudget() {
    return (int) Math.min(Integer.MAX_VALUE, 1000L * (100L + rows() + columns()));
  }

  Partition requireBlocks() {
    return findBlocks()
        .orElseThrow(
            () ->
                new UnsuitableProblemException(
                    "this method needs blocks and linking rows, and none were found; declare them, or use the plain interior point"));
  }

  /**
   * Returns the number of blocks, or 0 if none were set. Columns that are in no block's row make up
   * the last.
   */
  public int blocks() {
    Partition blocks = statement.blocks();
    return blocks == null ? 0 : blocks.count;
  }

  /**
   * Returns a row's block, numbered without gaps. It is {@link #LINKING} if the row is empty or no
   * blocks were set.
   */
  public int blockOf(int row) {
    Partition blocks = statement.blocks();
    return blocks == null ? LINKING : blocks.ofRow[row];
  }

  /** Returns the number of rows. */
  public int rows() {
    return model.rows().count();
  }

  /** Returns the number of columns, which are the variables. */
  public int columns() {
    return model.columns().count();
  }

  /** Returns a row's name. */
  public String rowName(int row) {
    return statement.rowNames().apply(Objects.checkIndex(row, rows()));
  }

  /** Returns a column's name. */
  public String columnName(int column) {
    return statement.columnNames().apply(Objects.checkIndex(column, columns()));
  }

  /** Tells whether the objective is to be greatest. */
  public boolean maximizes() {
    return statement.maximizes();
  }

  /** Returns the objective's constant. */
  public double constantCost() {
    return statement.sense() * model.costs().constant + 0.0;
  }

  /** Returns a column's linear cost. */
  public double cost(int column) {
    return statement.sense() * model.costs().linear[column] + 0.0;
  }

  /** Returns a column's lower bound, which may be infinite. */
  public double lower(int column) {
    return model.columns().lower[column];
  }

  /** Returns a column's upper bound, which may be infinite. */
  public double upper(int column) {
    return model.columns().upper[column];
  }

  /** Returns the least that a row's activity, its entry of {@code A x}, may be. */
  public double rowLower(int row) {
    return model.rows().lower[row];
  }

  /** Returns the most that a row's activity may be. */
  public double rowUpper(int row) {
    return model.rows().upper[row];
  }

  /** Returns a copy of A. */
  public SparseMatrix matrix() {
    return copyOf(model.matrix());
  }

  /** Returns a copy of Q, with both triangles. */
  public SparseMatrix quadraticCosts() {
    return copyOf(model.costs().times(statement.sense()).hessian());
  }

  private static SparseMatrix copyOf(StoredMatrix matrix) {
    StoredMatrix sorted = Matrices.transposed(Matrices.transposed(Matrices.withoutZeros(matrix)));
    return SparseMatrix.fromColumns(
        sorted.rows, sorted.columns, sorted.start, sorted.index, sorted.value);
  }

  @Override
  public String toString() {
    return "QuadraticProgram[" + rows() + " rows, " + columns() + " columns]";
  }
}
