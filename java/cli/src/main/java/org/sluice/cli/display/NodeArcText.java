package org.sluice.cli.display;

import static org.sluice.cli.display.Words.number;

import java.util.Arrays;
import java.util.List;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.io.format.NodeArcInstance;

/** Explains why a node-arc problem has no optimum, in its file's own names. */
public final class NodeArcText extends ResultText {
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

  private void printBottleneck(Console console, Bottleneck bottleneck) {
    FlowProblem problem = instance.problem();
    String shortfall = number(bottleneck.shortfall());
    List<Integer> arcs = bottleneck.arcs();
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
