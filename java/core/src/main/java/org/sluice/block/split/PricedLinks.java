package org.sluice.block.split;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Partition;
import org.sluice.block.model.Verdict;
import org.sluice.block.simplex.NetworkBlock;
import org.sluice.internal.Buckets;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;
import org.sluice.nonsmooth.Blocks;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.engine.Relaxation;
import org.sluice.nonsmooth.engine.Relaxed;

/**
 * A whole model's Lagrangian relaxation, with its point recovered. A block that is a min-cost flow
 * keeps its tree from one set of prices to the next. Each finite limit of a linking row is a row of
 * the relaxation, but an equation is one.
 */
public final class PricedLinks implements Blocks {
  /** The method aims this far inside the gap, since the check is on other sums. */
  public static final double MARGIN = 0.25;

  private final Model model;
  private final Division division;
  private final Session session;
  private final Limits links;
  private final Piece[] pieces;
  private final List<Optional<NetworkBlock>> networks;
  private final int[][] columns;

  /**
   * By row of the relaxation: its link. Upper limits come first, then lower ones, then equations.
   */
  private final int[][] linksByKind;

  private final int[] linkOf;
  private final Buckets rowsOfLink;
  private double[] linkPrices = new double[0];

  /** All columns must have both bounds. */
  public PricedLinks(Model model, Partition blocks, Session session) {
    this.model = model;
    this.session = session;
    division = new Division(model, blocks);
    links = model.rows().select(blocks.linkingRows());
    pieces = new Piece[blocks.count];
    session.workers.run(
        pieces.length, block -> pieces[block] = division.piece(block, session.options));
    session.driver.poll();
    networks = Arrays.stream(pieces).map(piece -> NetworkBlock.of(piece.model)).toList();
    columns = IntStream.range(0, pieces.length).mapToObj(division::columnsOf).toArray(int[][]::new);
    linksByKind =
        new int[][] {
          linksThat(link -> !links.isFixed(link) && Double.isFinite(links.upper[link])),
          linksThat(link -> !links.isFixed(link) && Double.isFinite(links.lower[link])),
          linksThat(links::isFixed)
        };
    linkOf = Arrays.stream(linksByKind).flatMapToInt(Arrays::stream).toArray();
    rowsOfLink = Buckets.of(links.count(), linkOf);
  }

  private int[] linksThat(IntPredicate test) {
    return IntStream.range(0, links.count()).filter(test).toArray();
  }

  /** A stop is a status, once each block has been solved alone. */
  public Verdict solve(Algorithm method, double gap) {
    Verdict[] alone = answers(block -> pieces[block].model.costs(), new Poll(session.driver));
    for (int block = 0; block < alone.length; block++) {
      if (alone[block].status == Status.INFEASIBLE) {
        int culprit = block;
        return join(
            Status.INFEASIBLE,
            new double[model.columns().count()],
            new double[links.count()],
            other -> other == culprit ? alone[other].y : new double[alone[other].y.length],
            gap);
      }
    }
    Relaxed outcome =
        Relaxation.of(this)
            .withRows(Vectors.select(links.upper, linksByKind[0]), 0, Double.POSITIVE_INFINITY)
            .withRows(Vectors.select(links.lower, linksByKind[1]), Double.NEGATIVE_INFINITY, 0)
            .withRows(
                Vectors.select(links.upper, linksByKind[2]),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY)
            .withCeiling(ceiling())
            .solve(session, method, new double[linkOf.length]);
    prepare(outcome.prices);
    Verdict[] last =
        answers(
            block ->
                outcome.status == Status.INFEASIBLE
                    ? Costs.linear(pieces[block].tolls(linkPrices))
                    : pieces[block].costsAt(linkPrices),
            Poll.NEVER);
    return join(
        outcome.status,
        outcome.point.toDense(model.columns().count()),
        linkPrices,
        block -> last[block].y,
        gap);
  }

  /** No point within the bounds costs more. */
  private double ceiling() {
    double[] far = model.columns().farthest();
    Costs costs = model.costs();
    return new Costs(
            costs.constant,
            Arrays.stream(costs.linear).map(Math::abs).toArray(),
            costs.diagonal,
            Matrices.map(costs.cross, Math::abs))
        .value(far);
  }

  private Verdict join(
      Status status, double[] x, double[] prices, IntFunction<double[]> duals, double gap) {
    return division.join(
        status, block -> Vectors.select(x, columns[block]), duals, Vectors.times(-1, prices), gap);
  }

  private Verdict[] answers(IntFunction<Costs> costs, Poll poll) {
    Verdict[] answers = new Verdict[pieces.length];
    session.workers.run(
        answers.length, block -> answers[block] = answer(block, costs.apply(block), poll));
    return answers;
  }

  private Verdict answer(int block, Costs costs, Poll poll) {
    poll.run();
    Piece piece = pieces[block];
    return networks
        .get(block)
        .flatMap(network -> network.solve(costs, poll))
        .orElseGet(() -> piece.solve(piece.model.withCosts(costs), poll));
  }

  /** The relaxation needs a block, even of a model with no columns. */
  @Override
  public int count() {
    return Math.max(1, pieces.length);
  }

  @Override
  public void prepare(double[] prices) {
    linkPrices = new double[links.count()];
    for (int row = 0; row < prices.length; row++) {
      linkPrices[linkOf[row]] += prices[row];
    }
  }

  @Override
  public void solve(int block, double[] prices, Solution solution) {
    if (block == pieces.length) {
      solution.cost(model.costs().constant);
      return;
    }
    Piece piece = pieces[block];
    double[] x = answer(block, piece.costsAt(linkPrices), Poll.NEVER).x;
    solution.cost(piece.model.costs().value(x));
    double[] use = Matrices.times(piece.links, x);
    for (int k = 0; k < use.length; k++) {
      for (int place = rowsOfLink.start(piece.rows[k]);
          use[k] != 0 && place < rowsOfLink.end(piece.rows[k]);
          place++) {
        solution.use(rowsOfLink.item(place), use[k]);
      }
    }
    for (int j = 0; j < x.length; j++) {
      if (x[j] != 0) {
        solution.set(columns[block][j], x[j]);
      }
    }
  }
}
