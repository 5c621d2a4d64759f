package org.sluice.block.ascent;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sluice.Status;
import org.sluice.block.general.Diagnosis;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Driver;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/** The one loop of coordinate ascent. An iteration relaxes as many blocks of rows as there are. */
final class Sweeps {
  /** A check follows after this share of all sweeps so far. */
  private static final double CHECK_SHARE = 0.05;

  /**
   * The first sweep at which a violation that does not halve casts doubt. Each later one is twice
   * that.
   */
  private static final int FIRST_DOUBT = 64;

  /**
   * A block is solved by at most so many passes over its rows, and exactly if they leave this share
   * of its residual.
   */
  private static final int MOST_PASSES = 1000;

  private static final double SOLVED = 1e-9;

  private final Response response;
  private final Schedule schedule;
  private final Session session;
  private final Supplier<Verdict> check;
  private final int[][] blocks;
  private final int[] blockOfRow;
  private final @Nullable Southwell southwell;
  private final Response.Listener listener;
  private boolean hasMoved;
  private boolean isOutOfReach;

  /** Takes what checks the response as it stands. */
  Sweeps(Response response, Schedule schedule, Session session, Supplier<Verdict> check) {
    this.response = response;
    this.schedule = schedule;
    this.session = session;
    this.check = check;
    blocks = schedule.cover(response.y.length);
    blockOfRow = new int[response.y.length];
    for (int block = 0; block < blocks.length; block++) {
      for (int row : blocks[block]) {
        blockOfRow[row] = block;
      }
    }
    southwell = schedule.isGreedy() ? new Southwell(response) : null;
    listener = southwell == null ? (column, amount) -> {} : southwell;
  }

  /**
   * A stop is a status. Prices that run off are no proof, so once in doubt it asks for a {@link
   * Diagnosis}.
   */
  Verdict run() {
    Driver driver = session.driver;
    double gap = session.options.gap();
    double doubtedViolation = Double.POSITIVE_INFINITY;
    boolean isDiagnosed = false;
    hasMoved = true;
    try {
      for (int sweeps = 0, nextDoubt = FIRST_DOUBT; ; ) {
        response.refresh();
        Verdict now = check.get();
        double violation = now.checked.infeasibility();
        driver.report(now.checked.objective(), now.checked.bound(), violation);
        if (now.checked.distance(gap) <= 1) {
          return now.as(Status.OPTIMAL);
        }
        boolean isDoubtful =
            isOutOfReach || !hasMoved || (sweeps >= nextDoubt && violation > doubtedViolation / 2);
        if (isDoubtful && !isDiagnosed && violation > Tolerance.ofRows(gap)) {
          isDiagnosed = true;
          Optional<Verdict> proof = Diagnosis.of(now.model.withoutCosts(), session);
          if (proof.isPresent()) {
            return proof.get();
          }
        }
        if (!hasMoved || !Double.isFinite(violation)) {
          return now;
        }
        doubtedViolation = sweeps >= nextDoubt ? violation : doubtedViolation;
        nextDoubt = sweeps >= nextDoubt ? 2 * sweeps : nextDoubt;
        for (int until = sweeps + 1 + (int) (CHECK_SHARE * sweeps); sweeps < until; sweeps++) {
          driver.beginIteration();
          sweep();
        }
      }
    } catch (CancellationException stop) {
      return check.get().as(driver.stopStatus(stop));
    }
  }

  private void sweep() {
    hasMoved = false;
    if (southwell != null) {
      southwell.refresh();
    }
    for (int turn = 0; turn < blocks.length; turn++) {
      relax(blocks[southwell == null ? turn : blockOfRow[southwell.worst()]]);
    }
  }

  private void relax(int[] block) {
    double[] before = schedule.relaxation() == 1 ? response.y : Vectors.select(response.y, block);
    double first = pass(block);
    double enough = Math.max(SOLVED, schedule.blockShare()) * first;
    double residual = first;
    for (int passes = 1; block.length > 1 && passes < MOST_PASSES && residual > enough; passes++) {
      residual = pass(block);
    }
    if (schedule.relaxation() != 1) {
      stretch(block, Vectors.plus(Vectors.select(response.y, block), -1, before));
    }
  }

  /** Steps on each row, and returns the largest residual that it met. */
  private double pass(int[] block) {
    double largest = 0;
    for (int row : block) {
      session.driver.poll();
      double activity = response.activity(row, 0);
      double target = response.target(row, activity);
      if (Math.abs(target - activity) > Step.ROUNDING * Math.max(1, Math.abs(target))) {
        largest = Math.max(largest, Math.abs(target - activity));
        double size = schedule.step().size(response, row, activity, target);
        isOutOfReach |= Double.isInfinite(size);
        raise(row, Double.isInfinite(size) ? 0 : Math.copySign(size, target - activity));
      }
    }
    return largest;
  }

  /**
   * The whole change is shortened so that no price passes 0, since clipping some might lower the
   * dual function.
   */
  private void stretch(int[] block, double[] change) {
    double more = schedule.relaxation() - 1;
    for (int i = 0; i < block.length && more > 0; i++) {
      if (change[i] != 0
          && !response.model.rows().isFixed(block[i])
          && response.y[block[i]] * change[i] <= 0) {
        more = Math.min(more, Math.abs(response.y[block[i]] / change[i]));
      }
    }
    for (int i = 0; i < block.length; i++) {
      double step = more * change[i];
      raise(block[i], Math.copySign(Math.min(Math.abs(step), response.room(block[i], step)), step));
    }
  }

  private void raise(int row, double step) {
    if (response.y[row] + step != response.y[row]) {
      hasMoved = true;
      response.raise(row, step, listener);
    }
    if (southwell != null) {
      southwell.relaxed(row);
    }
  }
}
