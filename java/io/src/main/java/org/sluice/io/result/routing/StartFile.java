package org.sluice.io.result.routing;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.Network;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingStart;
import org.sluice.io.result.start.Layout;
import org.sluice.io.result.start.StartInput;
import org.sluice.io.result.start.StartOutput;

/**
 * A result's routes and prices once more, in binary: parsing a million arcs of {@code paths.csv} in
 * a cold JVM would take longer than the solve that they start. After the {@link Layout}'s network:
 *
 * <pre>
 * routes  flow...  length...  arc...
 * </pre>
 */
public final class StartFile {
  private StartFile() {}

  /** Reads the start that a stored result of any status gives. */
  public static RoutingStart read(Path folder) throws IOException {
    return StartInput.read(folder, Layout.ROUTING, StartFile::read);
  }

  private static RoutingStart read(StartInput in) throws IOException {
    RoutingStart.Builder start = RoutingStart.builder();
    in.network(start::addArc);
    double[] flows = in.numbers(in.integer());
    int[] lengths = in.integers(flows.length);
    for (int route = 0; route < flows.length; route++) {
      start.addRoute(flows[route], in.integers(lengths[route]));
    }
    return start.build();
  }

  static void write(Path file, RoutingAnswer answer) throws IOException {
    StartOutput.write(file, Layout.ROUTING, out -> write(answer, out));
  }

  /** Whether a file is what {@link #write} gives for an answer. */
  static boolean matches(Path file, RoutingAnswer answer) throws IOException {
    return StartOutput.matches(file, Layout.ROUTING, out -> write(answer, out));
  }

  private static void write(RoutingAnswer answer, StartOutput out) throws IOException {
    out.network(answer.problem, arc -> price(answer, answer.problem.jointCapacityOf(arc)));
    out.integer(answer.routes.size());
    for (Route route : answer.routes) {
      out.number(route.flow());
    }
    for (Route route : answer.routes) {
      out.integer(route.length());
    }
    for (Route route : answer.routes) {
      out.integers(route.arcs());
    }
  }

  private static double price(RoutingAnswer answer, int joint) {
    return joint == Network.NONE ? 0 : answer.prices[joint];
  }
}
