package org.sluice.nonsmooth.loop;

import java.util.Optional;
import org.sluice.Status;

/** Chooses the direction, and when to stop. It may reset the bundle and solve again. */
public interface Control {
  /** A direction to search, or how the run ends. */
  sealed interface Verdict {}

  record Go(Direction direction) implements Verdict {}

  record Stop(Status status) implements Verdict {}

  Verdict aim(Bundle bundle);

  /** Hears of a step before the bundle takes it. */
  default void learn(Bundle bundle, Direction direction, Step step) {}

  /** Returns how a run ends whose step has gone nowhere and found no cut, if it does. */
  default Optional<Status> whenStuck() {
    return Optional.of(Status.STALLED);
  }
}
