package org.sluice.io.result.traffic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sluice.flow.routing.Route;
import org.sluice.flow.traffic.TrafficCheck;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.flow.traffic.TrafficStart;
import org.sluice.internal.DoubleList;
import org.sluice.io.FileFormatException;
import org.sluice.io.result.start.Layout;
import org.sluice.io.result.start.StartInput;
import org.sluice.io.result.start.StartOutput;

/**
 * The routes of a traffic assignment, in binary, since there may be a hundred million arcs on them.
 * A check and a start both read them here. After the {@link Layout}'s network:
 *
 * <pre>
 * classes  name...
 * commodities
 * history
 * routes   (class commodity flow length arc...)...
 * </pre>
 */
public final class RouteFile {
  private RouteFile() {}

  /** What a check takes as stated: routes, a certificate's prices by arc, and the history. */
  record Stored(TrafficCheck check, DoubleList prices, History history) {}

  static void write(Path file, TrafficAnswer answer) throws IOException {
    StartOutput.write(file, Layout.TRAFFIC, out -> write(answer, out));
  }

  /** Whether a file is what {@link #write} gives for an answer. */
  static boolean matches(Path file, TrafficAnswer answer) throws IOException {
    return StartOutput.matches(file, Layout.TRAFFIC, out -> write(answer, out));
  }

  private static void write(TrafficAnswer answer, StartOutput out) throws IOException {
    TrafficProblem problem = answer.problem;
    out.network(problem, arc -> answer.prices[arc]);
    out.names(problem.userClasses().size(), number -> problem.userClasses().get(number).name());
    out.integer(problem.commodities());
    answer.history.write(out);
    List<Route> routes = answer.flows.routes();
    out.integer(routes.size());
    for (Route route : routes) {
      out.integer(problem.userClassOf(route.commodity()));
      out.integer(route.commodity());
      out.number(route.flow());
      out.integer(route.length());
      out.integers(route.arcs());
    }
  }

  /** Reads the start that a stored result of any status gives. */
  public static TrafficStart readStart(Path folder) throws IOException {
    return StartInput.read(folder, Layout.TRAFFIC, RouteFile::readStart);
  }

  private static TrafficStart readStart(StartInput in) throws IOException {
    TrafficStart.Builder start = TrafficStart.builder();
    in.network((name, tail, head, price) -> start.addArc(name, tail, head));
    String[] classes = in.names();
    // The commodities may have changed, and the history is of no use.
    in.integer();
    History.read(in);
    for (int left = in.integer(); left > 0; left--) {
      String userClass = classes[in.integer()];
      in.integer();
      start.addRoute(userClass, in.number(), in.integers(in.integer()));
    }
    return start.build();
  }

  /** Reads a stored result of this very problem, and checks its routes as they stream by. */
  static Stored read(Path folder, TrafficProblem problem) throws IOException {
    return StartInput.read(folder, Layout.TRAFFIC, in -> read(in, folder, problem));
  }

  private static Stored read(StartInput in, Path folder, TrafficProblem problem)
      throws IOException {
    var prices = new DoubleList();
    in.network((name, tail, head, price) -> prices.add(price));
    in.names();
    requireSame(folder, "links", prices.size(), problem.arcs());
    requireSame(folder, "pairs with demand", in.integer(), problem.commodities());
    History history = History.read(in);
    return new Stored(TrafficCheck.of(problem, routes(in, in.integer())), prices, history);
  }

  /** The routes that follow, which can be gone through once. */
  private static Iterable<Route> routes(StartInput in, int count) {
    return () -> Stream.generate(() -> readRoute(in)).limit(count).iterator();
  }

  private static Route readRoute(StartInput in) {
    try {
      // The class follows from the commodity.
      in.integer();
      return Route.of(in.integer(), in.number(), in.integers(in.integer()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void requireSame(Path folder, String things, int stored, int stated)
      throws FileFormatException {
    if (stored != stated) {
      throw new FileFormatException(
          folder,
          "the result has %s %s, but the instance has %s; is this the result of another instance?"
              .formatted(stored, things, stated));
    }
  }
}
