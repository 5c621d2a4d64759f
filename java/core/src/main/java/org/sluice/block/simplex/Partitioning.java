package org.sluice.block.simplex;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.block.basis.NetworkForm;
import org.sluice.block.basis.NetworkRows;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Model;
import org.sluice.block.model.Proofs;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Tolerance;
import org.sluice.kernel.Session;

/** One solve by primal partitioning, from the search for a network to the verdict. */
public final class Partitioning {
  /**
   * Reduced costs are held to these shares of the largest dual in turn, until the check is content.
   */
  private static final double[] ACCURACIES = {1e-11, 1e-13, 1e-15};

  private final Model model;
  private final Session session;
  private final SingletonRows singletons;
  private final NetworkForm form;

  /** Takes the rows that can't be nodes. */
  public Partitioning(Model model, IntPredicate isLinking, Session session) {
    this.model = model;
    this.session = session;
    double[] scale = NetworkRows.find(model, isLinking.negate());
    singletons = new SingletonRows(model, row -> scale[row] == 0);
    form = new NetworkForm(singletons.reduced, scale);
  }

  /** Solves a linear program. A stop is a status. */
  public Verdict solve(@Nullable Verdict start) {
    BasicPoint point = begin(start, model.costs().linear, true);
    var simplex = new PrimalSimplex(point, model.costs(), session.driver);
    try {
      simplex.purify();
      return pivot(point, simplex, verdict -> verdict.checked.distance(session.options.gap()) <= 1);
    } catch (CancellationException stop) {
      return linearVerdict(session.driver.stopStatus(stop), point, simplex);
    }
  }

  /**
   * Minimizes a smooth function in place of the model's costs. A stop is a status.
   *
   * @param objective has its own idea of what is checked
   */
  public Verdict minimize(SmoothCost objective, @Nullable Verdict start, int mostDense) {
    BasicPoint point = begin(start, model.costs().linear, false);
    var simplex = new PrimalSimplex(point, Costs.linear(new double[form.columns]), session.driver);
    Verdict feasible;
    try {
      feasible =
          pivot(
              point,
              simplex,
              verdict ->
                  verdict.checked.infeasibility() <= Tolerance.ofRows(session.options.gap()));
    } catch (CancellationException stop) {
      return linearVerdict(session.driver.stopStatus(stop), point, simplex);
    }
    if (feasible.status != Status.OPTIMAL) {
      return feasible;
    }
    return new ReducedGradient(point, objective, mostDense, session.driver)
        .run(
            (y, gradient) -> {
              double[] x = point.values();
              return Verdict.of(
                  Status.STALLED,
                  model.withCosts(objective.checkedAt(x)),
                  x,
                  singletons.restore(form.toModel(y), gradient));
            },
            session.options.gap());
  }

  private BasicPoint begin(@Nullable Verdict start, double[] costs, boolean snaps) {
    return start == null
        ? Starts.byNetworks(form, costs, session)
        : Starts.near(form, model, start, snaps, session.options.gap());
  }

  private Verdict pivot(BasicPoint point, PrimalSimplex simplex, Predicate<Verdict> isOptimal) {
    for (double accuracy : ACCURACIES) {
      Optional<Verdict> verdict =
          switch (simplex.run(accuracy)) {
            case OPTIMAL ->
                Optional.of(linearVerdict(Status.OPTIMAL, point, simplex)).filter(isOptimal);
            case INFEASIBLE ->
                Proofs.ofInfeasibility(
                    model,
                    point.values(),
                    form.toModel(simplex.y),
                    y -> singletons.restore(y, new double[form.columns]));
            case UNBOUNDED ->
                Proofs.ofUnboundedness(
                    model,
                    point.values(),
                    Arrays.copyOf(simplex.ray, form.columns),
                    session.options.gap());
            default -> Optional.empty();
          };
      if (verdict.isPresent()) {
        return verdict.get();
      }
    }
    return linearVerdict(Status.STALLED, point, simplex);
  }

  private Verdict linearVerdict(Status status, BasicPoint point, PrimalSimplex simplex) {
    return Verdict.of(
        status,
        model,
        point.values(),
        singletons.restore(form.toModel(simplex.duals()), model.costs().linear));
  }
}
