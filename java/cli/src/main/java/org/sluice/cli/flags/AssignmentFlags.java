package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.refuse;
import static org.sluice.cli.flags.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.traffic.NewtonAssignment;
import org.sluice.flow.traffic.TrafficSolver;
import org.sluice.io.TrafficFiles;
import org.sluice.io.json.JsonText;
import picocli.CommandLine.Option;

/** The options that choose a method of {@code assign}, and its start. */
public final class AssignmentFlags {
  public static final List<String> METHODS =
      List.of("auto", "newton", "gradient-projection", "frank-wolfe", "simplicial");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default), newton, gradient-projection, frank-wolfe or simplicial.")
  String method = "auto";

  @Option(names = "--plain", description = "Of frank-wolfe: take no biconjugate directions.")
  boolean plain;

  @Option(
      names = "--start",
      paramLabel = "DIR",
      description = "Start from this stored result. Network and demand may have changed.")
  @Nullable Path start;

  /** The method, with its start read. */
  public TrafficSolver solver() throws IOException {
    require(METHODS.contains(method), "--method", "one of " + String.join(", ", METHODS), method);
    refuse(
        plain && !method.equals("frank-wolfe"),
        "--plain",
        "the method frank-wolfe",
        "--method is " + method);
    TrafficSolver solver =
        switch (method) {
          case "newton" -> NewtonAssignment.create();
          case "gradient-projection" -> TrafficSolver.gradientProjection();
          case "frank-wolfe" ->
              plain ? TrafficSolver.frankWolfe() : TrafficSolver.biconjugateFrankWolfe();
          case "simplicial" -> TrafficSolver.simplicial();
          default -> TrafficSolver.auto();
        };
    return start == null ? solver : solver.withStart(TrafficFiles.readStart(start));
  }

  /** Records the options that were given. */
  public void addTo(JsonText json) {
    json.add("method", method);
    if (plain) {
      json.add("plain", true);
    }
  }
}
