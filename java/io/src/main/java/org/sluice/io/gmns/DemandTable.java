package org.sluice.io.gmns;

import java.io.IOException;
import org.sluice.flow.traffic.IndexedTrafficBuilder;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.io.TripTable;
import org.sluice.io.input.Inputs;
import org.sluice.io.table.Header;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.LongIntMap;
import org.sluice.io.text.Quotes;

/** The demands above 0 of one user class, between the nodes of their zones. */
final class DemandTable {
  private final IntList origins = new IntList();
  private final IntList destinations = new IntList();
  private final DoubleList demands = new DoubleList();

  DemandTable(Inputs inputs, TripTable table, Zoning zones) throws IOException {
    try (TableCursor row = inputs.table(table.file())) {
      var header = new Header(row);
      int from =
          header.standard("o_zone_id", "origin", "from", "source", "from_zone", "from_zone_id");
      int to = header.standard("d_zone_id", "destination", "to", "target", "to_zone", "to_zone_id");
      int volume = header.standard("volume", "demand", "trips", "flow");
      var lineOfPair = new LongIntMap();
      while (row.next()) {
        double demand = row.amount(volume) * table.scale();
        if (Double.isInfinite(demand)) {
          throw row.invalid(volume, "small enough to be scaled");
        }
        if (demand > 0) {
          int origin = zones.node(row, from);
          int destination = zones.node(row, to);
          int earlier = lineOfPair.put(LongIntMap.pair(origin, destination), (int) row.line());
          if (earlier != LongIntMap.ABSENT) {
            throw row.error(
                "the trips from %s to %s are on line %s already; give their sum once"
                    .formatted(Quotes.of(row.text(from)), Quotes.of(row.text(to)), earlier));
          }
          origins.add(origin);
          destinations.add(destination);
          demands.add(demand);
        }
      }
    }
  }

  void addTo(IndexedTrafficBuilder builder, int userClass) {
    for (int pair = 0; pair < demands.size(); pair++) {
      builder.addCommodity(userClass, origins.get(pair), destinations.get(pair), demands.get(pair));
    }
  }
}
