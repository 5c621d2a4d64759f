package org.sluice.cli.command;

import org.sluice.Status;

/** The exit codes, which scripts rely on. */
public final class ExitCode {
  public static final int SUCCESS = 0;
  public static final int OUR_FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_OPTIMUM = 3;
  public static final int STOPPED = 4;
  public static final int CHECK_FAILED = 5;

  private ExitCode() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, CONVERGED, STATIONARY -> SUCCESS;
      case INFEASIBLE, UNBOUNDED -> NO_OPTIMUM;
      case TIME_LIMIT, ITERATION_LIMIT, INTERRUPTED, CANCELLED, STALLED -> STOPPED;
    };
  }
}
