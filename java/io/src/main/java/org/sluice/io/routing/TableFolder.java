package org.sluice.io.routing;

import static org.sluice.io.table.Header.ABSENT;

import java.io.IOException;
import java.nio.file.Path;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.flow.forms.NodeArcForm;
import org.sluice.flow.routing.IndexedRoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.input.Inputs;
import org.sluice.io.map.Coordinates;
import org.sluice.io.table.Header;
import org.sluice.io.table.Ids;
import org.sluice.io.table.TableCursor;

/**
 * Reads a folder or workbook with tables of arcs, demands and perhaps nodes, in which all go by
 * name.
 */
public final class TableFolder {
  static final String ARCS = "arcs.csv";
  static final String DEMANDS = "demands.csv";
  public static final String NODES = "nodes.csv";

  /** What a builder and its problem hold at once for each variable, with room for growth. */
  private static final int BYTES_PER_VARIABLE = 64;

  private final Inputs inputs;
  private final Path folder;

  public TableFolder(Inputs inputs, Path folder) {
    this.inputs = inputs;
    this.folder = folder;
  }

  /** Refuses to bring pairs into a node-arc form that the heap can't hold. */
  public static void requireRoom(long variables, Path file, String remedy)
      throws FileFormatException {
    if (variables > Runtime.getRuntime().maxMemory() / BYTES_PER_VARIABLE) {
      throw new FileFormatException(
          file,
          "the node-arc form would have %s variables, too many for this heap; %s"
              .formatted(variables, remedy));
    }
  }

  /** Whether the folder is meant as one of these. */
  public boolean isOne() throws IOException {
    return inputs.find(folder, ARCS) != null;
  }

  /** Whether the folder has either table of side constraints. */
  public boolean isConstrained() throws IOException {
    return inputs.find(folder, ConstraintTables.CONSTRAINTS) != null
        || inputs.find(folder, ConstraintTables.TERMS) != null;
  }

  /** Reads a folder with side constraints. Each demand is a commodity. */
  public FlowProblem readConstrained() throws IOException {
    Path limits = inputs.find(folder, ConstraintTables.CONSTRAINTS);
    Path terms = inputs.find(folder, ConstraintTables.TERMS);
    if (limits == null || terms == null) {
      throw new FileFormatException(
          folder,
          "side constraints need both %s and %s, but only one is here"
              .formatted(ConstraintTables.CONSTRAINTS, ConstraintTables.TERMS));
    }
    ArcTable network = readArcs();
    RoutingProblem pairs = read(network);
    requireRoom(
        (long) pairs.commodities() * pairs.arcs(),
        folder,
        "have fewer demands, or no side constraints");
    IndexedFlowBuilder builder = new NodeArcForm(pairs).byPair();
    var constraints = new ConstraintTables(builder);
    try (TableCursor table = inputs.table(limits)) {
      constraints.readLimits(table);
    }
    try (TableCursor table = inputs.table(terms)) {
      constraints.readTerms(table, network.arcsById(), pairs);
    }
    return builder.build();
  }

  public RoutingProblem read() throws IOException {
    return read(readArcs());
  }

  private ArcTable readArcs() throws IOException {
    try (TableCursor table = inputs.table(require(ARCS))) {
      return new ArcTable(table);
    }
  }

  private RoutingProblem read(ArcTable network) throws IOException {
    Path demands = require(DEMANDS);
    Path nodes = inputs.find(folder, NODES);
    IndexedRoutingBuilder builder = network.builder();
    try (TableCursor table = inputs.table(demands)) {
      readDemands(table, network, builder);
    }
    if (nodes != null) {
      try (TableCursor table = inputs.table(nodes)) {
        readNodes(table, network, builder);
      }
    }
    return builder.build();
  }

  private static void readDemands(TableCursor row, ArcTable network, IndexedRoutingBuilder builder)
      throws IOException {
    var header = new Header(row);
    int origin = header.required("origin", "from", "source", "src", "from_node", "from_node_id");
    int destination =
        header.required(
            "destination", "to", "target", "sink", "dest", "dst", "to_node", "to_node_id");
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

  private static void readNodes(TableCursor row, ArcTable network, IndexedRoutingBuilder builder)
      throws IOException {
    var header = new Header(row);
    int name = header.first("node", "id", "node_id", "name");
    String[] titles = {"through", "pass_through", "transit"};
    int through = header.optional(titles);
    if (through == ABSENT) {
      if (!Coordinates.areIn(header)) {
        header.required(titles);
      }
      header.refuseLookalikes("through", "thr", "pass", "transit", "close", "open");
    }
    var ids = new Ids("node");
    while (row.next()) {
      ids.read(row, name);
      // A node that no arc has is harmless, unless it is a misspelling of one that is closed.
      if (!row.flag(through, true)) {
        builder.noThrough(network.node(row, name));
      }
    }
  }

  private Path require(String table) throws IOException {
    Path file = inputs.find(folder, table);
    if (file == null) {
      throw new FileFormatException(
          folder,
          "there is no %s here; name a file, or a folder or workbook with arcs and demands"
              .formatted(Inputs.describe(folder, table)));
    }
    return file;
  }
}
