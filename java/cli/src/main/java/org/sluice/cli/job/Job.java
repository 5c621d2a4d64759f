package org.sluice.cli.job;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.flow.Network;

/** An instance as read, with the method that is to solve it. */
public interface Job {
  /** The size of the instance, for people to read. */
  String sizes();

  /** Whether the file maximizes, so that its objective is the negative of the problem's. */
  default boolean maximizes() {
    return false;
  }

  /** The network that the answer is on, if it is on one. */
  default @Nullable Network network() {
    return null;
  }

  /** What was assumed or left out in reading. */
  default List<String> warnings() {
    return List.of();
  }

  /** Solves the problem; {@code read} is the time that the input took. */
  Outcome solve(SolveOptions options, Duration read);
}
