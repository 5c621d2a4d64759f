package org.sluice.cli;

import static org.sluice.cli.UsageException.refuse;
import static org.sluice.cli.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.routing.PathGeneration;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.io.FlowFiles;
import org.sluice.io.result.JsonText;
import picocli.CommandLine.Option;

/** The options that choose a method and set its accuracy, limits and resources. */
final class SolverFlags {
  static final List<String> METHODS = List.of("auto", "interior-point", "paths");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default), interior-point or paths.")
  String method = "auto";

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

  @Option(
      names = "--preconditioner",
      paramLabel = "NAME",
      description = "Of the interior point: hybrid (default), or series, which needs less memory.")
  InteriorPoint.@Nullable Preconditioner preconditioner;

  @Option(
      names = "--series-order",
      paramLabel = "N",
      description = "The power at which the preconditioner's series ends. Default: 0.")
  @Nullable Integer seriesOrder;

  SolveOptions options() {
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
      throw asUsage(e);
    }
  }

  FlowSolver flowSolver() {
    return switch (chosenMethod()) {
      case "auto" -> FlowSolver.auto();
      case "paths" -> FlowSolver.of(PathGeneration.create());
      default -> interiorPoint();
    };
  }

  /** The method for pairs, with the stored result in {@code start} read if one is given. */
  RoutingSolver routingSolver(@Nullable Path start) throws IOException {
    String chosen = chosenMethod();
    if (start != null) {
      refuse(
          chosen.equals("interior-point"),
          "--start",
          "the method paths",
          "the other options ask for interior-point");
      return PathGeneration.create().withStart(FlowFiles.readStart(start));
    }
    return switch (chosen) {
      case "auto" -> RoutingSolver.auto();
      case "paths" -> PathGeneration.create();
      default -> RoutingSolver.of(interiorPoint());
    };
  }

  /** Under auto, an option of the interior point chooses that method. */
  private String chosenMethod() {
    require(METHODS.contains(method), "--method", "auto, interior-point or paths", method);
    if (preconditioner == null && seriesOrder == null) {
      return method;
    }
    String option = preconditioner == null ? "--series-order" : "--preconditioner";
    refuse(method.equals("paths"), option, "the method interior-point", "--method is paths");
    return "interior-point";
  }

  private InteriorPoint interiorPoint() {
    InteriorPoint solver = InteriorPoint.create();
    solver = preconditioner == null ? solver : solver.withPreconditioner(preconditioner);
    try {
      return seriesOrder == null ? solver : solver.withSeriesOrder(seriesOrder);
    } catch (IllegalArgumentException e) {
      throw asUsage(e);
    }
  }

  /** The library's message starts with the option's name in camel case. */
  private static UsageException asUsage(IllegalArgumentException refusal) {
    String message = String.valueOf(refusal.getMessage());
    StringBuilder flag = new StringBuilder("--");
    int end = Math.max(0, message.indexOf(' '));
    for (int at = 0; at < end; at++) {
      char letter = message.charAt(at);
      flag.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
    }
    return new UsageException(flag + message.substring(end));
  }

  /** Records the options that were given, beyond the gap. */
  JsonText addTo(JsonText json) {
    json.add("method", method).add("backend", backend);
    addIfGiven(json, "timeLimit", timeLimit);
    addIfGiven(json, "maxIterations", maxIterations);
    addIfGiven(json, "threads", threads);
    addIfGiven(json, "seriesOrder", seriesOrder);
    return preconditioner == null ? json : json.add("preconditioner", preconditioner);
  }

  private static void addIfGiven(JsonText json, String key, @Nullable Number value) {
    if (value != null) {
      json.add(key, value.doubleValue());
    }
  }
}
