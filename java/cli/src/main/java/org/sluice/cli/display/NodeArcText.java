package org.sluice.cli.display;

import java.util.Arrays;
import java.util.List;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.io.format.NodeArcInstance;
import org.sluice.io.text.Digits;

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
  void printCause(Fields fields, Status status) {
    if (status == Status.INFEASIBLE) {
      printBottleneck(fields, solution.bottleneck().orElseThrow());
    } else {
      printCycle(fields, solution.unboundedCycle());
    }
  }

  @Override
  void printDetails(Fields fields) {
    double[] sums = solution.sideSums();
    printList(
        fields,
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
    return "the sum is " + Digits.brief(sum) + (binds ? ", price " + Digits.brief(price) : "");
  }

  private String limits(int side) {
    FlowProblem problem = instance.problem();
    double lower = problem.sideLower(side);
    double upper = problem.sideUpper(side);
    return problem.sideName(side)
        + ": "
        + (Double.isInfinite(lower)
            ? Double.isInfinite(upper) ? "no limit" : "at most " + Digits.full(upper)
            : Double.isInfinite(upper)
                ? "at least " + Digits.full(lower)
                : lower == upper
                    ? "exactly " + Digits.full(lower)
                    : "from " + Digits.full(lower) + " to " + Digits.full(upper));
  }

  private void printBottleneck(Fields fields, Bottleneck bottleneck) {
    FlowProblem problem = instance.problem();
    String shortfall = Digits.full(bottleneck.shortfall());
    List<Integer> arcs = bottleneck.arcs();
    List<Integer> sides = bottleneck.sideConstraints();
    if (!sides.isEmpty()) {
      fields.field(
          "Cause",
          "no flow meets these side constraints" + (arcs.isEmpty() ? "" : " and capacities"));
      printList(
          fields, "Constraints", sides.size(), MOST_LISTED, index -> limits(sides.get(index)));
      printList(
          fields,
          "Bottleneck",
          arcs.size(),
          MOST_LISTED,
          index -> jointArc(problem, arcs.get(index)));
      return;
    }
    if (bottleneck.commodity().isEmpty()) {
      printShortfall(fields, problem, bottleneck);
      return;
    }
    int commodity = bottleneck.commodity().getAsInt();
    String name = "commodity " + problem.commodityName(commodity);
    fields.field(
        "Cause",
        arcs.isEmpty()
            ? name + " has " + shortfall + " of supply or demand that no arcs can balance"
            : name + " does not fit even alone: its bounds are short by " + shortfall);
    printList(
        fields,
        "Bottleneck",
        arcs.size(),
        MOST_LISTED,
        index -> ownArc(problem.variable(commodity, arcs.get(index))));
  }

  private void printCycle(Fields fields, int[] cycle) {
    FlowProblem problem = instance.problem();
    int commodity = 0;
    while (cycle[0] >= problem.firstVariable(commodity + 1)) {
      commodity++;
    }
    fields.field(
        "Cause",
        "commodity %s gains %s for each unit sent round a cycle with no limit"
            .formatted(
                problem.commodityName(commodity),
                Digits.full(-Arrays.stream(cycle).mapToDouble(problem::cost).sum())));
    printList(fields, "Cycle", cycle.length, MOST_LISTED, index -> ownArc(cycle[index]));
  }

  private String ownArc(int variable) {
    return "arc %s from %s to %s"
        .formatted(
            instance.variableName(variable),
            instance.balanceName(instance.problem().tailBalance(variable)),
            instance.balanceName(instance.problem().headBalance(variable)));
  }
}
