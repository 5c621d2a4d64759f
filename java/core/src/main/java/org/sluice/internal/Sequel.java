package org.sluice.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.sluice.Result;
import org.sluice.SolveOptions;
import org.sluice.Status;

/** A method that goes on from where another ended, within the same limits. */
public final class Sequel {
  public static final String NO_VERTEX =
      "an optimum is at a vertex only if all costs are linear, but some are quadratic";

  /** For each variable. */
  private static final int RESCUE_PIVOTS = 10;

  private static final Set<String> AT_VERTEX = Set.of("partitioning", "network-simplex");

  private Sequel() {}

  /**
   * Tells whether pivots are to follow a run. Any other status is a limit, or says that there is no
   * optimum.
   */
  public static boolean leadsOn(Result first, boolean onlyIfStalled) {
    return first.status() == Status.STALLED
        || (first.status() == Status.OPTIMAL
            && !onlyIfStalled
            && !AT_VERTEX.contains(first.method()));
  }

  /**
   * Returns the options of an attempt that nobody asked for, on a problem with so many variables.
   */
  public static SolveOptions ofRescue(Result first, SolveOptions options, int variables) {
    SolveOptions left = leftAfter(first, options);
    return left.maxIterations().isPresent()
        ? left
        : left.withMaxIterations(
            (int) Math.min(Integer.MAX_VALUE, RESCUE_PIVOTS * (100L + variables)));
  }

  /** Tells whether a run has proved something. */
  public static boolean settles(Result run) {
    return EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED).contains(run.status());
  }

  /** Returns a vector with 0 for what is not finite. */
  public static double[] finite(double[] vector) {
    return Arrays.stream(vector).map(entry -> Double.isFinite(entry) ? entry : 0).toArray();
  }

  /** Returns the options with what a run has left of their limits. */
  public static SolveOptions leftAfter(Result first, SolveOptions options) {
    SolveOptions next = leftAfter(first.elapsed(), options);
    if (options.maxIterations().isPresent()) {
      next =
          next.withMaxIterations(
              Math.max(0, options.maxIterations().getAsInt() - first.iterations()));
    }
    return next;
  }

  /** Returns the options with what is left of their time. */
  public static SolveOptions leftAfter(Duration spent, SolveOptions options) {
    if (options.timeLimit().isEmpty()) {
      return options;
    }
    Duration left = options.timeLimit().get().minus(spent);
    return options.withTimeLimit(left.isNegative() ? Duration.ZERO : left);
  }

  /** Returns what both used. */
  public static Run of(Result first, Result second) {
    return new Run(
        first.method().equals(second.method())
            ? first.method()
            : first.method() + "+" + second.method(),
        first.backend(),
        first.threads(),
        first.iterations() + second.iterations(),
        first.elapsed().plus(second.elapsed()));
  }
}
