package org.sluice.io.routing;

import static org.sluice.io.table.Header.ABSENT;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.CsvReader;
import org.sluice.io.table.Header;
import org.sluice.io.table.Ids;
import org.sluice.io.table.TableFiles;

/** Reads a folder with tables of arcs, demands and perhaps nodes, in which all go by name. */
public final class TableFolder {
  static final String ARCS = "arcs.csv";
  static final String DEMANDS = "demands.csv";
  static final String NODES = "nodes.csv";

  private TableFolder() {}

  /** Whether a folder is meant as one of these. */
  public static boolean isOne(Path folder) throws IOException {
    return TableFiles.find(folder, ARCS) != null;
  }

  public static RoutingProblem read(Path folder) throws IOException {
    Path arcs = require(folder, ARCS);
    Path demands = require(folder, DEMANDS);
    Path nodes = TableFiles.find(folder, NODES);
    ArcTable network;
    try (CsvReader table = CsvReader.open(arcs)) {
      network = new ArcTable(table);
    }
    IndexedRoutingBuilder builder = network.builder();
    try (CsvReader table = CsvReader.open(demands)) {
      readDemands(table, network, builder);
    }
    if (nodes != null) {
      try (CsvReader table = CsvReader.open(nodes)) {
        readNodes(table, network, builder);
      }
    }
    return builder.build();
  }

  private static void readDemands(CsvReader row, ArcTable network, IndexedRoutingBuilder builder)
      throws IOException {
    var header = new Header(row);
    int origin = header.required("origin", "from", "source", "from_node");
    int destination = header.required("destination", "to", "target", "sink", "dest", "to_node");
    int demand = header.required("demand", "amount", "volume", "quantity", "flow", "trips");
    int id = header.preferred("commodity", "id", "commodity_id", "demand_id", "name");
    int price = header.optional("unserved_price", "penalty");
    if (price == ABSENT) {
      header.refuseLookalikes("unserved_price", "serve", "price", "penal", "cost");
    }
    var ids = new Ids("commodity");
    while (row.next()) {
      ids.read(row, id);
      builder.addCommodity(
          network.node(row, origin),
          network.node(row, destination),
          row.amount(demand),
          row.limit(price));
    }
    builder.commodityNames(ids);
  }

  private static void readNodes(CsvReader row, ArcTable network, IndexedRoutingBuilder builder)
      throws IOException {
    var header = new Header(row);
    int name = header.preferred("node", "id", "node_id", "name");
    if (name == ABSENT) {
      name = header.required("node", "id", "node_id", "name");
    }
    int through = header.required("through", "pass_through", "transit");
    var ids = new Ids("node");
    while (row.next()) {
      ids.read(row, name);
      // A node that no arc has is harmless, unless it is a misspelling of one that is closed.
      if (!row.flag(through, true)) {
        builder.noThrough(network.node(row, name));
      }
    }
  }

  private static Path require(Path folder, String table) throws IOException {
    Path file = TableFiles.find(folder, table);
    if (file == null) {
      throw new FileFormatException(
          folder,
          "this is a folder with no %s; name a file, or a folder with %s and %s"
              .formatted(table, ARCS, DEMANDS));
    }
    return file;
  }
}
