package org.sluice.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.io.format.Instance;
import org.sluice.io.result.Figures;
import org.sluice.io.result.JsonText;
import org.sluice.io.result.Summary;

/** A result for people to read. */
final class ResultText {
  private static final int MOST_ARCS_LISTED = 20;
  private static final MathContext DIGITS = new MathContext(11);

  private final Console console;

  ResultText(Console console) {
    this.console = console;
  }

  void print(Instance instance, Outcome outcome) {
    Summary summary = outcome.summary();
    FlowSolution solution = outcome.solution();
    console.field("Status", words(summary.status()));
    switch (summary.status()) {
      case INFEASIBLE -> printBottleneck(instance, solution.bottleneck().orElseThrow());
      case UNBOUNDED -> printCycle(instance, solution.unboundedCycle());
      default -> printFigures(summary.figures(), summary.maximizes());
    }
    console.field(
        "Method",
        String.join(
            ", ",
            solution.method(),
            count(summary.iterations(), "iteration", "iterations"),
            JsonText.word(solution.backend()) + " backend",
            count(solution.threads(), "thread", "threads")));
    console.field(
        "Time",
        String.format(
            Locale.ROOT,
            "%.2f s to read, %.2f s to solve",
            summary.read().toMillis() / 1e3,
            summary.solve().toMillis() / 1e3));
  }

  void printFigures(Figures figures, boolean maximizes) {
    console.field("Objective", number(figures.objective()));
    console.field(maximizes ? "Upper bound" : "Lower bound", number(figures.bound()));
    console.field("Gap", String.format(Locale.ROOT, "%.1e", figures.gap()));
    console.field(
        "Violation",
        String.format(
            Locale.ROOT,
            "%.1e primal, %.1e dual",
            figures.infeasibility(),
            figures.dualInfeasibility()));
  }

  private void printBottleneck(Instance instance, Bottleneck bottleneck) {
    FlowProblem problem = instance.problem();
    String shortfall = number(bottleneck.shortfall());
    List<Integer> arcs = bottleneck.arcs();
    if (bottleneck.commodity().isEmpty()) {
      console.field("Cause", "the joint capacities are short by at least " + shortfall + " in all");
      printList("Bottleneck", arcs.size(), index -> jointArc(problem, arcs.get(index)));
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
        "Bottleneck",
        arcs.size(),
        index -> ownArc(instance, problem.variable(commodity, arcs.get(index))));
  }

  private void printCycle(Instance instance, int[] cycle) {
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
    printList("Cycle", cycle.length, index -> ownArc(instance, cycle[index]));
  }

  private static String jointArc(FlowProblem problem, int arc) {
    int joint = problem.jointCapacityOf(arc);
    return "arc %s from %s to %s, in joint capacity %s of %s"
        .formatted(
            problem.arcName(arc),
            problem.nodeName(problem.tail(arc)),
            problem.nodeName(problem.head(arc)),
            problem.jointCapacityName(joint),
            number(problem.capacity(joint)));
  }

  private static String ownArc(Instance instance, int variable) {
    return "arc %s from %s to %s"
        .formatted(
            instance.variableName(variable),
            instance.balanceName(instance.problem().tailBalance(variable)),
            instance.balanceName(instance.problem().headBalance(variable)));
  }

  private void printList(String label, int size, IntFunction<String> item) {
    for (int index = 0; index < Math.min(size, MOST_ARCS_LISTED); index++) {
      console.field(index == 0 ? label : "", item.apply(index));
    }
    if (size > MOST_ARCS_LISTED) {
      console.field("", "and " + (size - MOST_ARCS_LISTED) + " more; --out stores the proof");
    }
  }

  static String words(Status status) {
    return JsonText.word(status).replace('_', ' ');
  }

  static String count(int count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** A number to eleven digits, with an exponent only if it is very large or small. */
  private static String number(double value) {
    if (!Double.isFinite(value)) {
      return "none";
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(value) >= 1e-4 && Math.abs(value) < 1e15
        ? rounded.toPlainString()
        : rounded.toString().toLowerCase(Locale.ROOT);
  }
}
