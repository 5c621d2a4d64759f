package org.sluice.block.newton;

import java.util.function.BiFunction;
import org.sluice.block.model.Model;
import org.sluice.kernel.Session;
import org.sluice.kernel.composite.StoredMatrix;

/** Chooses between one factorization and the Schur complement. */
final class Inverses {
  /**
   * An iteration's conjugate gradients take as long as this many operations for each entry of A.
   */
  private static final double FLOPS_PER_ENTRY = 5e4;

  /** The blocks must take less than this share of the whole factorization's work. */
  private static final double WORTHWHILE = 0.1;

  /** With fewer rows even a dense factor costs less than a search for blocks. */
  private static final int FEW_ROWS = 500;

  private Inverses() {}

  static Inverse choose(Session session, Model model, int[] kept, Plan plan) {
    StoredMatrix a = model.matrix();
    BiFunction<StoredMatrix, int[], SaddlePoint> analyze =
        (rows, border) ->
            new SaddlePoint(
                session.kernels(), rows, model.costs().cross, kept, border, session.driver::poll);
    return switch (plan.preconditioner()) {
      case DIRECT -> analyze.apply(a, linkingIfLarge(a, plan));
      case HYBRID, SERIES -> new Schur(a, analyze, plan.linkingRows().get(), plan);
      case AUTO -> cheaper(a, analyze, plan);
    };
  }

  private static int[] linkingIfLarge(StoredMatrix a, Plan plan) {
    return a.rows < FEW_ROWS ? new int[0] : plan.linkingRows().get();
  }

  private static Inverse cheaper(
      StoredMatrix a, BiFunction<StoredMatrix, int[], SaddlePoint> analyze, Plan plan) {
    int[] linking = linkingIfLarge(a, plan);
    SaddlePoint whole = analyze.apply(a, linking);
    if (linking.length == 0 || whole.flops() < FLOPS_PER_ENTRY * a.value.length) {
      return whole;
    }
    var schur = new Schur(a, analyze, linking, plan);
    boolean pays = schur.flops() < WORTHWHILE * whole.flops();
    (pays ? whole : schur).close();
    return pays ? schur : whole;
  }
}
