package org.sluice.block.general;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.block.interior.Iterate;
import org.sluice.block.model.Checked;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Noise;
import org.sluice.block.model.Refutation;
import org.sluice.block.model.Verdict;
import org.sluice.block.newton.Plan;
import org.sluice.block.presolve.Presolved;
import org.sluice.block.presolve.Scaling;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/**
 * Settles whether a model has an optimum, by two linear programs that always have one. The duals of
 * the least violation of the rows prove that no point is feasible. The steepest fall among the
 * directions that nothing stops, within a box, is a ray.
 */
public final class Diagnosis {

  /** Proofs are looked for once an iterate is this near to optimal. */
  private static final double NEAR = 1e-6;

  /** A scaled fall below this counts as none. */
  private static final double FLAT = 1e-10;

  private final Model model;
  private final Session session;
  private final Plan plan;
  private final Scaling scaling;
  private double[] nearest;
  private double violation;
  private @Nullable Verdict verdict;

  private Diagnosis(Model model, Plan plan, Session session) {
    this.plan = plan;
    this.model = model;
    this.session = session;
    scaling = new Scaling(model);
    nearest = model.columns().nearestToZero();
    violation = model.violation(nearest);
  }

  /** Returns a checked verdict of INFEASIBLE or UNBOUNDED, if one is found. */
  public static Optional<Verdict> of(Model model, Session session) {
    return of(model, Plan.DIRECT, session);
  }

  static Optional<Verdict> of(Model model, Plan plan, Session session) {
    var diagnosis = new Diagnosis(model, plan, session);
    diagnosis.run(diagnosis.leastViolation(), diagnosis::settlesFeasibility);
    if (diagnosis.verdict == null
        && diagnosis.violation <= Tolerance.ofRows(session.options.gap())) {
      diagnosis.run(diagnosis.steepestRay(), diagnosis::settlesBoundedness);
    }
    return Optional.ofNullable(diagnosis.verdict);
  }

  private void run(Model auxiliary, Attempt.Judge judge) {
    try (var attempt =
        new Attempt(Presolved.of(auxiliary, session.driver::poll), 1, session, plan)) {
      attempt.finish(judge);
    }
  }

  private Model leastViolation() {
    var rows = new IntList();
    var entries = new DoubleList();
    for (int row = 0; row < model.rows().count(); row++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        if (Double.isFinite((sign > 0 ? model.rows().lower : model.rows().upper)[row])) {
          rows.add(row);
          entries.add(sign / scaling.row[row]);
        }
      }
    }
    return model
        .withoutCosts()
        .withColumns(
            Matrices.singletons(model.rows().count(), rows.toArray(), entries.toArray()),
            DoubleList.filled(rows.size(), 1));
  }

  private boolean settlesFeasibility(Iterate iterate, Supplier<Verdict> restored) {
    Verdict at = restored.get();
    double[] x = Arrays.copyOf(at.x, nearest.length);
    double its = model.violation(x);
    if (its < violation) {
      violation = its;
      nearest = x;
    }
    session.driver.report(Double.NaN, Double.NaN, violation);
    if (violation <= Tolerance.ofRows(0)) {
      return true;
    }
    if (iterate.complementarity() <= NEAR) {
      Noise.removed(at.y, scaling.row)
          .filter(y -> Refutation.of(model, y).holds())
          .findFirst()
          .ifPresent(y -> verdict = Verdict.of(Status.INFEASIBLE, model, nearest, y));
    }
    return verdict != null;
  }

  /** Along a ray, Q times it must vanish. */
  private Model steepestRay() {
    Costs costs = model.costs();
    int[] all = IntStream.range(0, nearest.length).toArray();
    int[] joined = Arrays.stream(all).filter(j -> costs.cross.entries(j) > 0).toArray();
    var box = recession(model.columns(), scaling.column);
    for (int j : all) {
      if (costs.diagonal[j] > 0 && costs.cross.entries(j) == 0) {
        box.lower[j] = 0;
        box.upper[j] = 0;
      }
    }
    Limits rows = recession(model.rows(), Limits.free(model.rows().count()).upper);
    return new Model(
        Costs.linear(Vectors.times(scaling.objective, costs.linear)),
        Matrices.above(model.matrix(), Matrices.selectRows(costs.hessian(), joined)),
        rows.then(new Limits(new double[joined.length], new double[joined.length])),
        box);
  }

  private static Limits recession(Limits limits, double[] reach) {
    var moves = new Limits(new double[reach.length], new double[reach.length]);
    Arrays.setAll(moves.lower, i -> Double.isFinite(limits.lower[i]) ? 0 : -reach[i]);
    Arrays.setAll(moves.upper, i -> Double.isFinite(limits.upper[i]) ? 0 : reach[i]);
    return moves;
  }

  private boolean settlesBoundedness(Iterate iterate, Supplier<Verdict> restored) {
    session.driver.report(Double.NaN, Double.NaN, violation);
    if (iterate.complementarity() <= NEAR) {
      Noise.removed(restored.get().x, scaling.column)
          .filter(ray -> Checked.isImprovingRay(model, ray))
          .findFirst()
          .ifPresent(ray -> verdict = Verdict.unbounded(model, nearest, ray));
    }
    return verdict != null || iterate.lowerBound() > -FLAT;
  }
}
