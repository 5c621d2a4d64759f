package org.sluice.cli;

import org.sluice.Status;

/** The exit codes, which scripts rely on. */
final class ExitCode {
  static final int SUCCESS = 0;
  static final int OUR_FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int NO_OPTIMUM = 3;
  static final int STOPPED = 4;
  static final int CHECK_FAILED = 5;

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, CONVERGED, STATIONARY -> SUCCESS;
      case INFEASIBLE, UNBOUNDED -> NO_OPTIMUM;
      case TIME_LIMIT, ITERATION_LIMIT, INTERRUPTED, CANCELLED, STALLED -> STOPPED;
    };
  }
}
