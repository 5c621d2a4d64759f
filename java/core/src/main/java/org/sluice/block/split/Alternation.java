package org.sluice.block.split;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.BlockRunner;
import org.sluice.block.model.Checked;
import org.sluice.block.model.Limits;
import org.sluice.internal.Driver;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;

/** The one loop of the splittings: the market sets prices, and all blocks answer them at once. */
public final class Alternation {
  public static final int ITERATION_BUDGET = 20_000;

  /**
   * Once the linking rows hold, a check follows after this many iterations, or this share of all so
   * far.
   */
  private static final int CHECK_EVERY = 10;

  private static final double CHECK_SHARE = 0.1;

  /** The method aims this far inside the gap, so that any other sum agrees. */
  private static final double MARGIN = 0.9;

  /**
   * The first iteration at which a violation that does not halve casts doubt. Each later one is
   * twice that.
   */
  private static final int FIRST_DOUBT = 32;

  private final BlockRunner.Loaded<Share> blocks;
  private final Limits links;
  private final Settings settings;
  private final Driver driver;
  private final Poll poll;
  private final double gap;
  private final Market market;
  private final List<int[]> rows;
  private final Assessor assessor;
  private List<Reports.Step> steps = List.of();
  private Assessor.Claim claim;
  private double bound = Double.NaN;
  private int nextCheck;
  private int nextDoubt = FIRST_DOUBT;
  private double doubtedViolation = Double.POSITIVE_INFINITY;
  private double[] reviewedPrices;

  private Alternation(
      BlockRunner.Loaded<Share> blocks,
      Limits links,
      Settings settings,
      Driver driver,
      double gap) {
    this.blocks = blocks;
    this.links = links;
    this.settings = settings;
    this.driver = driver;
    this.gap = gap;
    poll = new Poll(driver);
    market = new Market(links, settings.kind());
    rows = blocks.ask(block -> block.piece().rows);
    assessor = new Assessor(blocks, rows, links);
    reviewedPrices = market.prices();
    claim = assessor.ofBound(market.prices(), false);
  }

  /** A stop is a status. */
  public static Outcome solve(
      Pieces pieces, Settings settings, SolveOptions options, Driver driver) {
    try (BlockRunner.Loaded<Share> blocks =
        pieces
            .runner()
            .load(
                pieces.count(),
                shares(pieces.loader(), pieces.links(), settings.kind(), settings.relaxation()),
                options)) {
      Backend backend =
          blocks.ask(Share::backend).stream()
              .max(Comparator.comparing(used -> used == Backend.JAVA))
              .orElse(Backend.JAVA);
      var loop = new Alternation(blocks, pieces.links(), settings, driver, options.gap());
      Status status;
      try {
        status = loop.run();
      } catch (CancellationException stop) {
        status = driver.stopStatus(stop);
        loop.claim = loop.assessor.ofBound(loop.market.prices(), status == Status.ITERATION_LIMIT);
      }
      return loop.assessor.conclude(status, loop.claim, backend, pieces.sink());
    }
  }

  private static BlockRunner.Loader<Share> shares(
      BlockRunner.Loader<Piece> pieces, Limits links, Kind kind, double relaxation) {
    return block -> new Share(pieces.load(block), kind, relaxation, links);
  }

  private Status run() {
    Poll stop = poll;
    List<Reports.Start> starts = blocks.change(block -> block.start(stop));
    steps = starts.stream().map(Reports.Start::step).toList();
    if (isInfeasibleAtOnce(starts)) {
      return Status.INFEASIBLE;
    }
    Penalties penalties = firstPenalties(starts);
    setPenalties(penalties);
    while (true) {
      double[] before = market.prices();
      market.clear(assessor.sum(steps, Reports.Step::offer));
      double[] use = assessor.sum(steps, Reports.Step::use);
      Optional<Status> end = judge(links.violation(use), before);
      if (end.isPresent()) {
        return end.get();
      }
      driver.beginIteration();
      double[] prices = market.prices();
      steps = blocks.change(block -> block.step(prices, stop));
      if (settings.penalty() == 0 && penalties.isDue(driver.iterations())) {
        review(penalties, use);
      }
    }
  }

  /** A block may be infeasible alone, or a linking row that no block is in. */
  private boolean isInfeasibleAtOnce(List<Reports.Start> starts) {
    OptionalInt block =
        IntStream.range(0, starts.size())
            .filter(k -> starts.get(k).status() == Status.INFEASIBLE)
            .findFirst();
    double[] counts = assessor.sum(starts, Reports.Start::counts);
    double[] ray =
        IntStream.range(0, counts.length)
            .mapToDouble(
                row ->
                    counts[row] == 0 && links.violation(row, 0) > Tolerance.ofRows(0)
                        ? -links.clamp(row, 0)
                        : 0)
            .toArray();
    Optional<Assessor.Claim> proof =
        block.isPresent()
            ? Optional.of(assessor.ofBlock(block.getAsInt()))
            : Vectors.largestMagnitude(ray) > 0 ? assessor.refute(ray, poll) : Optional.empty();
    claim = proof.orElse(claim);
    return proof.isPresent();
  }

  private Penalties firstPenalties(List<Reports.Start> starts) {
    double[] counts = assessor.sum(starts, Reports.Start::counts);
    double[] squares = assessor.sum(starts, Reports.Start::squares);
    Arrays.setAll(squares, row -> settings.penalty() > 0 ? 1 : squares[row] / counts[row]);
    double typical =
        starts.stream().mapToDouble(Reports.Start::costs).sum()
            / starts.stream().mapToDouble(Reports.Start::values).sum();
    return new Penalties(
        settings.penalty() > 0
            ? settings.penalty()
            : typical > 0 && Double.isFinite(typical) ? typical : 1,
        squares);
  }

  private void setPenalties(Penalties penalties) {
    double base = penalties.base();
    double[] byRow = penalties.byRow();
    market.setResponse(blocks.change(block -> block.setPenalties(base, byRow)), rows);
  }

  /** It comes between the blocks' step and the market's, where the centres are not yet shifted. */
  private void review(Penalties penalties, double[] use) {
    double ofCentres =
        blocks.change(Share::distanceMoved).stream().mapToDouble(Double::doubleValue).sum();
    double[] violations =
        IntStream.range(0, use.length)
            .mapToDouble(row -> Math.max(0, links.violation(row, use[row]) - Tolerance.ofRows(gap)))
            .toArray();
    penalties.review(
        market.size(Vectors.plus(market.prices(), -1, reviewedPrices)), ofCentres, violations);
    reviewedPrices = market.prices();
    setPenalties(penalties);
  }

  private Optional<Status> judge(double violation, double[] earlierPrices) {
    int iteration = driver.iterations();
    driver.report(steps.stream().mapToDouble(Reports.Step::cost).sum(), bound, violation);
    if (!Double.isFinite(violation)) {
      return Optional.of(Status.STALLED);
    }
    if (violation <= MARGIN * Tolerance.ofRows(gap) && iteration >= nextCheck) {
      nextCheck = iteration + Math.max(CHECK_EVERY, (int) (CHECK_SHARE * iteration));
      if (isOptimal(false) || isOptimal(true)) {
        return Optional.of(Status.OPTIMAL);
      }
    }
    if (iteration < nextDoubt) {
      return Optional.empty();
    }
    nextDoubt *= 2;
    boolean isStuck = violation > Math.max(doubtedViolation / 2, Tolerance.ofRows(gap));
    doubtedViolation = violation;
    Optional<Assessor.Claim> proof =
        isStuck
            ? assessor.refute(Vectors.plus(market.prices(), -1, earlierPrices), poll)
            : Optional.empty();
    claim = proof.orElse(claim);
    return proof.map(found -> Status.INFEASIBLE);
  }

  private boolean isOptimal(boolean solvesAgain) {
    claim = assessor.ofBound(market.prices(), solvesAgain);
    Checked checked = assessor.check(claim, poll);
    bound = checked.bound();
    return checked.distance(gap) <= MARGIN;
  }
}
