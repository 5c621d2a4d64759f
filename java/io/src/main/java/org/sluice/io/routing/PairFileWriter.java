package org.sluice.io.routing;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.StagedFile;

/** Writes what {@link PairFileReader} reads. Names become numbers. */
public final class PairFileWriter {
  private static final int UNLIMITED = -1;

  private PairFileWriter() {}

  public static void write(RoutingProblem problem, Path file) throws IOException {
    var limits = new ArcLimits(problem);
    requireExpressible(problem, limits, file);
    try (StagedFile out = new StagedFile(file)) {
      out.numbers(problem.nodes(), problem.arcs(), problem.commodities());
      for (int arc = 0; arc < problem.arcs(); arc++) {
        double capacity = Double.isFinite(limits.capacity(arc)) ? limits.capacity(arc) : UNLIMITED;
        out.numbers(problem.tail(arc) + 1, problem.head(arc) + 1, problem.cost(arc), capacity);
      }
      for (int k = 0; k < problem.commodities(); k++) {
        out.numbers(problem.origin(k) + 1, problem.destination(k) + 1, problem.demand(k));
      }
      out.commit();
    }
  }

  private static void requireExpressible(RoutingProblem problem, ArcLimits limits, Path file)
      throws FileFormatException {
    for (int arc = 0; arc < problem.arcs(); arc++) {
      if (limits.sharers(arc) > 1) {
        throw refusal(file, "the shared capacity of arc " + problem.arcName(arc));
      }
    }
    for (int node = 0; node < problem.nodes(); node++) {
      if (!problem.allowsThrough(node)) {
        throw refusal(file, "that no route may pass through " + problem.nodeName(node));
      }
    }
    for (int k = 0; k < problem.commodities(); k++) {
      if (Double.isFinite(problem.unservedPrice(k))) {
        throw refusal(file, "the unserved price of commodity " + problem.commodityName(k));
      }
    }
  }

  private static FileFormatException refusal(Path file, String feature) {
    return new FileFormatException(
        file, "a pair file cannot express " + feature + "; write a folder of tables or .mps");
  }
}
