package org.sluice.constrained.engine;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Entries;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.composite.engine.Standing;
import org.sluice.internal.DoubleList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Tolerance;
import org.sluice.kernel.Session;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * A program that grows. Until it has rows and columns enough, a <i>reach</i> keeps it bounded and
 * feasible.
 */
public final class Master {
  public static final double ENDLESS = Double.POSITIVE_INFINITY;

  private static final double WIDENING = 10;
  private static final double FARTHEST = 1e12;

  /**
   * A value beyond this share of the reach is held by it. An interior point stays clear of bounds
   * that don't bind.
   */
  private static final double NEAR = 0.999;

  /** It is solved to this share of the whole problem's gap, or to the least gap. */
  private static final double GAP_SHARE = 1e-3;

  private static final double LEAST_GAP = 1e-10;

  public final Entries entries = new Entries();
  public final DoubleList cost = new DoubleList();
  public final DoubleList columnUpper = new DoubleList();
  public final DoubleList rowUpper = new DoubleList();
  private final DoubleList columnLower = new DoubleList();
  private final DoubleList rowLower = new DoubleList();
  private final Costs base;
  private final Session session;
  private final BitSet confined = new BitSet();
  private final BitSet elastic = new BitSet();
  private double reach;

  public Master(Model model, double reach, Session session) {
    this.reach = reach;
    this.session = session;
    session.kernels(); // So that the result names the backend.
    base = model.costs();
    StoredMatrix a = model.matrix();
    int[] columnOf = Matrices.columnsOfEntries(a);
    IntStream.range(0, a.columns)
        .forEach(j -> column(base.linear[j], model.columns().lower[j], model.columns().upper[j]));
    IntStream.range(0, a.rows).forEach(i -> row(model.rows().lower[i], model.rows().upper[i]));
    IntStream.range(0, columnOf.length)
        .forEach(k -> entries.add(a.index[k], columnOf[k], a.value[k]));
  }

  public int column(double itsCost, double lower, double upper) {
    cost.add(itsCost);
    columnLower.add(lower);
    columnUpper.add(upper);
    return cost.size() - 1;
  }

  public int row(double lower, double upper) {
    rowLower.add(lower);
    rowUpper.add(upper);
    return rowLower.size() - 1;
  }

  /** Adds the row {@code value + slope . (x - point) <= 0}, for x these columns, and returns it. */
  public int cut(double value, SparseVector slope, double[] point, IntUnaryOperator columnOf) {
    int row = row(-ENDLESS, slope.dot(point) - value);
    for (int place = 0; place < slope.size(); place++) {
      entries.add(row, columnOf.applyAsInt(slope.index[place]), slope.value[place]);
    }
    return row;
  }

  /** Holds a column within the reach of 0, on each side where it has no bound. */
  public void confine(int column) {
    confined.set(column);
  }

  public void release(int column) {
    confined.clear(column);
  }

  /** Lets a row be missed, at the reach for each unit. */
  public void loosen(int row) {
    for (int sign = -1; sign <= 1; sign += 2) {
      int column = column(0, 0, ENDLESS);
      entries.add(row, column, sign);
      elastic.set(column);
    }
  }

  /** Tells whether the reach has a part in a solution, which then bounds nothing. */
  public boolean isHeldBack(double[] x) {
    return confined.stream()
            .anyMatch(
                j ->
                    Math.abs(x[j]) > NEAR * reach
                        && Double.isInfinite((x[j] > 0 ? columnUpper : columnLower).get(j)))
        || elastic.stream().anyMatch(j -> x[j] > Tolerance.ofRows(session.options.gap()));
  }

  /** Tells whether there was room to. */
  public boolean widen() {
    reach *= WIDENING;
    return reach < FARTHEST;
  }

  /** Widens the reach if nothing within it is feasible. */
  public ProgramSolution solve() {
    ProgramSolution found = solve(reach);
    if (found.status() == Status.INFEASIBLE
        && !confined.isEmpty()
        && solve(ENDLESS).status() != Status.INFEASIBLE) {
      return widen() ? solve() : solve(ENDLESS);
    }
    return found;
  }

  private ProgramSolution solve(double box) {
    var bounds = new Limits(columnLower.toArray(), columnUpper.toArray());
    confined.stream()
        .forEach(
            j -> {
              double nearest = bounds.clamp(j, 0);
              bounds.lower[j] = Double.isFinite(bounds.lower[j]) ? bounds.lower[j] : nearest - box;
              bounds.upper[j] = Double.isFinite(bounds.upper[j]) ? bounds.upper[j] : nearest + box;
            });
    double[] linear = cost.toArray();
    elastic.stream().forEach(j -> linear[j] = reach);
    var model =
        new Model(
            base.then(new double[linear.length - base.linear.length])
                .withLinear(base.constant, linear),
            Matrices.withoutZeros(
                Storage.of(entries.build(rowLower.size(), linear.length, (i, j) -> true))),
            new Limits(rowLower.toArray(), rowUpper.toArray()),
            bounds);
    var program =
        Statement.toProgram(
            new Statement("", model, false, Integer::toString, Integer::toString, null));
    ProgramSolution found =
        ProgramSolver.auto()
            .solve(
                program,
                Standing.inner(session, Math.max(LEAST_GAP, GAP_SHARE * session.options.gap())));
    session.driver.poll();
    return found;
  }

  /** Tells whether a solution is good enough to go on from. */
  public boolean serves(ProgramSolution found) {
    double gap = session.options.gap();
    return found.status() == Status.OPTIMAL
        || (Math.abs(found.gap()) <= gap
            && Math.max(found.infeasibility(), found.dualInfeasibility()) <= Tolerance.ofRows(gap));
  }
}
