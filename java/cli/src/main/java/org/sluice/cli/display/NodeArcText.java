package org.sluice.cli.display;

import static org.sluice.cli.display.Words.number;

import java.util.Arrays;
import java.util.List;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.io.format.NodeArcInstance;

/**
 * Shows a node-arc problem's side constraints, or why it has no optimum, in its file's own names.
 */
public final class NodeArcText extends ResultText {
  private static final double BINDING = 1e-4;

  private final NodeArcInstance instance;
  private final FlowSolution solution;

  public NodeArcText(NodeArcInstance instance, FlowSolution solution) {
    this.instance = instance;
    this.solution = solution;
  }

  @Override
  void printCause(Console console, Status status) {
    if (status == Status.INFEASIBLE) {
      printBottleneck(console, solution.bottleneck().orElseThrow());
    } else {
      printCycle(console, solution.unboundedCycle());
    }
  }

  @Override
  void printDetails(Console console) {
    double[] sums = solution.sideSums();
    printList(
        console,
        "Constraints",
        sums.length,
        MOST_LISTED,
        side -> limits(side) + "; " + standing(side, sums[side]));
  }

  /** An interior point leaves a trace of a price on a constraint that does not bind. */
  private String standing(int side, double sum) {
    double price = solution.sidePrice(side);
    double limit =
        price > 0 ? instance.problem().sideUpper(side) : instance.problem().sideLower(side);
    boolean binds = price != 0 && Math.abs(sum - limit) < BINDING * Math.max(1, Math.abs(limit));
    return "the sum is " + Words.brief(sum) + (binds ? ", price " + Words.brief(price) : "");
  }

  private String limits(int side) {
    FlowProblem problem = instance.problem();
    double lower = problem.sideLower(side);
    double upper = problem.sideUpper(side);
    return problem.sideName(side)
        + ": "
        + (Double.isInfinite(lower)
            ? Double.isInfinite(upper) ? "no limit" : "at most " + number(upper)
            : Double.isInfinite(upper)
                ? "at least " + number(lower)
                : lower == upper
                    ? "exactly " + number(lower)
                    : "from " + number(lower) + " to " + number(upper));
  }

  private void printBottleneck(Console console, Bottleneck bottleneck) {
    FlowProblem problem = instance.problem();
    String shortfall = number(bottleneck.shortfall());
    List<Integer> arcs = bottleneck.arcs();
    List<Integer> sides = bottleneck.sideConstraints();
    if (!sides.isEmpty()) {
      console.field(
          "Cause",
          "no flow meets these side constraints" + (arcs.isEmpty() ? "" : " and capacities"));
      printList(
          console, "Constraints", sides.size(), MOST_LISTED, index -> limits(sides.get(index)));
      printList(
          console,
          "Bottleneck",
          arcs.size(),
          MOST_LISTED,
          index -> jointArc(problem, arcs.get(index)));
      return;
    }
    if (bottleneck.commodity().isEmpty()) {
      printShortfall(console, problem, bottleneck);
      return;
    }
    int commodity = bottleneck.commodity().getAsInt();
    String name = "commodity " + problem.commodityName(commodity);
    console.field(
        "Cause",
        arcs.isEmpty()
            ? name + " has " + shortfall + " of supply or demand that no arcs can balance"
            : name + " does not fit even alone: its bounds are short by " + shortfall);
    printList(
        console,
        "Bottleneck",
        arcs.size(),
        MOST_LISTED,
        index -> ownArc(problem.variable(commodity, arcs.get(index))));
  }

  private void printCycle(Console console, int[] cycle) {
    FlowProblem problem = instance.problem();
    int commodity = 0;
    while (cycle[0] >= problem.firstVariable(commodity + 1)) {
      commodity++;
    }
    console.field(
        "Cause",
        "commodity %s gains %s for each unit sent round a cycle with no limit"
            .formatted(
                problem.commodityName(commodity),
                number(-Arrays.stream(cycle).mapToDouble(problem::cost).sum())));
    printList(console, "Cycle", cycle.length, MOST_LISTED, index -> ownArc(cycle[index]));
  }

  private String ownArc(int variable) {
    return "arc %s from %s to %s"
        .formatted(
            instance.variableName(variable),
            instance.balanceName(instance.problem().tailBalance(variable)),
            instance.balanceName(instance.problem().headBalance(variable)));
  }
}
