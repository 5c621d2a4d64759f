package org.sluice.block.ascent;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.SeparableCost;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.block.model.Verdict;
import org.sluice.internal.DoubleList;
import org.sluice.kernel.Session;
import org.sluice.kernel.composite.StoredMatrix;

/** Sets coordinate ascent up for each kind of cost. A stop is a status. */
public final class Ascents {
  public static final int SWEEP_BUDGET = 200_000;

  private Ascents() {}

  /**
   * Solves a quadratic program. Where columns are coupled or steps are stretched, the bounds become
   * rows, as in Hildreth's method.
   */
  public static Verdict quadratic(
      Statement program, double[] start, Schedule schedule, Session session) {
    Model model = program.model();
    Costs costs = model.costs();
    double[] diagonal = costs.diagonal.clone();
    for (int j = 0; j < diagonal.length; j++) {
      if (costs.isLinear(j) && !model.columns().isFixed(j)) {
        throw new UnsuitableProblemException(
            "coordinate ascent needs a strictly convex cost, but that of column '%s' is linear; use interior-point"
                .formatted(program.columnNames().apply(j)));
      }
      diagonal[j] = diagonal[j] > 0 ? diagonal[j] : 1; // Any will do for a fixed column.
    }
    Model strict = model.withCosts(new Costs(costs.constant, costs.linear, diagonal, costs.cross));
    if (costs.isSeparable()) {
      var response =
          new SeparableResponse(
              schedule.relaxation() > 1 ? withBoundsAsRows(strict) : strict, new Squares(diagonal));
      return run(response, start, schedule, session, () -> model);
    }
    if (schedule.step().kind() == Step.Kind.PARALLEL) {
      throw new UnsuitableProblemException(
          "the parallel step needs a separable cost, but Q has entries off its diagonal");
    }
    try (var response = new CoupledResponse(withBoundsAsRows(strict), session.kernels())) {
      return run(response, start, schedule, session, () -> model);
    }
  }

  /** Solves a model whose linear costs come on top of a separable one. */
  public static Verdict separable(
      Model model, SeparableCost cost, double[] start, Schedule schedule, Session session) {
    var response = new SeparableResponse(model, cost);
    return run(response, start, schedule, session, () -> model.withCosts(response.tangent()));
  }

  private static Verdict run(
      Response response,
      double[] start,
      Schedule schedule,
      Session session,
      Supplier<Model> checked) {
    System.arraycopy(start, 0, response.y, 0, start.length);
    return new Sweeps(
            response,
            schedule,
            session,
            () ->
                Verdict.of(
                    Status.STALLED,
                    checked.get(),
                    response.x.clone(),
                    Arrays.copyOf(response.y, start.length)))
        .run();
  }

  private static Model withBoundsAsRows(Model model) {
    Limits bounds = model.columns();
    int[] bounded = IntStream.range(0, bounds.count()).filter(j -> !bounds.isFree(j)).toArray();
    StoredMatrix units =
        Matrices.transposed(
            Matrices.singletons(bounds.count(), bounded, DoubleList.filled(bounded.length, 1)));
    return new Model(
        model.costs(),
        Matrices.above(model.matrix(), units),
        model.rows().then(bounds.select(bounded)),
        Limits.free(bounds.count()));
  }
}
