package org.sluice.cli.display;

import static org.sluice.cli.display.Words.count;

import java.util.ArrayList;
import java.util.List;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.traffic.TrafficFlows;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.flow.traffic.TrafficSolution;
import org.sluice.io.result.traffic.TrafficAnswer;
import org.sluice.io.result.traffic.TrafficCase.Trip;
import org.sluice.io.text.Digits;

/** Shows the links of a small network, the fullest of a large one, and demand that has no route. */
public final class TrafficText extends ResultText {
  private static final int MOST_FULLEST = 5;

  private final TrafficSolution solution;
  private final TrafficAnswer answer;
  private final TrafficProblem problem;
  private final TrafficFlows flows;

  public TrafficText(TrafficSolution solution, TrafficAnswer answer) {
    this.solution = solution;
    this.answer = answer;
    problem = solution.problem();
    flows = solution.flows();
  }

  @Override
  void printCause(Fields fields, Status status) {
    Bottleneck bottleneck = solution.bottleneck().orElseThrow();
    if (bottleneck.commodity().isPresent()) {
      fields.field(
          "Cause", "no route for " + unconnected() + "; --drop-unconnected leaves them out");
      printUnconnected(fields, "Unconnected");
      return;
    }
    String shortfall = Digits.full(bottleneck.shortfall());
    fields.field("Cause", "the capacities are short by at least " + shortfall + " in all");
    List<Integer> arcs = bottleneck.arcs();
    printList(fields, "Bottleneck", arcs.size(), MOST_LISTED, index -> limit(arcs.get(index)));
    printDropped(fields);
  }

  @Override
  void printDetails(Fields fields) {
    printDropped(fields);
    if (problem.arcs() <= MOST_LISTED) {
      printList(fields, "Links", problem.arcs(), MOST_LISTED, this::load);
    } else {
      List<Integer> fullest = fullest();
      printList(fields, "Fullest", fullest.size(), MOST_FULLEST, index -> load(fullest.get(index)));
    }
  }

  private void printDropped(Fields fields) {
    if (!answer.unconnected().isEmpty()) {
      fields.field("Dropped", unconnected() + ", for want of a route");
      printUnconnected(fields, "");
    }
  }

  private String unconnected() {
    return Digits.full(answer.unconnectedDemand())
        + " trips of "
        + count(answer.unconnected().size(), "pair", "pairs");
  }

  private void printUnconnected(Fields fields, String label) {
    List<Integer> pairs = answer.unconnected();
    printList(fields, label, pairs.size(), MOST_LISTED, index -> trip(pairs.get(index)));
  }

  private String trip(int commodity) {
    Trip trip = answer.input().trip(commodity);
    String text =
        Digits.brief(trip.demand()) + " from zone " + trip.origin() + " to " + trip.destination();
    return problem.userClasses().size() > 1 ? trip.userClass() + ": " + text : text;
  }

  /** The few links with most flow for their capacity, of those whose time depends on it. */
  private List<Integer> fullest() {
    List<Integer> fullest = new ArrayList<>();
    for (int arc = 0; arc < problem.arcs(); arc++) {
      int place = fullest.size();
      while (place > 0 && fullness(arc) > fullness(fullest.get(place - 1))) {
        place--;
      }
      if (place < MOST_FULLEST
          && fullness(arc) > 0
          && flows.time(arc) > problem.linkCost(arc).time(0)) {
        fullest.add(place, arc);
        fullest.subList(Math.min(MOST_FULLEST, fullest.size()), fullest.size()).clear();
      }
    }
    return fullest;
  }

  private double fullness(int arc) {
    return flows.totalFlow(arc) / problem.linkCost(arc).capacity();
  }

  private String limit(int arc) {
    return link(arc) + ": capacity " + Digits.brief(problem.linkCost(arc).capacity());
  }

  private String load(int arc) {
    double capacity = problem.linkCost(arc).capacity();
    return link(arc)
        + ": flow "
        + Digits.brief(flows.totalFlow(arc))
        + (Double.isFinite(capacity) ? ", capacity " + Digits.brief(capacity) : "")
        + ", time "
        + Digits.brief(flows.time(arc));
  }

  private String link(int arc) {
    String tail = problem.nodeName(problem.tail(arc));
    return problem.arcName(arc) + " (" + tail + ", " + problem.nodeName(problem.head(arc)) + ")";
  }
}
