package org.sluice.io.result.routing;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.sluice.flow.PairNetwork;
import org.sluice.flow.routing.Route;
import org.sluice.internal.IntList;
import org.sluice.io.table.Rows;

/** The cells and rows that routes give in any kind of result, in time for their total length. */
public final class RouteRows {
  private final PairNetwork network;

  /** By arc: the text that it adds to a route's nodes, and to its arcs. */
  private final String[] stepToHead;

  private final String[] stepToPlace;

  private final StringBuilder text = new StringBuilder();

  public RouteRows(PairNetwork network) {
    this.network = network;
    stepToHead = new String[network.arcs()];
    stepToPlace = new String[network.arcs()];
    Arrays.setAll(stepToHead, arc -> " > ".concat(network.nodeName(network.head(arc))));
    Arrays.setAll(stepToPlace, arc -> " ".concat(Integer.toString(arc + 1)));
  }

  /**
   * Ends a row with a route's nodes and arcs. Arcs go by their places in {@code arcs.csv}, which no
   * name can make ambiguous.
   */
  public void endWith(Route route, Rows rows) throws IOException {
    text.setLength(0);
    text.append(network.nodeName(network.origin(route.commodity())));
    for (int position = 0; position < route.length(); position++) {
      text.append(stepToHead[route.arc(position)]);
    }
    rows.name(text.toString());
    text.setLength(0);
    for (int position = 0; position < route.length(); position++) {
      text.append(stepToPlace[route.arc(position)]);
    }
    rows.name(text.substring(Math.min(1, text.length()))).endRow();
  }

  /**
   * Emits each commodity's flow on each arc, from routes that come commodity by commodity. Its arcs
   * are in the order in which its routes first take them.
   */
  public static void flows(PairNetwork network, List<Route> routes, Rows rows) throws IOException {
    String[] arcNames = new String[network.arcs()];
    Arrays.setAll(arcNames, network::arcName);
    double[] flows = new double[network.arcs()];
    var taken = new IntList();
    for (int index = 0; index < routes.size(); index++) {
      Route route = routes.get(index);
      spread(route, flows, taken);
      if (index + 1 == routes.size() || routes.get(index + 1).commodity() != route.commodity()) {
        drain(network.commodityName(route.commodity()), flows, taken, arcNames, rows);
      }
    }
  }

  private static void spread(Route route, double[] flows, IntList taken) {
    for (int position = 0; position < route.length(); position++) {
      int arc = route.arc(position);
      if (flows[arc] == 0) {
        taken.add(arc);
      }
      flows[arc] += route.flow();
    }
  }

  private static void drain(
      String commodity, double[] flows, IntList taken, String[] arcNames, Rows rows)
      throws IOException {
    for (int index = 0; index < taken.size(); index++) {
      int arc = taken.get(index);
      if (flows[arc] != 0) {
        rows.name(commodity).name(arcNames[arc]).number(flows[arc]).endRow();
        flows[arc] = 0;
      }
    }
    taken.clear();
  }
}
