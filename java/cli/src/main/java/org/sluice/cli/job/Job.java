package org.sluice.cli.job;

import java.time.Duration;
import org.sluice.SolveOptions;
import org.sluice.cli.display.Words;
import org.sluice.flow.Network;

/** An instance as read, with the method that is to solve it. */
public interface Job {
  Network problem();

  /** The size of the instance, for people to read. */
  default String sizes() {
    return Words.of(problem());
  }

  /** Whether the file maximizes, so that its objective is the negative of the problem's. */
  boolean maximizes();

  /** Solves the problem; {@code read} is the time that the input took. */
  Outcome solve(SolveOptions options, Duration read);
}
