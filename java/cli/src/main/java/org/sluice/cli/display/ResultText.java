package org.sluice.cli.display;

import static org.sluice.cli.display.Words.count;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sluice.Result;
import org.sluice.Status;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.Network;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.Figures;
import org.sluice.io.result.Summary;
import org.sluice.io.result.routing.RoutingAnswer;
import org.sluice.io.result.traffic.TrafficAnswer;
import org.sluice.io.text.Digits;

/** A result for people to read. Each form of problem adds its own causes and details. */
public abstract class ResultText {
  /** Keeps a result on one screen. */
  static final int MOST_LISTED = 20;

  /** Explains a status of infeasible or unbounded. */
  abstract void printCause(Fields fields, Status status);

  /** Shows what there is to see beyond the figures. */
  void printDetails(Fields fields) {}

  public final void print(Fields fields, Summary summary) {
    fields.field("Status", Words.of(summary.status()));
    print(fields, summary, /* withDetails= */ true);
  }

  /** A report has the status as its heading, and its own tables of a network. */
  public final void printForReport(Fields fields, Summary summary, boolean isNetwork) {
    print(fields, summary, !isNetwork);
  }

  private void print(Fields fields, Summary summary, boolean withDetails) {
    if (summary.status() == Status.INFEASIBLE || summary.status() == Status.UNBOUNDED) {
      printCause(fields, summary.status());
    } else {
      printFigures(fields, summary.figures(), summary.maximizes());
      if (withDetails) {
        printDetails(fields);
      }
    }
    Result run = summary.run();
    fields.field(
        "Method",
        String.join(
            ", ",
            run.method(),
            count(summary.iterations(), "iteration", "iterations"),
            JsonText.word(run.backend()) + " backend",
            count(run.threads(), "thread", "threads")));
    fields.field(
        "Time",
        String.format(
            Locale.ROOT,
            "%.2f s to read, %.2f s to solve",
            summary.read().toMillis() / 1e3,
            summary.solve().toMillis() / 1e3));
  }

  public static void printFigures(Fields fields, Figures figures, boolean maximizes) {
    fields.field("Objective", Digits.full(figures.objective()));
    fields.field(maximizes ? "Upper bound" : "Lower bound", Digits.full(figures.bound()));
    double gap = figures.gap();
    fields.field("Gap", Double.isNaN(gap) ? "none" : String.format(Locale.ROOT, "%.1e", gap));
    fields.field(
        "Violation",
        String.format(
            Locale.ROOT,
            "%.1e primal, %.1e dual",
            figures.infeasibility(),
            figures.dualInfeasibility()));
    Double beckmann = figures.further().get(TrafficAnswer.BECKMANN);
    Double totalCost = figures.further().get(TrafficAnswer.TOTAL_COST);
    if (beckmann != null && totalCost != null) {
      fields.field("Beckmann", Digits.full(beckmann));
      fields.field("Total cost", Digits.full(totalCost));
    }
    Double unserved = figures.further().get(RoutingAnswer.UNSERVED);
    if (unserved != null) {
      fields.field("Unserved", Digits.brief(unserved));
    }
    Double factor = figures.further().get(RoutingAnswer.CONCURRENT_FLOW);
    if (factor != null) {
      fields.field("Concurrent", concurrentFlow(factor, 1 / figures.bound()));
    }
  }

  private static String concurrentFlow(double factor, double bound) {
    if (Double.isInfinite(factor)) {
      return "any multiple of the demands fits";
    }
    String fits = Digits.full(factor) + " times the demands fit";
    return bound > 0 && Double.isFinite(bound)
        ? fits + ", and at most " + Digits.full(bound)
        : fits;
  }

  /** Explains a bottleneck that names no commodity. */
  static void printShortfall(Fields fields, Network problem, Bottleneck bottleneck) {
    String shortfall = Digits.full(bottleneck.shortfall());
    List<Integer> arcs = bottleneck.arcs();
    fields.field("Cause", "the joint capacities are short by at least " + shortfall + " in all");
    printList(fields, "Bottleneck", arcs.size(), MOST_LISTED, i -> jointArc(problem, arcs.get(i)));
  }

  static String jointArc(Network problem, int arc) {
    int joint = problem.jointCapacityOf(arc);
    return "arc %s from %s to %s, in joint capacity %s of %s"
        .formatted(
            problem.arcName(arc),
            problem.nodeName(problem.tail(arc)),
            problem.nodeName(problem.head(arc)),
            problem.jointCapacityName(joint),
            Digits.full(problem.capacity(joint)));
  }

  static void printList(Fields fields, String label, int size, int most, IntFunction<String> item) {
    for (int index = 0; index < Math.min(size, most); index++) {
      fields.field(index == 0 ? label : "", item.apply(index));
    }
    if (size > most) {
      fields.field("", "and " + (size - most) + " more; --out stores them all");
    }
  }

  /** Returns the places of the nonzero entries, by falling magnitude. */
  static List<Integer> largestFirst(double[] vector) {
    return IntStream.range(0, vector.length)
        .filter(i -> vector[i] != 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -Math.abs(vector[i])))
        .toList();
  }
}
