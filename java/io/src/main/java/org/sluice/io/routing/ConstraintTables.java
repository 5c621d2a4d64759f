package org.sluice.io.routing;

import static org.sluice.io.table.Header.ABSENT;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.flow.Network;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.Header;
import org.sluice.io.table.Ids;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.Quotes;

/** Reads a folder's side constraints: their limits from one table, and their terms from another. */
final class ConstraintTables {
  static final String CONSTRAINTS = "constraints.csv";
  static final String TERMS = "terms.csv";

  private final IndexedFlowBuilder builder;
  private final Map<String, Integer> sides = new LinkedHashMap<>();

  ConstraintTables(IndexedFlowBuilder builder) {
    this.builder = builder;
  }

  void readLimits(TableCursor row) throws IOException {
    var header = new Header(row);
    int id = header.required("constraint", "id", "name");
    int least = header.optional("min", "lower", "at_least");
    int most = header.optional("max", "upper", "at_most");
    if (least == ABSENT && most == ABSENT) {
      throw row.error("there is neither a min nor a max column; title at least one so");
    } else if (least == ABSENT || most == ABSENT) {
      header.refuseUnknown(least == ABSENT ? "min" : "max");
    }
    var ids = new Ids("constraint");
    while (row.next()) {
      double lower = row.isEmpty(least) ? Double.NEGATIVE_INFINITY : finite(row, least);
      double upper = row.isEmpty(most) ? Double.POSITIVE_INFINITY : finite(row, most);
      if (lower > upper) {
        throw row.invalid(most, "at least the minimum, " + Decimals.format(lower));
      }
      sides.put(ids.read(row, id), builder.addSideConstraint(lower, upper));
    }
    builder.sideNames(ids);
  }

  void readTerms(TableCursor row, Map<String, int[]> arcs, Network pairs) throws IOException {
    var header = new Header(row);
    int constraint = header.required("constraint");
    int arc = header.required("arc", "arc_id", "link", "link_id", "edge", "edge_id");
    int commodity = header.optional("commodity", "commodity_id", "demand_id");
    int factor = header.optional("factor", "coefficient");
    if (commodity == ABSENT || factor == ABSENT) {
      header.refuseUnknown(factor == ABSENT ? "factor" : "commodity");
    }
    Map<String, Integer> commodities = new HashMap<>();
    IntStream.range(0, pairs.commodities())
        .forEach(k -> commodities.put(pairs.commodityName(k), k));
    var empty = new LinkedHashSet<>(sides.keySet());
    while (row.next()) {
      int side = find(sides, row, constraint, CONSTRAINTS);
      int whose =
          row.isEmpty(commodity)
              ? IndexedFlowBuilder.ALL
              : find(commodities, row, commodity, TableFolder.DEMANDS);
      for (int each : find(arcs, row, arc, TableFolder.ARCS)) {
        builder.addSideTerm(side, whose, each, factor == ABSENT ? 1 : finite(row, factor));
      }
      empty.remove(row.name(constraint));
    }
    if (!empty.isEmpty()) {
      throw row.error(
          "the constraint "
              + Quotes.of(empty.iterator().next())
              + " has no term; give it one, or take it out");
    }
  }

  private static double finite(TableCursor row, int cell) throws FileFormatException {
    double number = row.number(cell);
    if (!Double.isFinite(number)) {
      throw row.invalid(cell, "a finite number");
    }
    return number;
  }

  private static <T> T find(Map<String, T> known, TableCursor row, int cell, String table)
      throws FileFormatException {
    T found = known.get(row.name(cell));
    if (found == null) {
      throw row.invalid(cell, "one that " + table + " lists");
    }
    return found;
  }
}
