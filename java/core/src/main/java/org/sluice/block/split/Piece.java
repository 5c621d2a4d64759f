package org.sluice.block.split;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.block.general.ProgramSolve;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Noise;
import org.sluice.block.model.Refutation;
import org.sluice.block.model.Verdict;
import org.sluice.block.newton.Plan;
import org.sluice.block.simplex.NetworkBlock;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * One block where it lives: its model, its part D of the linking rows, and the work that needs no
 * state.
 */
public final class Piece {
  /** Subproblems are solved to this share of the whole problem's gap, or to the least gap. */
  private static final double GAP_SHARE = 1e-3;

  private static final double LEAST_GAP = 1e-10;
  private static final int ITERATION_BUDGET = 1000;

  final int number;
  final Model model;
  final Backend backend;
  final double gap;

  /** The linking rows that the block is in, and D on them alone. */
  final int[] rows;

  final StoredMatrix links;

  public Piece(int number, Model model, StoredMatrix allLinks, Backend backend, double wholeGap) {
    this.number = number;
    this.model = model;
    this.backend = backend;
    gap = Math.max(LEAST_GAP, GAP_SHARE * wholeGap);
    StoredMatrix nonzeros = Matrices.withoutZeros(allLinks);
    rows = Arrays.stream(nonzeros.index).distinct().sorted().toArray();
    links = Matrices.selectRows(nonzeros, rows);
  }

  /** Returns {@code D' prices}, given the prices of all linking rows. */
  double[] tolls(double[] prices) {
    return Matrices.transposeTimes(links, Vectors.select(prices, rows));
  }

  /**
   * Solves any model from nothing, on the calling thread: a min-cost flow by the network simplex,
   * and others by the interior point.
   */
  Verdict solve(Model any, Poll poll) {
    return NetworkBlock.of(any)
        .flatMap(network -> network.solve(any.costs(), poll))
        .orElseGet(() -> solveInside(any, poll));
  }

  private Verdict solveInside(Model any, Poll poll) {
    SolveOptions options =
        SolveOptions.defaults()
            .withThreads(1)
            .withBackend(backend)
            .withGap(gap)
            .withListener(
                progress -> {
                  poll.run();
                  return true;
                });
    try (var session = new Session(options, ITERATION_BUDGET)) {
      return ProgramSolve.solve(any, Plan.DIRECT, session);
    }
  }

  /** Solves the block's part of the Lagrangian relaxation. */
  Verdict solveAt(double[] prices, Poll poll) {
    return solve(model.withCosts(costsAt(prices)), poll);
  }

  Costs costsAt(double[] prices) {
    Costs costs = model.costs();
    return costs.withLinear(costs.constant, Vectors.plus(costs.linear, 1, tolls(prices)));
  }

  /**
   * Returns the duals of the least that the block must use of the linking rows, weighted by a ray
   * of prices.
   */
  double[] leastUse(double[] ray, Poll poll) {
    double[] tolls = tolls(ray);
    double[] none = new double[model.rows().count()];
    if (Vectors.largestMagnitude(tolls) == 0) {
      return none;
    }
    double[] duals = solve(model.withCosts(Costs.linear(tolls)), poll).y;
    return Stream.concat(Noise.removed(duals, DoubleList.filled(none.length, 1)), Stream.of(none))
        .filter(y -> refutation(y, ray).isTight())
        .max(Comparator.comparingDouble(y -> refutation(y, ray).bound()))
        .orElse(duals);
  }

  /**
   * Returns the block's terms in a proof of infeasibility. Those of the linking rows' limits are
   * left out.
   */
  Refutation refutation(double[] duals, double[] ray) {
    var zero = new Limits(new double[rows.length], new double[rows.length]);
    var linked =
        new Model(
            model.costs(),
            Matrices.above(model.matrix(), links),
            model.rows().then(zero),
            model.columns());
    return Refutation.of(
        linked, Vectors.joined(duals, Vectors.times(-1, Vectors.select(ray, rows))));
  }
}
