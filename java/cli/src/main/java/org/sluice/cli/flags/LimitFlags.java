package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.require;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.io.json.JsonText;
import picocli.CommandLine.Option;

/** The options that set any method's accuracy, limits and resources. */
public final class LimitFlags {
  @Option(names = "--gap", paramLabel = "GAP", description = "The relative gap. Default: 1e-6.")
  @Nullable Double gap;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Stop solving after this.")
  @Nullable Double timeLimit;

  @Option(names = "--max-iterations", paramLabel = "N", description = "Stop after this many.")
  @Nullable Integer maxIterations;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  @Nullable Integer threads;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "auto (default), openblas, mkl or java.")
  Backend backend = Backend.AUTO;

  public SolveOptions options() {
    SolveOptions options = SolveOptions.defaults().withBackend(backend);
    if (timeLimit != null) {
      require(timeLimit >= 0, "--time-limit", "at least 0", timeLimit);
      options = options.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
    }
    try {
      options = gap == null ? options : options.withGap(gap);
      options = maxIterations == null ? options : options.withMaxIterations(maxIterations);
      return threads == null ? options : options.withThreads(threads);
    } catch (IllegalArgumentException e) {
      throw UsageException.of(e);
    }
  }

  /** Records the options that were given, beyond the gap. */
  public void addTo(JsonText json) {
    json.add("backend", backend);
    addIfGiven(json, "timeLimit", timeLimit);
    addIfGiven(json, "maxIterations", maxIterations);
    addIfGiven(json, "threads", threads);
  }

  private static void addIfGiven(JsonText json, String key, @Nullable Number value) {
    if (value != null) {
      json.add(key, value.doubleValue());
    }
  }
}
