package org.sluice.block;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Entries;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.Parameters;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.SparseMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * Builds a {@link QuadraticProgram}. Rows and columns are numbered from 0 as they are added. A
 * number that is NaN, or infinite where it can't be, is an {@link IllegalArgumentException}. Not
 * thread-safe.
 */
public final class ProgramBuilder {
  private final Lines columns = new Lines("column");
  private final Lines rows = new Lines("row");
  private final DoubleList costs = new DoubleList();
  private final IntList blocks = new IntList();
  private final Entries matrix = new Entries();
  private final Entries products = new Entries();
  private double constant;
  private boolean maximizes;

  ProgramBuilder() {}

  /**
   * Adds a variable, with a name that no other has. Until told otherwise it costs nothing and is at
   * least 0.
   */
  public Column column(String name) {
    var column = new Column(columns.add(name, 0));
    costs.add(0);
    return column;
  }

  /**
   * Adds a row, with a name that no other has. Until told otherwise it has no limits and is in no
   * block.
   */
  public Row row(String name) {
    var row = new Row(rows.add(name, Double.NEGATIVE_INFINITY));
    blocks.add(QuadraticProgram.LINKING);
    return row;
  }

  /** Adds {@code factor x[first] x[second]} to the objective. The two columns may be the same. */
  public ProgramBuilder product(int first, int second, double factor) {
    products.add(
        columns.require(first), columns.require(second), Parameters.finite("factor", factor));
    products.add(second, first, factor);
    return this;
  }

  /** Sets the objective's constant. */
  public ProgramBuilder constantCost(double value) {
    constant = Parameters.finite("constant", value);
    return this;
  }

  /** Asks for the greatest objective, which must then be concave. */
  public ProgramBuilder maximize() {
    maximizes = true;
    return this;
  }

  /**
   * Returns the program so far, which later calls don't change.
   *
   * @throws IllegalArgumentException if a column or a product joins two blocks
   */
  public QuadraticProgram build() {
    int count = costs.size();
    double[] diagonal = products.build(count, count, (i, j) -> i == j).diagonal();
    var objective =
        new Costs(
            constant,
            costs.toArray(),
            diagonal,
            withoutZeros(products.build(count, count, (i, j) -> i != j)));
    var model =
        new Model(
            maximizes ? objective.times(-1) : objective,
            withoutZeros(matrix.build(blocks.size(), count, (i, j) -> true)),
            rows.limits(),
            columns.limits());
    var program =
        new QuadraticProgram(
            new Statement(
                "",
                model,
                maximizes,
                List.copyOf(rows.names)::get,
                List.copyOf(columns.names)::get,
                null));
    int[] blockOfRow = blocks.toArray();
    return Arrays.stream(blockOfRow).anyMatch(block -> block >= 0)
        ? program.withBlocks(blockOfRow)
        : program;
  }

  private static StoredMatrix withoutZeros(SparseMatrix matrix) {
    return Matrices.withoutZeros(Storage.of(matrix));
  }

  /** A variable, whose terms can be set. */
  public final class Column {
    private final int index;

    private Column(int index) {
      this.index = index;
    }

    /** Sets its cost per unit. */
    public Column cost(double cost) {
      costs.set(index, Parameters.finite("cost", cost));
      return this;
    }

    /** Sets both bounds, which may be infinite. If they cross, the program is infeasible. */
    public Column between(double lower, double upper) {
      columns.set(index, lower, upper);
      return this;
    }

    /** Removes both bounds. */
    public Column free() {
      return between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns the column's number in the program and its solution. */
    public int index() {
      return index;
    }
  }

  /** A row, whose terms can be set. */
  public final class Row {
    private final int index;

    private Row(int index) {
      this.index = index;
    }

    /**
     * Adds a multiple of a column to the row's <i>activity</i>, which is the sum that its limits
     * apply to.
     */
    public Row add(int column, double factor) {
      matrix.add(index, columns.require(column), Parameters.finite("factor", factor));
      return this;
    }

    /** Sets both limits, which may be infinite. If they cross, the program is infeasible. */
    public Row between(double lower, double upper) {
      rows.set(index, lower, upper);
      return this;
    }

    /** Sets the upper limit. */
    public Row atMost(double limit) {
      return between(rows.lower.get(index), limit);
    }

    /** Sets the lower limit. */
    public Row atLeast(double limit) {
      return between(limit, rows.upper.get(index));
    }

    /** Makes it an equation. */
    public Row equalTo(double value) {
      return between(value, value);
    }

    /**
     * Puts it into the block with this number, which is at least 0. Rows in none are linking rows.
     */
    public Row inBlock(int block) {
      blocks.set(index, Sizes.requireBetween("block", block, 0, Integer.MAX_VALUE));
      return this;
    }

    /** Returns the row's number in the program and its solution. */
    public int index() {
      return index;
    }
  }

  /** The names and limits of the rows, or of the columns. */
  private static final class Lines {
    final String kind;
    final Set<String> names = new LinkedHashSet<>();
    final DoubleList lower = new DoubleList();
    final DoubleList upper = new DoubleList();

    Lines(String kind) {
      this.kind = kind;
    }

    int add(String name, double least) {
      if (!names.add(requireNonNull(name, "name"))) {
        throw new IllegalArgumentException("there is a " + kind + " named '" + name + "' already");
      }
      lower.add(least);
      upper.add(Double.POSITIVE_INFINITY);
      return names.size() - 1;
    }

    int require(int index) {
      return Sizes.requireBetween(kind, index, 0, names.size() - 1);
    }

    void set(int index, double least, double most) {
      Parameters.require(
          least < Double.POSITIVE_INFINITY, "lower", least, "a number or minus infinity");
      Parameters.require(most > Double.NEGATIVE_INFINITY, "upper", most, "a number or infinity");
      lower.set(index, least);
      upper.set(index, most);
    }

    Limits limits() {
      return new Limits(lower.toArray(), upper.toArray());
    }
  }
}
