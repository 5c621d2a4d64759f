package org.sluice.flow.nodearc;

import org.jspecify.annotations.Nullable;
import org.sluice.kernel.NetworkBlocks;
import org.sluice.kernel.NetworkSchur;

/**
 * Chooses how the kernel preconditions the Schur complement. Castro's series costs nothing to set
 * up, and fails as the optimum nears. The hybrid leaves it for {@link TightLinks} once it takes
 * more steps in one iteration than they would cost. All is counted, not timed, so runs repeat
 * exactly.
 */
final class SchurSolver {
  private enum Level {
    SERIES,
    /** Exact on the tight links, but for the arcs that hardly matter to them. */
    TRIMMED,
    /** Exact on the tight links, from nearly all their arcs. */
    FULL
  }

  /** The steps that the series always gets in an iteration, before the other way is priced. */
  private static final int LEAST_PATIENCE = 25;

  /** The steps of one solve after which trimming is blamed. */
  private static final int TRIMMED_PATIENCE = 60;

  /** A solve goes on at most this long at one level, and then counts as it is. */
  private static final int MOST_STEPS = 1000;

  private final NetworkBlocks network;
  private final NetworkSchur kernel;
  private final boolean hybrid;
  private final int seriesOrder;
  private Level level = Level.SERIES;
  private double[] scaling = {};

  // Since the last factorization.
  private int seriesSteps;
  private @Nullable TightLinks tight;

  SchurSolver(NetworkBlocks network, NetworkSchur kernel, boolean hybrid, int seriesOrder) {
    this.network = network;
    this.kernel = kernel;
    this.hybrid = hybrid;
    this.seriesOrder = seriesOrder;
  }

  /** As {@link NetworkSchur#factorize}. The array must stay as it is while solves go on. */
  void factorize(double[] scaling) {
    this.scaling = scaling;
    seriesSteps = 0;
    tight = null;
    kernel.factorize(scaling);
    use(level);
  }

  /** As {@link NetworkSchur#solve}, but tells whether the solve ended by itself. */
  boolean solve(double[] rightHandSide, double[] solution, double[] tolerance) {
    if (hybrid && level == Level.SERIES) {
      if (solveBySeries(rightHandSide, solution, tolerance)) {
        return true;
      }
      use(Level.TRIMMED);
    }
    if (level == Level.TRIMMED) {
      if (kernel.solve(rightHandSide, solution, tolerance, TRIMMED_PATIENCE) < TRIMMED_PATIENCE) {
        return true;
      }
      tight = null;
      use(Level.FULL);
    }
    return kernel.solve(rightHandSide, solution, tolerance, MOST_STEPS) < MOST_STEPS;
  }

  private boolean solveBySeries(double[] rightHandSide, double[] solution, double[] tolerance) {
    while (true) {
      double patience = seriesSteps < LEAST_PATIENCE ? LEAST_PATIENCE : tight().steps();
      int allowed = (int) Math.min(MOST_STEPS, patience) - seriesSteps;
      if (allowed <= 0) {
        return false;
      }
      int steps = kernel.solve(rightHandSide, solution, tolerance, allowed);
      seriesSteps += steps;
      if (steps < allowed) {
        return true;
      }
    }
  }

  private void use(Level next) {
    level = next;
    if (level == Level.SERIES) {
      kernel.useSeries(seriesOrder);
    } else {
      kernel.useExactPart(tight().threshold);
    }
  }

  private TightLinks tight() {
    if (tight == null) {
      tight = new TightLinks(network, kernel.factorEntries(), scaling, level != Level.FULL);
    }
    return tight;
  }
}
