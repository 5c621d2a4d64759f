package org.sluice.block.simplex;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Driver;
import org.sluice.internal.SparseSum;
import org.sluice.internal.Vectors;

/**
 * The paper's phase 2 for a smooth objective, which is Murtagh and Saunders's method on a
 * partitioned basis.
 */
final class ReducedGradient {
  /**
   * A subspace is searched until its gradient is this share of the last reduced cost that joined
   * it.
   */
  private static final double ROUGHLY = 0.3;

  /** A line search may leave this share of the first slope. */
  private static final double FLAT = 0.1;

  private static final int MOST_TRIALS = 60;

  /** Values, and reduced costs beside the gradient, are good to these shares. */
  private static final double VALUE_ROUNDING = 1e-13;

  private static final double SLOPE_ROUNDING = 1e-15;

  /** The method ends after so many steps in a row that rounding has undone. */
  private static final int MOST_FAILURES = 20;

  private static final int REFRESH_EVERY = 100;

  private final BasicPoint point;
  private final Subspace subspace;
  private final List<Integer> members;
  private final int mostDense;
  private final Driver driver;
  private final SparseSum move = new SparseSum();
  private ReducedHessian hessian = new ReducedHessian();
  private double value;
  private double[] gradient;
  private double[] y;
  private double[] reduced = new double[0];
  private int failures;

  /**
   * The point must be feasible. With more superbasic variables than {@code mostDense}, directions
   * are truncated Newton ones.
   */
  ReducedGradient(BasicPoint point, SmoothCost objective, int mostDense, Driver driver) {
    this.point = point;
    this.mostDense = mostDense;
    this.driver = driver;
    subspace = new Subspace(point, objective, driver);
    members = subspace.members;
    gradient = new double[point.x.length];
    y = new double[point.form.duals()];
    refresh();
    if (!Double.isFinite(value)) {
      throw new UnsuitableProblemException(
          "the objective or its gradient is not finite at the first feasible point; start from one at which it is");
    }
  }

  /** Takes what checks the point, given the duals and the gradient. */
  Verdict run(BiFunction<double[], double[], Verdict> check, double gap) {
    try {
      double wanted = gap;
      double roughly = 0;
      while (failures < MOST_FAILURES && wanted > SLOPE_ROUNDING) {
        double tolerance = wanted * Vectors.largestMagnitude(gradient);
        if (Vectors.largestMagnitude(reduced) <= Math.max(tolerance, roughly)) {
          double gain = enlarge(tolerance);
          roughly = ROUGHLY * gain;
        }
        if (Vectors.largestMagnitude(reduced) > tolerance) {
          driver.beginIteration();
          step();
        } else if (check.apply(y, gradient).checked.distance(gap) <= 1) {
          break;
        } else {
          wanted /= 10;
        }
      }
      Verdict last = check.apply(y, gradient);
      return last.checked.distance(gap) <= 1 ? last.as(Status.OPTIMAL) : last;
    } catch (CancellationException stop) {
      return check.apply(y, gradient).as(driver.stopStatus(stop));
    }
  }

  private void refresh() {
    point.refresh();
    Set<Integer> known = new HashSet<>(members);
    IntStream.range(0, point.x.length)
        .filter(j -> point.isBetweenBounds(j) && !point.basis.contains(j) && !known.contains(j))
        .forEach(members::add);
    members.removeIf(point.basis::contains);
    value = subspace.evaluate(point.x, 0, gradient);
    price();
  }

  private void price() {
    y = point.basis.duals(gradient);
    reduced = subspace.reduce(gradient, y);
  }

  /**
   * Makes the nonbasic variable with the best reduced cost superbasic, and returns the size of
   * that, or 0.
   */
  private double enlarge(double tolerance) {
    int best = BasicPoint.NONE;
    double steepest = Math.max(tolerance, Vectors.largestMagnitude(reduced));
    for (int variable = 0; variable < gradient.length; variable++) {
      double slope = gradient[variable] - point.form.dot(variable, y);
      if (Math.abs(slope) > steepest
          && point.room(variable, -slope) > 0
          && !point.basis.contains(variable)) {
        steepest = Math.abs(slope);
        best = variable;
      }
    }
    if (best == BasicPoint.NONE) {
      return 0;
    }
    members.add(best);
    reduced = subspace.reduce(gradient, y);
    return steepest;
  }

  private void step() {
    double[] p = direction();
    double[] whole = subspace.expand(p);
    double size = Vectors.largestMagnitude(whole);
    move.clear();
    for (int variable = 0; variable < whole.length; variable++) {
      if (whole[variable] != 0) {
        move.add(variable, whole[variable] / size);
      }
    }
    point.test(move, 1);
    double longest = point.step / size;
    double length = longest == 0 ? 0 : search(whole, Vectors.dot(p, reduced), longest);
    failures = length == 0 && longest > 0 ? failures + 1 : length > 0 ? 0 : failures;
    if (length == longest && point.blocking != BasicPoint.NONE) {
      point.advance(move, 1);
    } else {
      Vectors.add(point.x, length, whole);
    }
    if (length > 0) {
      double[] before = reduced;
      price();
      if (isDense()) {
        hessian.update(Vectors.times(length, p), Vectors.plus(reduced, -1, before));
      }
    }
    if (length == longest && point.blocking != BasicPoint.NONE) {
      retire(point.blocking);
    } else if (length == 0) {
      hessian = new ReducedHessian();
    }
    if (driver.iterations() % REFRESH_EVERY == 0) {
      refresh();
    }
    driver.report(value, Double.NaN, 0);
  }

  private boolean isDense() {
    return hessian.order() == members.size();
  }

  /**
   * It is the steepest one if the other would not descend, or would push the newest variable out of
   * its bounds.
   */
  private double[] direction() {
    if (members.size() > mostDense || hessian.order() > members.size()) {
      hessian = new ReducedHessian();
    }
    while (members.size() <= mostDense && !isDense()) {
      hessian.append();
    }
    double[] p =
        isDense()
            ? hessian.direction(reduced)
            : subspace.truncatedNewton(
                gradient, reduced, Vectors.norm(reduced) / Vectors.norm(gradient));
    int newest = p.length - 1;
    double slope = Vectors.dot(p, reduced);
    boolean serves =
        slope < 0
            && Double.isFinite(slope)
            && (p[newest] * reduced[newest] < 0 || point.room(members.get(newest), p[newest]) > 0);
    return serves ? p : Vectors.times(-1, reduced);
  }

  /**
   * Finds a step with a flat slope and no higher value, by secants in a bracket, and leaves the
   * value and gradient there.
   */
  private double search(double[] whole, double firstSlope, double longest) {
    double[] trial = new double[gradient.length];
    double[] origin = gradient.clone();
    double ceiling = value + VALUE_ROUNDING * Math.abs(value);
    double low = 0;
    double lowSlope = firstSlope;
    double high = Double.POSITIVE_INFINITY;
    double length = Math.min(1, longest);
    for (int count = 0; count < MOST_TRIALS; count++) {
      driver.poll();
      double reached = subspace.evaluate(whole, length, trial);
      double slope = firstSlope + Vectors.dot(Vectors.plus(trial, -1, origin), whole);
      boolean isLower =
          Double.isFinite(reached)
              && (reached <= ceiling
                  || (slope <= 0 && reached <= ceiling + VALUE_ROUNDING * size(trial)));
      double next = length - slope * (length - low) / (slope - lowSlope);
      if (isLower && slope <= -FLAT * firstSlope) {
        low = length;
        lowSlope = slope;
        value = reached;
        System.arraycopy(trial, 0, gradient, 0, trial.length);
        if (slope >= FLAT * firstSlope || length == longest) {
          break;
        }
      } else {
        high = length;
      }
      length =
          Math.min(
              longest,
              next > low && next < high && (count % 3 < 2 || Double.isInfinite(high))
                  ? next
                  : Double.isFinite(high) ? (low + high) / 2 : 10 * length);
    }
    return low;
  }

  /** The size of the value's terms, to first order. */
  private double size(double[] slopes) {
    return IntStream.range(0, slopes.length)
        .mapToDouble(j -> Math.abs(slopes[j] * point.x[j]))
        .sum();
  }

  /**
   * A blocking variable turns nonbasic. If it was basic, the superbasic one with the largest pivot
   * takes its place.
   */
  private void retire(int blocking) {
    int place = members.indexOf(blocking);
    if (place < 0) {
      SparseSum entries = point.basis.row(blocking);
      double[] row = members.stream().mapToDouble(entries::get).toArray();
      place =
          IntStream.range(0, row.length)
              .reduce((i, j) -> Math.abs(row[j]) > Math.abs(row[i]) ? j : i)
              .orElseThrow();
      point.basis.direction(members.get(place));
      point.basis.exchange(members.get(place), blocking);
      if (isDense()) {
        hessian.exchange(place, row);
      }
    } else if (isDense()) {
      hessian.remove(place);
    }
    members.remove(place);
    price();
  }
}
