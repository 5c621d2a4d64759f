package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.refuse;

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
  enum Method {
    AUTO,
    NEWTON,
    GRADIENT_PROJECTION,
    FRANK_WOLFE,
    SIMPLICIAL
  }

  public static final List<String> METHODS = Choices.of(Method.class);

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default), newton, gradient-projection, frank-wolfe or simplicial.")
  Method method = Method.AUTO;

  @Option(names = "--plain", description = "Of frank-wolfe: take no biconjugate directions.")
  boolean plain;

  @Option(
      names = "--start",
      paramLabel = "DIR",
      description = "Start from this stored result. Network and demand may have changed.")
  @Nullable Path start;

  /** The method, with its start read. */
  public TrafficSolver solver() throws IOException {
    refuse(
        plain && method != Method.FRANK_WOLFE,
        "--plain",
        "the method frank-wolfe",
        "--method is " + Choices.word(method));
    TrafficSolver solver =
        switch (method) {
          case NEWTON -> NewtonAssignment.create();
          case GRADIENT_PROJECTION -> TrafficSolver.gradientProjection();
          case FRANK_WOLFE ->
              plain ? TrafficSolver.frankWolfe() : TrafficSolver.biconjugateFrankWolfe();
          case SIMPLICIAL -> TrafficSolver.simplicial();
          case AUTO -> TrafficSolver.auto();
        };
    return start == null ? solver : solver.withStart(TrafficFiles.readStart(start));
  }

  /** Records the options that were given. */
  public void addTo(JsonText json) {
    json.add("method", Choices.word(method));
    if (plain) {
      json.add("plain", true);
    }
  }
}
