package org.sluice.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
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

  void print(Outcome outcome) {
    Summary summary = outcome.summary();
    FlowSolution solution = outcome.solution();
    console.field("Status", words(summary.status()));
    switch (summary.status()) {
      case INFEASIBLE -> printBottleneck(solution.problem(), solution.bottleneck().orElseThrow());
      case UNBOUNDED -> printCycle(solution.problem(), solution.unboundedCycle());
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

  private void printBottleneck(FlowProblem problem, Bottleneck bottleneck) {
    String shortfall = number(bottleneck.shortfall());
    if (bottleneck.commodity().isEmpty()) {
      console.field("Cause", "the joint capacities are short by at least " + shortfall + " in all");
    } else {
      String commodity = "commodity " + problem.commodityName(bottleneck.commodity().getAsInt());
      console.field(
          "Cause",
          bottleneck.arcs().isEmpty()
              ? commodity + " has " + shortfall + " of supply or demand that no arcs can balance"
              : commodity + " does not fit even alone: its bounds are short by " + shortfall);
    }
    printArcs("Bottleneck", problem, bottleneck.arcs(), bottleneck.commodity().isEmpty());
  }

  private void printCycle(FlowProblem problem, int[] cycle) {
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
    printArcs("Cycle", problem, Arrays.stream(cycle).mapToObj(problem::arcOf).toList(), false);
  }

  private void printArcs(String label, FlowProblem problem, List<Integer> arcs, boolean joint) {
    for (int index = 0; index < Math.min(arcs.size(), MOST_ARCS_LISTED); index++) {
      int arc = arcs.get(index);
      String text =
          "arc %s from %s to %s"
              .formatted(
                  problem.arcName(arc),
                  problem.nodeName(problem.tail(arc)),
                  problem.nodeName(problem.head(arc)));
      int capacity = problem.jointCapacityOf(arc);
      if (joint && capacity != FlowProblem.NONE) {
        text +=
            ", in joint capacity %s of %s"
                .formatted(problem.jointCapacityName(capacity), number(problem.capacity(capacity)));
      }
      console.field(index == 0 ? label : "", text);
    }
    if (arcs.size() > MOST_ARCS_LISTED) {
      console.field(
          "", "and " + (arcs.size() - MOST_ARCS_LISTED) + " more; --out stores the proof");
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
