package org.sluice.cli.display;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.Network;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingSolution;
import org.sluice.io.result.ArcLoad;
import org.sluice.io.result.routing.RoutingAnswer;
import org.sluice.io.text.Digits;

/** Shows the routes of a small problem, and the capacities that matter most. */
public final class RoutingText extends ResultText {
  private static final int MOST_CAPACITIES = 5;

  /** A longer route shows this many nodes at each end. */
  private static final int NODES_AT_EACH_END = 5;

  /** An interior point leaves traces of flow on routes, and of room in full arcs, below this. */
  private static final double TRACE = ArcLoad.TRACE;

  private final RoutingSolution solution;
  private final RoutingAnswer answer;
  private final RoutingProblem problem;

  public RoutingText(RoutingSolution solution, RoutingAnswer answer) {
    this.solution = solution;
    this.answer = answer;
    problem = solution.problem();
  }

  @Override
  void printCause(Fields fields, Status status) {
    Bottleneck bottleneck = solution.bottleneck().orElseThrow();
    if (bottleneck.commodity().isEmpty()) {
      printShortfall(fields, problem, bottleneck);
      return;
    }
    int k = bottleneck.commodity().getAsInt();
    fields.field(
        "Cause",
        "commodity %s has no route from %s to %s"
            .formatted(
                problem.commodityName(k),
                problem.nodeName(problem.origin(k)),
                problem.nodeName(problem.destination(k))));
  }

  @Override
  void printDetails(Fields fields) {
    if (problem.commodities() > MOST_LISTED) {
      String count = Words.count(solution.routes().size(), "route", "routes");
      fields.field("Routes", count + "; --out stores them all");
    } else {
      printRoutes(fields);
    }
    printCapacities(fields);
  }

  private void printRoutes(Fields fields) {
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < problem.commodities(); k++) {
      String name = problem.commodityName(k) + ": ";
      for (Route route : solution.routes(k)) {
        if (route.flow() > TRACE * problem.demand(k)) {
          lines.add(name + Digits.brief(route.flow()) + " by " + nodes(route));
        }
      }
      if (solution.unserved(k) > TRACE * problem.demand(k)) {
        lines.add(name + Digits.brief(solution.unserved(k)) + " unserved");
      }
    }
    printList(fields, "Routes", lines.size(), MOST_LISTED, lines::get);
  }

  private String nodes(Route route) {
    var nodes = new StringJoiner(" > ").add(problem.nodeName(problem.origin(route.commodity())));
    for (int step = 1; step <= route.length(); step++) {
      if (step < NODES_AT_EACH_END || step > route.length() - NODES_AT_EACH_END) {
        nodes.add(problem.nodeName(problem.head(route.arc(step - 1))));
      } else if (step == NODES_AT_EACH_END) {
        nodes.add("...");
      }
    }
    return nodes.toString();
  }

  /** A joint capacity with the first of its arcs. The highest rank sorts first. */
  private record Ranked(int joint, int arc, double rank) implements Comparable<Ranked> {
    @Override
    public int compareTo(Ranked other) {
      return Double.compare(other.rank, rank);
    }
  }

  /** Lists the full capacities by price or, under least utilization, the used ones by that. */
  private void printCapacities(Fields fields) {
    boolean byCost = problem.objective() == RoutingProblem.Objective.COST;
    double[] loads = answer.loads();
    boolean[] seen = new boolean[loads.length];
    List<Ranked> listed = new ArrayList<>();
    for (int arc = 0; arc < problem.arcs(); arc++) {
      int joint = problem.jointCapacityOf(arc);
      if (joint != Network.NONE && !seen[joint]) {
        seen[joint] = true;
        boolean full = loads[joint] >= (1 - TRACE) * problem.capacity(joint);
        double rank = byCost ? solution.price(arc) : loads[joint] / problem.capacity(joint);
        if (rank > 0 && (full || !byCost)) {
          listed.add(new Ranked(joint, arc, rank));
        }
      }
    }
    listed.sort(null);
    printList(
        fields,
        byCost ? "Full arcs" : "Fullest arcs",
        listed.size(),
        MOST_CAPACITIES,
        index -> describe(listed.get(index), loads, byCost));
  }

  private String describe(Ranked entry, double[] loads, boolean byCost) {
    String tail = problem.nodeName(problem.tail(entry.arc));
    String head = problem.nodeName(problem.head(entry.arc));
    String use =
        Digits.brief(loads[entry.joint]) + " of " + Digits.brief(problem.capacity(entry.joint));
    String rank =
        byCost ? "price " + Digits.brief(entry.rank) : Digits.brief(100 * entry.rank) + "%";
    return problem.arcName(entry.arc) + " (" + tail + ", " + head + "): " + use + ", " + rank;
  }
}
