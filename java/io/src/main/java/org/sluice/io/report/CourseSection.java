package org.sluice.io.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.sluice.io.report.Course.Step;
import org.sluice.io.text.Digits;

/** The objective, the bound and the gap by iteration. */
final class CourseSection {
  /** A gap below this is rounding, and 0 has no logarithm. */
  private static final double LEAST_GAP = 1e-15;

  /** Larger values are a method's stand-in for none. */
  private static final double LARGEST = 1e150;

  private final Markup html;
  private final List<Step> steps;
  private final double[] iterations;
  private final Axis across;

  private CourseSection(Markup html, List<Step> steps) {
    this.html = html;
    this.steps = steps;
    iterations = column(Step::iteration);
    across = Axis.around(0, iterations[iterations.length - 1], 1);
  }

  static void addTo(Markup html, Course course, double wantedGap) {
    html.add("<section id=\"course\"><h2>By iteration</h2>\n");
    List<Step> steps = course.steps();
    if (steps.isEmpty()) {
      html.add("<p>The method told of no steps.</p>");
    } else {
      html.add(
          "<p>These are the method's own estimates. Only the verdict's figures are checked.</p>");
      html.add("<div class=\"columns\">");
      var section = new CourseSection(html, steps);
      section.addValues();
      section.addGap(wantedGap);
      html.add("</div>");
    }
    html.add("</section>\n");
  }

  private double[] column(ToDoubleFunction<Step> figure) {
    return steps.stream()
        .mapToDouble(figure)
        .map(v -> Math.abs(v) < LARGEST ? v : Double.NaN)
        .toArray();
  }

  /** The first steps may lie many powers of ten away, so the later ones set the scale. */
  private void addValues() {
    double[] objectives = column(Step::objective);
    double[] bounds = column(Step::bound);
    var range = DoubleStream.concat(later(objectives), later(bounds)).summaryStatistics();
    if (range.getCount() == 0) {
      return;
    }
    html.add("<figure><figcaption><span class=\"key objective\">Objective</span> and ");
    html.add("<span class=\"key bound\">bound</span></figcaption>");
    new Chart(html, "Objective and bound", across, Axis.around(range.getMin(), range.getMax(), 0))
        .axes("iteration", Digits::brief, CourseSection::label)
        .line("bound", iterations, bounds)
        .line("objective", iterations, objectives)
        .end();
    html.add("</figure>");
  }

  private static DoubleStream later(double[] values) {
    double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
    return Arrays.stream(known, known.length / 4, known.length);
  }

  private static String label(double value) {
    int power = Math.abs(value) < 1e8 ? 0 : (int) Math.log10(Math.abs(value));
    return Digits.rounded(value / Math.pow(10, power), 7) + (power == 0 ? "" : "e" + power);
  }

  private double[] powers(ToDoubleFunction<Step> figure) {
    return Arrays.stream(column(figure))
        .map(value -> Math.log10(Math.max(LEAST_GAP, Math.abs(value))))
        .toArray();
  }

  private void addGap(double wanted) {
    double[] powers = powers(Step::gap);
    double[] violations = powers(Step::violation);
    var range =
        DoubleStream.concat(Arrays.stream(powers), Arrays.stream(violations))
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      return;
    }
    double goal = Math.log10(Math.max(LEAST_GAP, wanted));
    Axis down = Axis.around(Math.min(goal, range.getMin()), Math.max(goal, range.getMax()), 1);
    html.add("<figure><figcaption><span class=\"key objective\">Gap</span>, ");
    html.add("<span class=\"key bound\">violation</span> and ");
    html.add("<span class=\"key goal\">the gap asked for</span></figcaption>");
    new Chart(html, "Gap", across, down)
        .axes("iteration", Digits::brief, power -> power == 0 ? "1" : "1e" + Math.round(power))
        .line("goal", new double[] {across.low(), across.high()}, new double[] {goal, goal})
        .line("bound", iterations, violations)
        .line("objective", iterations, powers)
        .end();
    html.add("</figure>");
  }
}
