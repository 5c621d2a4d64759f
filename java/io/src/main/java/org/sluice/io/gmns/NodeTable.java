package org.sluice.io.gmns;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.Header;
import org.sluice.io.table.Ids;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.NameTable;

/**
 * The nodes of {@code node.csv}, and the zones that they belong to.
 *
 * <p>No route passes through a centroid. So the centroids of one zone can be one node, which lets a
 * trip start or end at any of them and changes nothing else.
 */
final class NodeTable {
  private static final String CENTROID = "centroid";

  /** By number. Centroids that became one node have their ids joined by {@code +}. */
  final List<String> names = new ArrayList<>();

  final List<Integer> centroids = new ArrayList<>();

  /** By zone id: its centroid, or else all its nodes. */
  final Map<String, List<Integer>> gates = new LinkedHashMap<>();

  private final Ids ids = new Ids("node");

  /** By row. */
  private final IntList numbers = new IntList();

  private final Map<String, Integer> centroidOfZone = new HashMap<>();

  NodeTable(TableCursor row) throws IOException {
    var header = new Header(row);
    int idCell = header.standard("node_id", "node", "id");
    int zoneCell = header.standard("zone_id", "zone");
    int typeCell = header.optional("node_type");

    while (row.next()) {
      String id = Cells.id(row, idCell);
      ids.add(row, id);
      boolean centroid =
          !row.isEmpty(typeCell) && row.text(typeCell).strip().equalsIgnoreCase(CENTROID);
      if (Cells.isMissing(row, zoneCell)) {
        add(id, centroid);
      } else {
        addToZone(id, centroid, Cells.id(row, zoneCell));
      }
    }
  }

  private int add(String id, boolean centroid) {
    int node = names.size();
    names.add(id);
    numbers.add(node);
    if (centroid) {
      centroids.add(node);
    }
    return node;
  }

  private void addToZone(String id, boolean centroid, String zone) {
    Integer earlier = centroidOfZone.get(zone);
    if (earlier != null && centroid) {
      numbers.add(earlier);
      names.set(earlier, names.get(earlier) + "+" + id);
      return;
    }
    int node = add(id, centroid);
    if (centroid) {
      centroidOfZone.put(zone, node);
      gates.put(zone, List.of(node));
    } else if (earlier == null) {
      gates.computeIfAbsent(zone, unused -> new ArrayList<>()).add(node);
    }
  }

  /** The node that a cell of another table names. */
  int node(TableCursor row, int cell) throws FileFormatException {
    int listed = ids.find(Cells.id(row, cell));
    if (listed == NameTable.NONE) {
      throw row.invalid(cell, "a node_id of " + GmnsFolder.NODES);
    }
    return numbers.get(listed);
  }
}
