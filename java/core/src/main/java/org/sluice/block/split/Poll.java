package org.sluice.block.split;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.Driver;

/** Lets a task in the caller's JVM notice a stop. A serialized copy never does. */
final class Poll implements Runnable, Serializable {
  static final Poll NEVER = new Poll(null);

  private static final long serialVersionUID = 1;

  private final transient @Nullable Driver driver;

  Poll(@Nullable Driver driver) {
    this.driver = driver;
  }

  @Override
  public void run() {
    if (driver != null) {
      driver.poll();
    }
  }
}
