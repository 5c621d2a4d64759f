package org.sluice.io.result;

import java.time.Duration;
import org.sluice.Result;
import org.sluice.Status;
import org.sluice.io.json.JsonText;

/**
 * The outcome of a run, as {@code --json} prints it and {@code summary.json} holds it. Status and
 * figures are those of the file; {@code run} gives the method, backend and threads.
 */
public record Summary(
    Status status,
    Figures figures,
    boolean maximizes,
    Result run,
    int iterations,
    Duration read,
    Duration solve) {

  /** Adds the members to an object, and returns it. */
  public JsonText addTo(JsonText json) {
    return figures
        .addTo(json.add("status", status), maximizes)
        .add("iterations", iterations)
        .add("method", run.method())
        .add("backend", run.backend())
        .add("threads", run.threads())
        .add("seconds", new JsonText().add("read", seconds(read)).add("solve", seconds(solve)));
  }

  private static double seconds(Duration duration) {
    return duration.toNanos() / 1e9;
  }
}
