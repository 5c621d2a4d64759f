package org.sluice.io.gmns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.TableCursor;
import org.sluice.io.traffic.Delay;
import org.sluice.io.traffic.TrafficInstance.Zone;

/**
 * Gives each zone the one node where its trips start and end. A zone that has several and no
 * centroid gets a new one, which no route passes through, with free connectors to and from each.
 */
final class Zoning {
  /** Many files give this zone to the nodes that have none. So it is one only if it has trips. */
  private static final String NO_ZONE = "0";

  /** Those of {@code node.csv}, and then the new ones. */
  final List<String> nodeNames;

  final List<Integer> noThrough;
  final List<Link> connectors = new ArrayList<>();

  private final Map<String, List<Integer>> gates;
  private final boolean admitsUnknown;
  private final Map<String, Zone> zones = new LinkedHashMap<>();

  Zoning(NodeTable nodes, boolean admitsUnknown) {
    this.admitsUnknown = admitsUnknown;
    nodeNames = new ArrayList<>(nodes.names);
    noThrough = new ArrayList<>(nodes.centroids);
    gates = nodes.gates;
    for (String zone : gates.keySet()) {
      if (!zone.equals(NO_ZONE)) {
        add(zone);
      }
    }
  }

  /** The node of the zone that a cell of a demand table names. */
  int node(TableCursor row, int cell) throws FileFormatException {
    String id = Cells.id(row, cell);
    Zone zone = zones.get(id);
    if (zone == null && !admitsUnknown && !gates.containsKey(id)) {
      throw row.invalid(
          cell,
          "the zone_id of a node in %s; give the zone a node, or drop its trips with --drop-unconnected"
              .formatted(GmnsFolder.NODES));
    }
    return (zone == null ? add(id) : zone).node();
  }

  List<Zone> zones() {
    return List.copyOf(zones.values());
  }

  private Zone add(String id) {
    List<Integer> members = gates.getOrDefault(id, List.of());
    var zone = new Zone(id, members.size() == 1 ? members.get(0) : addCentroid(id, members));
    zones.put(id, zone);
    return zone;
  }

  private int addCentroid(String zone, List<Integer> members) {
    int centroid = nodeNames.size();
    nodeNames.add("zone " + zone);
    noThrough.add(centroid);
    for (int member : members) {
      connect(centroid, member);
      connect(member, centroid);
    }
    return centroid;
  }

  private void connect(int tail, int head) {
    String id = nodeNames.get(tail) + " to " + nodeNames.get(head);
    connectors.add(new Link(id, tail, head, Delay.NONE, 0, 0, new BitSet()));
  }
}
