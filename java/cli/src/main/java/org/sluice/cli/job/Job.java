package org.sluice.cli.job;

import java.time.Duration;
import org.sluice.SolveOptions;

/** An instance as read, with the method that is to solve it. */
public interface Job {
  /** The size of the instance, for people to read. */
  String sizes();

  /** Whether the file maximizes, so that its objective is the negative of the problem's. */
  default boolean maximizes() {
    return false;
  }

  /** Solves the problem; {@code read} is the time that the input took. */
  Outcome solve(SolveOptions options, Duration read);
}
