package org.sluice.block.split;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sluice.Backend;
import org.sluice.Status;
import org.sluice.block.BlockProblem;
import org.sluice.block.BlockRunner;
import org.sluice.block.model.Checked;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Refutation;
import org.sluice.internal.Vectors;

/** Has the blocks check themselves, and adds the linking rows' part. */
final class Assessor {
  /** Prices below this share of a ray's largest may be noise. */
  private static final double NOISE = 1e-4;

  private static final double[] NONE = {};

  /** A question whose answer can be reported again at the end. */
  interface Proof extends Serializable {
    Reports.Figures of(Share block, Poll poll);
  }

  /** The linking rows' duals, and what each block adds to them. */
  static final class Claim {
    final double[] linkDuals;
    final Proof proof;

    Claim(double[] linkDuals, Proof proof) {
      this.linkDuals = linkDuals;
      this.proof = proof;
    }
  }

  private final BlockRunner.Loaded<Share> blocks;
  private final List<int[]> rows;

  /** The linking rows, with no columns. */
  private final Model links;

  Assessor(BlockRunner.Loaded<Share> blocks, List<int[]> rows, Limits limits) {
    this.blocks = blocks;
    this.rows = rows;
    links = new Model(Costs.linear(NONE), Matrices.zero(limits.count(), 0), limits, Limits.free(0));
  }

  /** Adds up a vector of each block, in the blocks' order wherever they live. */
  <R> double[] sum(List<R> reports, Function<R, double[]> vector) {
    double[] sum = new double[links.rows().count()];
    for (int block = 0; block < reports.size(); block++) {
      double[] own = vector.apply(reports.get(block));
      int[] places = rows.get(block);
      for (int k = 0; k < own.length; k++) {
        sum[places[k]] += own[k];
      }
    }
    return sum;
  }

  Claim ofBound(double[] prices, boolean solvesAgain) {
    double[] duals = links.rows().withRightSigns(Vectors.times(-1, prices));
    double[] valid = Vectors.times(-1, duals);
    return new Claim(duals, (block, poll) -> block.check(valid, solvesAgain, poll));
  }

  /** The first solve of this block has proved it infeasible. */
  Claim ofBlock(int number) {
    double[] zero = new double[links.rows().count()];
    return new Claim(
        zero, (block, poll) -> block.refute(block.piece().number == number ? NONE : zero, poll));
  }

  /**
   * Returns a certificate if the blocks must use more than the limits allow, weighted by a drift of
   * prices.
   */
  Optional<Claim> refute(double[] drift, Poll poll) {
    double largest = Vectors.largestMagnitude(drift);
    double[] duals =
        links
            .rows()
            .withRightSigns(
                Arrays.stream(drift)
                    .map(price -> Math.abs(price) > NOISE * largest ? -price / largest : 0)
                    .toArray());
    double[] ray = Vectors.times(-1, duals);
    List<Refutation> parts =
        blocks.ask(block -> block.piece().refutation(block.refute(ray, poll).duals(), ray));
    return parts.stream().reduce(Refutation.of(links, duals), Refutation::plus).holds()
        ? Optional.of(new Claim(duals, (block, stop) -> block.refute(ray, stop)))
        : Optional.empty();
  }

  Checked check(Claim claim, Poll poll) {
    Proof proof = claim.proof;
    return total(claim, blocks.ask(block -> withoutVectors(proof.of(block, poll))));
  }

  /**
   * The last check, which can't be stopped. The values go to the sink if there is one, and
   * otherwise travel.
   */
  Outcome conclude(Status status, Claim claim, Backend backend, BlockProblem.@Nullable Sink sink) {
    Proof proof = claim.proof;
    List<Reports.Figures> parts =
        blocks.ask(block -> deliver(block.piece().number, proof.of(block, Poll.NEVER), sink));
    return new Outcome(status, total(claim, parts), backend, claim.linkDuals, parts);
  }

  private static Reports.Figures deliver(
      int block, Reports.Figures figures, BlockProblem.@Nullable Sink sink) {
    if (sink == null) {
      return figures;
    }
    try {
      sink.accept(block, figures.values().clone(), figures.duals().clone());
    } catch (IOException e) {
      throw new UncheckedIOException(
          "the values of block " + block + " can't be stored: " + e.getMessage(), e);
    }
    return withoutVectors(figures);
  }

  private static Reports.Figures withoutVectors(Reports.Figures figures) {
    return new Reports.Figures(figures.checked(), figures.use(), NONE, NONE);
  }

  private Checked total(Claim claim, List<Reports.Figures> parts) {
    Checked own = Checked.of(links, NONE, claim.linkDuals);
    double violation = links.rows().violation(sum(parts, Reports.Figures::use));
    return parts.stream()
        .map(Reports.Figures::checked)
        .reduce(new Checked(0, own.bound(), violation, own.dualInfeasibility()), Checked::plus);
  }
}
