package org.sluice.io.report;

import java.util.Arrays;
import java.util.List;
import org.sluice.io.result.ArcLoad;
import org.sluice.io.text.Digits;

/** A histogram of how full the capacities are. */
final class UtilizationSection {
  private static final int BINS_TO_FULL = 10;

  /** The last bin also holds all beyond it. */
  private static final int MOST_BINS = 20;

  private UtilizationSection() {}

  static void addTo(Markup html, NetworkView view) {
    List<Integer> arcs = view.limitedArcs();
    if (arcs.isEmpty()) {
      return;
    }
    int[] counts = new int[MOST_BINS];
    int full = 0;
    int bins = BINS_TO_FULL;
    for (int arc : arcs) {
      double used = view.loads().get(arc).utilization();
      if (Shade.of(used) == Shade.FULL) {
        full++;
      } else {
        int bin = (int) Math.max(0, Math.min(MOST_BINS - 1, (used + ArcLoad.TRACE) * BINS_TO_FULL));
        counts[bin]++;
        bins = Math.max(bins, bin + 1);
      }
    }
    html.add("<section id=\"utilization\"><h2>Utilization</h2>\n");
    int over = Arrays.stream(counts, BINS_TO_FULL, MOST_BINS).sum();
    html.add("<p>Capacities: {}. Full: {}. Exceeded: {}.</p>", arcs.size(), full, over);
    addChart(html, Arrays.copyOf(counts, bins), full);
    html.add("</section>\n");
  }

  /** Those that are just full lie on top of the last bin below 100%. */
  private static void addChart(Markup html, int[] counts, int full) {
    int last = BINS_TO_FULL - 1;
    int highest = Math.max(Arrays.stream(counts).max().orElseThrow(), counts[last] + full);
    Axis across = Axis.around(0, 10 * counts.length, 20);
    var chart = new Chart(html, "Capacities by utilization", across, Axis.around(0, highest, 1));
    chart.axes(
        "load over capacity",
        percent -> Digits.brief(percent) + (percent == 10 * MOST_BINS ? "%+" : "%"),
        Digits::brief);
    chart.bar(Shade.FULL.style(), 10 * last, 100, counts[last] + full, "full: " + full);
    for (int bin = 0; bin < counts.length; bin++) {
      String range = bin == MOST_BINS - 1 ? "% and more" : "% to " + 10 * (bin + 1) + "%";
      String style = Shade.of((bin + 0.5) / BINS_TO_FULL).style();
      chart.bar(
          style, 10 * bin, 10 * (bin + 1), counts[bin], 10 * bin + range + ": " + counts[bin]);
    }
    chart.end();
  }
}
