package org.sluice.io.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.sluice.Status;
import org.sluice.flow.Network;
import org.sluice.io.result.ArcLoad;
import org.sluice.io.result.NetworkTabulation.Saving;
import org.sluice.io.text.Digits;

/** The arcs that hold an answer back, or that leave a problem with none. */
final class BottleneckSection {
  private static final int MOST_ROWS = 200;
  private static final double NEGLIGIBLE = 1e-6;

  private final Markup html;
  private final NetworkView view;
  private final boolean isCongested;

  BottleneckSection(Markup html, NetworkView view) {
    this.html = html;
    this.view = view;
    isCongested = view.saving() == Saving.TIME || view.saving() == Saving.TIME_AT_THESE_FLOWS;
  }

  void addInfeasible() {
    if (view.bottleneck().isEmpty()) {
      return;
    }
    html.add("<section id=\"bottlenecks\"><h2>The bottleneck</h2>\n");
    html.add("<p>No answer exists until more can pass through these arcs, or around them.</p>");
    addTable(
        view.onceEach(view.bottleneck()),
        List.of("Capacity"),
        load -> List.of(Digits.brief(load.capacity())));
    html.add("</section>\n");
  }

  void addPriced(Status status) {
    List<Integer> arcs = new ArrayList<>(view.limitedArcs());
    double greatest = arcs.stream().mapToDouble(this::saving).max().orElse(0);
    // An interior point leaves a trace of a price on arcs that have room.
    boolean mustBeFull = view.saving() == Saving.COST && status == Status.OPTIMAL;
    arcs.removeIf(
        arc ->
            mustBeFull
                ? !(saving(arc) > 0) || view.loads().get(arc).utilization() < 1 - 10 * ArcLoad.TRACE
                : !(saving(arc) > NEGLIGIBLE * greatest));
    arcs.sort(Comparator.comparingDouble(this::saving).reversed());
    html.add("<section id=\"bottlenecks\"><h2>Bottlenecks</h2>\n");
    if (arcs.isEmpty()) {
      html.add(
          "<p>{}</p>",
          status == Status.OPTIMAL
              ? "No capacity holds this answer back."
              : "The run ended before it had priced any capacity.");
    } else {
      String caveat = status == Status.OPTIMAL ? "" : " With no optimum, these are estimates.";
      html.add("<p>{}{}</p>", meaning(), caveat);
      addTable(
          arcs,
          List.of(
              "Load", "Capacity", "Used", isCongested ? "Cost" : "Price", "One more unit saves"),
          load ->
              List.of(
                  Digits.brief(load.load()),
                  Digits.brief(load.capacity()),
                  Digits.rounded(100 * load.utilization(), 3) + "%",
                  Digits.brief(load.price()),
                  Digits.brief(load.saving())));
    }
    html.add("</section>\n");
  }

  private double saving(int arc) {
    return view.loads().get(arc).saving();
  }

  private String meaning() {
    return switch (view.saving()) {
      case COST ->
          "One more unit of an arc's capacity improves the objective by its price, or by less if"
              + " something else binds first.";
      case UTILIZATION ->
          "One more unit of an arc's capacity lowers the worst utilization by about this much, or"
              + " by less if another arc is then the worst.";
      case TIME -> "One more unit of a link's capacity saves all its traffic about this much time.";
      case TIME_AT_THESE_FLOWS ->
          "One more unit of a link's capacity saves its present traffic about this much time."
              + " Travellers then change routes, which may add to the saving or undo it.";
    };
  }

  private void addTable(
      List<Integer> arcs, List<String> titles, Function<ArcLoad, List<String>> figures) {
    html.add("<div class=\"scroll\" tabindex=\"0\"><table><thead><tr><th>Arc<th>From<th>To");
    titles.forEach(title -> html.add("<th class=\"number\">{}", title));
    html.add("</thead><tbody>\n");
    Network network = view.network();
    for (int arc : arcs.subList(0, Math.min(arcs.size(), MOST_ROWS))) {
      html.add(view.isOnMap(arc) ? "<tr data-arc=\"{}\">" : "<tr data-off-map=\"{}\">", arc);
      html.add("<td><bdi>{}</bdi>", network.arcName(arc));
      html.add("<td><bdi>{}</bdi>", network.nodeName(network.tail(arc)));
      html.add("<td><bdi>{}</bdi>", network.nodeName(network.head(arc)));
      figures
          .apply(view.loads().get(arc))
          .forEach(cell -> html.add("<td class=\"number\">{}", cell));
      html.add("\n");
    }
    html.add("</tbody></table></div>");
    if (arcs.size() > MOST_ROWS) {
      html.add("<p class=\"aside\">These are {} of {}.</p>", MOST_ROWS, arcs.size());
    }
  }
}
