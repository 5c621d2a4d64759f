package org.sluice.cli.display;

import static org.sluice.cli.display.Words.count;
import static org.sluice.cli.display.Words.number;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.sluice.Result;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.Network;
import org.sluice.io.result.Figures;
import org.sluice.io.result.JsonText;
import org.sluice.io.result.Summary;
import org.sluice.io.result.routing.RoutingAnswer;
import org.sluice.io.result.traffic.TrafficAnswer;

/** A result for people to read. Each form of problem adds its own causes and details. */
public abstract class ResultText {
  /** Keeps a result on one screen. */
  static final int MOST_LISTED = 20;

  /** Explains a status of infeasible or unbounded. */
  abstract void printCause(Console console, Status status);

  /** Shows what there is to see beyond the figures. */
  void printDetails(Console console) {}

  public final void print(Console console, Summary summary) {
    console.field("Status", Words.of(summary.status()));
    if (summary.status() == Status.INFEASIBLE || summary.status() == Status.UNBOUNDED) {
      printCause(console, summary.status());
    } else {
      printFigures(console, summary.figures(), summary.maximizes());
      printDetails(console);
    }
    Result run = summary.run();
    console.field(
        "Method",
        String.join(
            ", ",
            run.method(),
            count(summary.iterations(), "iteration", "iterations"),
            JsonText.word(run.backend()) + " backend",
            count(run.threads(), "thread", "threads")));
    console.field(
        "Time",
        String.format(
            Locale.ROOT,
            "%.2f s to read, %.2f s to solve",
            summary.read().toMillis() / 1e3,
            summary.solve().toMillis() / 1e3));
  }

  public static void printFigures(Console console, Figures figures, boolean maximizes) {
    console.field("Objective", number(figures.objective()));
    console.field(maximizes ? "Upper bound" : "Lower bound", number(figures.bound()));
    double gap = figures.gap();
    console.field("Gap", Double.isNaN(gap) ? "none" : String.format(Locale.ROOT, "%.1e", gap));
    console.field(
        "Violation",
        String.format(
            Locale.ROOT,
            "%.1e primal, %.1e dual",
            figures.infeasibility(),
            figures.dualInfeasibility()));
    Double beckmann = figures.further().get(TrafficAnswer.BECKMANN);
    Double totalCost = figures.further().get(TrafficAnswer.TOTAL_COST);
    if (beckmann != null && totalCost != null) {
      console.field("Beckmann", number(beckmann));
      console.field("Total cost", number(totalCost));
    }
    Double unserved = figures.further().get(RoutingAnswer.UNSERVED);
    if (unserved != null) {
      console.field("Unserved", Words.brief(unserved));
    }
    Double factor = figures.further().get(RoutingAnswer.CONCURRENT_FLOW);
    if (factor != null) {
      console.field("Concurrent", concurrentFlow(factor, 1 / figures.bound()));
    }
  }

  private static String concurrentFlow(double factor, double bound) {
    if (Double.isInfinite(factor)) {
      return "any multiple of the demands fits";
    }
    String fits = number(factor) + " times the demands fit";
    return bound > 0 && Double.isFinite(bound) ? fits + ", and at most " + number(bound) : fits;
  }

  /** Explains a bottleneck that names no commodity. */
  static void printShortfall(Console console, Network problem, Bottleneck bottleneck) {
    String shortfall = number(bottleneck.shortfall());
    List<Integer> arcs = bottleneck.arcs();
    console.field("Cause", "the joint capacities are short by at least " + shortfall + " in all");
    printList(console, "Bottleneck", arcs.size(), MOST_LISTED, i -> jointArc(problem, arcs.get(i)));
  }

  static String jointArc(Network problem, int arc) {
    int joint = problem.jointCapacityOf(arc);
    return "arc %s from %s to %s, in joint capacity %s of %s"
        .formatted(
            problem.arcName(arc),
            problem.nodeName(problem.tail(arc)),
            problem.nodeName(problem.head(arc)),
            problem.jointCapacityName(joint),
            number(problem.capacity(joint)));
  }

  static void printList(
      Console console, String label, int size, int most, IntFunction<String> item) {
    for (int index = 0; index < Math.min(size, most); index++) {
      console.field(index == 0 ? label : "", item.apply(index));
    }
    if (size > most) {
      console.field("", "and " + (size - most) + " more; --out stores them all");
    }
  }
}
