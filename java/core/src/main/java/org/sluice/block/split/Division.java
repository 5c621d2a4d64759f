package org.sluice.block.split;

import java.util.function.IntFunction;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.BlockRunner;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Partition;
import org.sluice.block.model.Refutation;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Buckets;
import org.sluice.internal.Driver;
import org.sluice.internal.IntList;
import org.sluice.internal.Vectors;

/** A whole model cut into its blocks, and the way back. */
public final class Division {
  private final Model model;
  private final int[] linking;
  private final Buckets rows;
  private final Buckets columns;
  private final int count;

  /** Each row's place in its block, and among the linking rows; -1 where it has none. */
  private final int[] placeInBlock;

  private final int[] placeInLinks;

  public Division(Model model, Partition blocks) {
    this.model = model;
    count = blocks.count;
    linking = blocks.linkingRows();
    rows = Buckets.of(count, blocks.ofRow);
    columns = Buckets.of(count, blocks.ofColumn);
    placeInLinks = Matrices.places(blocks.ofRow.length, linking);
    placeInBlock = IntList.filled(blocks.ofRow.length, -1);
    for (int place = 0; place < rows.items().length; place++) {
      placeInBlock[rows.item(place)] = place - rows.start(blocks.ofRow[rows.item(place)]);
    }
  }

  /** The blocks stay in this JVM, and a stop may break off their loading. */
  public Pieces pieces(SolveOptions options, Driver driver) {
    var poll = new Poll(driver);
    return new Pieces(
        count,
        block -> {
          poll.run();
          return piece(block, options);
        },
        model.rows().select(linking),
        BlockRunner.threads(),
        null);
  }

  Piece piece(int block, SolveOptions options) {
    int[] own = columns.members(block);
    Costs costs = model.costs().select(own);
    var part =
        new Model(
            block == 0 ? costs : costs.withLinear(0, costs.linear),
            Matrices.select(model.matrix(), placeInBlock, rows.size(block), own),
            model.rows().select(rows.members(block)),
            model.columns().select(own));
    return new Piece(
        block,
        part,
        Matrices.select(model.matrix(), placeInLinks, linking.length, own),
        options.backend(),
        options.gap());
  }

  int[] columnsOf(int block) {
    return columns.members(block);
  }

  /**
   * Puts the blocks' answers together. The status stands only if a check of the whole bears it out.
   */
  public Verdict join(Outcome outcome, double gap) {
    return join(outcome.status, outcome.values::get, outcome.duals::get, outcome.linkDuals, gap);
  }

  Verdict join(
      Status status,
      IntFunction<double[]> values,
      IntFunction<double[]> duals,
      double[] linkDuals,
      double gap) {
    double[] x = new double[model.columns().count()];
    double[] y = new double[model.rows().count()];
    Vectors.scatter(linkDuals, linking, y);
    for (int block = 0; block < count; block++) {
      Vectors.scatter(values.apply(block), columns.members(block), x);
      Vectors.scatter(duals.apply(block), rows.members(block), y);
    }
    Verdict verdict = Verdict.of(status, model, x, y);
    boolean holds =
        switch (status) {
          case OPTIMAL -> verdict.checked.distance(gap) <= 1;
          case INFEASIBLE -> Refutation.of(model, y).holds();
          default -> true;
        };
    return holds ? verdict : verdict.as(Status.STALLED);
  }
}
