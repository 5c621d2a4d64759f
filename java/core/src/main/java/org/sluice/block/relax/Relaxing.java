package org.sluice.block.relax;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.basis.NetworkForm;
import org.sluice.block.basis.NetworkRows;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Proofs;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Driver;
import org.sluice.internal.SparseSum;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/**
 * One solve of a linear program with finite bounds. Each iteration ascends, rectifies, or pivots.
 */
public final class Relaxing {
  private static final int NONE = PaintedSearch.NONE;
  private static final int REFRESH_EVERY = 500;

  /** The out-of-kilter rules take over after so many ascents for each row. */
  private static final long ASCENTS_PER_ROW = 1;

  /** An inexact line search ends once the slope is this share of the least that was promised. */
  private static final double FLAT = 0.5;

  /** Epsilon starts at this share of the largest cost under scaling, and shrinks by it. */
  private static final double SHRINK = 1 / 32.0;

  /**
   * Shares of the largest cost: the epsilon that stands for 0, and the least to which that is
   * lowered if the check demands it.
   */
  private static final double NEGLIGIBLE = 1e-11;

  private static final double ROUNDING = 1e-14;

  /**
   * Values are good to this share of the largest bound, and are held to this share of the check's
   * tolerance.
   */
  private static final double VALUE_ROUNDING = 1e-15;

  private static final double OF_CHECK = 1e-1;
  private static final double LOOSEN = 10;
  private static final double LOOSEST = 1e4;

  /** A slope below this share of the lever's deficit is worth no line search. */
  private static final double LEAST_PROMISE = 1e-6;

  private final Model model;
  private final Rules rules;
  private final Driver driver;
  private final double gap;
  private final double largestCost;
  final Pair pair;
  final PaintedSearch search;
  final Ascent ascent;
  private long ascentsLeft;
  private int lever = NONE;
  private double[] ray = new double[0];

  /** Takes the rows to keep, those that can't be nodes, and the first duals. */
  public Relaxing(
      Model model,
      BitSet kept,
      IntPredicate isLinking,
      double[] duals,
      Rules rules,
      Session session) {
    this.model = model;
    this.rules = rules;
    driver = session.driver;
    gap = session.options.gap();
    Model equations = withBoundedSlacks(model);
    double[] network = NetworkRows.find(model, row -> !kept.get(row) && !isLinking.test(row));
    var form = new NetworkForm(equations, NetworkRows.find(equations, row -> network[row] != 0));
    driver.poll();
    double costs = Vectors.largestMagnitude(model.costs().linear);
    largestCost = costs > 0 ? costs : 1;
    pair = new Pair(form, equations.costs(), form.fromModel(duals));
    double reach =
        Math.max(
            Vectors.largestMagnitude(model.columns().lower),
            Vectors.largestMagnitude(model.columns().upper));
    pair.tolerance = Math.max(VALUE_ROUNDING * reach, OF_CHECK * Tolerance.ofRows(0));
    search = new PaintedSearch(pair);
    ascent =
        new Ascent(
            pair,
            search.basis,
            IntStream.range(form.columns, form.variables)
                .filter(logical -> kept.get(form.rowOf(logical)))
                .toArray(),
            driver::poll);
    driver.poll();
  }

  /** A slack gets a bound beyond what its row can reach. */
  private static Model withBoundedSlacks(Model model) {
    double[] far = model.columns().farthest();
    double[] reach = Matrices.times(Matrices.map(model.matrix(), Math::abs), far);
    var rows = model.rows().copy();
    double[] nearest = rows.nearestToZero();
    for (int row = 0; row < reach.length; row++) {
      double beyond = 2 * Math.max(reach[row], Math.abs(nearest[row])) + 1;
      rows.lower[row] = Math.max(rows.lower[row], -beyond);
      rows.upper[row] = Math.min(rows.upper[row], beyond);
    }
    return new Model(model.costs(), model.matrix(), rows, model.columns()).withSlacks();
  }

  /** A stop is a status. */
  public Verdict solve() {
    Optional<double[]> refutation = ascent.refuteKeptRows();
    if (refutation.isPresent()) {
      return infeasible(refutation.get());
    }
    double loosest = LOOSEST * pair.tolerance;
    double first =
        rules.epsilon() > 0
            ? rules.epsilon()
            : (rules.decomposes() ? SHRINK : NEGLIGIBLE) * largestCost;
    try {
      for (double epsilon = first; ; epsilon *= SHRINK) {
        beginScale(epsilon);
        report();
        while (hasDeficit()) {
          driver.beginIteration();
          if (!iterate()) {
            if (Math.abs(pair.shortfall(lever)) > loosest) {
              return infeasible(ray);
            }
            pair.tolerance *= LOOSEN; // The deficit was rounding.
          }
          if (search.isStuck()) {
            return verdict(Status.STALLED);
          }
          if (driver.iterations() % REFRESH_EVERY == 0) {
            pair.refresh();
            report();
          }
        }
        Verdict found = verdict(Status.OPTIMAL);
        boolean isCoarse = rules.decomposes() && epsilon > NEGLIGIBLE * largestCost;
        if (!isCoarse && found.checked.distance(gap) <= 1) {
          return found;
        } else if (rules.epsilon() > 0 && !rules.decomposes()) {
          return found.as(
              found.checked.infeasibility() <= Tolerance.ofRows(gap)
                  ? Status.CONVERGED
                  : Status.STALLED);
        } else if (epsilon < ROUNDING * largestCost) {
          return found.as(Status.STALLED);
        }
      }
    } catch (CancellationException stop) {
      return verdict(driver.stopStatus(stop));
    }
  }

  private void report() {
    driver.report(pair.cost(), pair.bound(), model.violation(values()));
  }

  void beginScale(double epsilon) {
    pair.epsilon = epsilon;
    pair.refresh();
    ascent.solveAll(
        rules.delta() * epsilon,
        Math.min((1 - rules.delta()) * epsilon / 2, NEGLIGIBLE * largestCost));
    ascentsLeft = rules.isOutOfKilter() ? 0 : ASCENTS_PER_ROW * model.rows().count();
  }

  /** A lever is kept until its deficit is gone. */
  boolean hasDeficit() {
    if (lever == NONE || Math.abs(pair.shortfall(lever)) <= pair.tolerance) {
      lever = search.largestDeficit();
    }
    return lever != NONE;
  }

  /** Tells whether the dual function was bounded along the way. */
  boolean iterate() {
    double way = Math.signum(pair.shortfall(lever));
    if (ascentsLeft > 0) {
      SparseSum coordinate = search.basis.firstRow(lever);
      if (promises(coordinate, way)) {
        return ascend(coordinate, way);
      }
    }
    SparseSum row = search.rowOf(lever);
    if (ascentsLeft > 0 && promises(row, way)) {
      return ascend(row, way);
    }
    int entering = search.offender(row, way);
    if (entering == NONE) {
      ascentsLeft = 0;
      return ascendToFirstBreakpoint(row, way);
    }
    search.move(entering, -Math.signum(way * row.get(entering)), lever);
    return true;
  }

  private boolean promises(SparseSum row, double way) {
    return pair.leastSlope(row, way)
        > Math.max(pair.tolerance, LEAST_PROMISE * Math.abs(pair.shortfall(lever))) / 2;
  }

  private boolean ascend(SparseSum row, double way) {
    ascentsLeft--;
    search.hearOfAscent();
    double flat = (rules.decomposes() ? FLAT : Pair.LEAST_PIVOT) * pair.leastSlope(row, way);
    ascent.begin(row, way);
    while (ascent.slope > flat) {
      if (!ascent.next()) {
        if (ascent.slope > pair.tolerance) {
          ray = ascent.ray();
          return false;
        }
        break;
      }
    }
    ascent.end();
    return true;
  }

  /**
   * Along a compatible row no value has to change. The subproblems fall behind, until the next
   * scale.
   */
  private boolean ascendToFirstBreakpoint(SparseSum row, double way) {
    search.hearOfAscent();
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < row.size(); i++) {
      int j = row.index(i);
      double rate = way * row.get(j);
      if (j < pair.form.columns
          && Math.abs(rate) > Pair.LEAST_PIVOT
          && Math.abs(pair.reduced[j]) > pair.epsilon
          && pair.reduced[j] * rate < 0
          && !pair.form.bounds.isFixed(j)) {
        step = Math.min(step, -pair.reduced[j] / rate);
      }
    }
    if (step == Double.POSITIVE_INFINITY) {
      ray = new double[pair.x.length];
      row.addTo(ray, way);
      return false;
    }
    row.addTo(pair.reduced, way * step);
    return true;
  }

  private Verdict infeasible(double[] rates) {
    return Proofs.ofInfeasibility(model, values(), duals(rates), UnaryOperator.identity())
        .orElseGet(() -> verdict(Status.STALLED));
  }

  private Verdict verdict(Status status) {
    return Verdict.of(status, model, values(), duals(pair.reduced));
  }

  private double[] values() {
    return IntStream.range(0, model.columns().count())
        .mapToDouble(j -> model.columns().clamp(j, pair.x[j]) + 0.0)
        .toArray();
  }

  private double[] duals(double[] byVariable) {
    return model.rows().withRightSigns(pair.form.toModel(pair.asDuals(byVariable)));
  }
}
