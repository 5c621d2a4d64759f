package org.sluice.block.interior;

import org.sluice.internal.Driver;
import org.sluice.internal.Workers;
import org.sluice.kernel.Kernels;

/** The outer loop: follows the central path, keeps the best point, and notices when it's stuck. */
public final class Descent implements AutoCloseable {
  /** What only the owner of the problem knows. */
  public interface Supervisor {
    /** Hears of each iterate, and tells whether it ends the run. */
    boolean accepts(Iterate iterate);

    /** May change the point that a step reaches, before it is measured. */
    default void amend(Iterate iterate) {}
  }

  /** Why a run ended. */
  public enum End {
    ACCEPTED,
    /** The iterates behave as if no point were feasible. A further run goes on regardless. */
    SUSPECT,
    STALLED
  }

  /** Iterations without a real fall in the infeasibility, after which the rows are in doubt. */
  private static final int SUSPECT_AFTER = 10;

  /**
   * Iterations without one in that or in the complementarity, after which nothing more will come.
   */
  private static final int STALLED_AFTER = 30;

  /** Below this relative complementarity the iterate can't move in double precision. */
  private static final double EXHAUSTED = 1e-20;

  /** Rows that hold to this share of their unit raise no doubt. */
  private static final double NEARLY_FEASIBLE = 1e-9;

  /** The growth of the products that shows duals running off along a ray. */
  private static final double DIVERGENCE = 1e4;

  private final Runnable beforeStep;
  private final PathFollowing path;
  private final Iterate iterate;
  private final Trend infeasibility = new Trend();
  private final Trend products = new Trend();
  private final double[] bestX;
  private final double[] bestY;
  private double bestError = Double.POSITIVE_INFINITY;
  private boolean suspected;

  /** Finds a starting point. Each step counts as one of the driver's iterations. */
  public Descent(
      Program program, NewtonSystem system, Kernels kernels, Workers workers, Driver driver) {
    this(
        new PathFollowing(
            new Iterate(program, StartingPoint.find(program, system, workers), kernels), system),
        driver::beginIteration);
  }

  /** Starts near a known point, as a part of one of the driver's iterations. */
  public Descent(
      Program program, NewtonSystem system, WarmStart start, Kernels kernels, Driver driver) {
    this(
        new PathFollowing(new Iterate(program, start.place(program), kernels), system),
        driver::poll);
  }

  private Descent(PathFollowing path, Runnable beforeStep) {
    this.path = path;
    this.beforeStep = beforeStep;
    iterate = path.iterate;
    bestX = iterate.x.clone();
    bestY = iterate.y.clone();
  }

  /** Steps until there is a reason to end, or the driver throws. */
  public End run(Supervisor supervisor) {
    while (true) {
      remember();
      if (supervisor.accepts(iterate)) {
        return End.ACCEPTED;
      }
      if (isStalled()) {
        return End.STALLED;
      }
      if (!suspected && looksInfeasible()) {
        suspected = true;
        return End.SUSPECT;
      }
      beforeStep.run();
      path.step(supervisor::amend);
    }
  }

  /** Returns the variables of the iterate whose larger of gap and infeasibility was least. */
  public double[] bestX() {
    return bestX;
  }

  /** Returns the duals of that iterate. */
  public double[] bestY() {
    return bestY;
  }

  /** Frees the kernel's memory. The points stay readable. */
  @Override
  public void close() {
    iterate.bounds.close();
  }

  private void remember() {
    infeasibility.add(iterate.infeasibility());
    products.add(iterate.meanProduct());
    double error = Math.max(iterate.gap(), iterate.infeasibility());
    if (error < bestError) {
      bestError = error;
      System.arraycopy(iterate.x, 0, bestX, 0, bestX.length);
      System.arraycopy(iterate.y, 0, bestY, 0, bestY.length);
    }
  }

  private boolean isStalled() {
    boolean spent = !(iterate.complementarity() > EXHAUSTED) && infeasibility.idle > 0;
    boolean moving = !spent && Double.isFinite(iterate.gap());
    return !moving || Math.min(infeasibility.idle, products.idle) >= STALLED_AFTER;
  }

  private boolean looksInfeasible() {
    boolean diverging =
        iterate.meanProduct() > DIVERGENCE * products.record
            || (iterate.lowerBound() > iterate.objective() && iterate.gap() > DIVERGENCE);
    return iterate.infeasibility() > NEARLY_FEASIBLE
        && (diverging || infeasibility.idle >= SUSPECT_AFTER);
  }

  /** Counts how long ago a figure last fell by a fifth. */
  private static final class Trend {
    double record = Double.POSITIVE_INFINITY;
    int idle;

    void add(double value) {
      idle++;
      if (value < 0.8 * record) {
        record = value;
        idle = 0;
      }
    }
  }
}
