package org.sluice.io.gmns;

import static org.sluice.io.table.Header.ABSENT;
import static org.sluice.io.traffic.TrafficInstance.REVERSE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sluice.flow.traffic.LinkCost;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.Header;
import org.sluice.io.table.Ids;
import org.sluice.io.table.TableCursor;
import org.sluice.io.traffic.Delay;

/** Reads the links of {@code link.csv}: where they lead, and who may take them. */
final class LinkTable {

  private final TableCursor row;
  private final DelayColumns delays;
  private final Uses uses;
  private final int id;
  private final int tail;
  private final int head;
  private final int directed;
  private final int shapeFlag;
  private final int toll;
  private final int allowedUses;

  LinkTable(TableCursor row, Header header, DelayColumns delays, Uses uses)
      throws FileFormatException {
    this.row = row;
    this.delays = delays;
    this.uses = uses;
    id = header.standard("link_id", "link", "id");
    tail = header.standard("from_node_id", "from_node", "from", "source", "tail");
    head = header.standard("to_node_id", "to_node", "to", "target", "head");
    directed = header.optional("directed");
    if (directed == ABSENT) {
      header.refuseLookalikes("directed", "undirect", "bidirect", "oneway", "twoway");
    }
    shapeFlag = header.optional("dir_flag");
    toll = header.optional("toll");
    allowedUses = header.optional("allowed_uses", "allowed_use");
  }

  /** Reads each row as one link or, if it is undirected, as two. */
  List<Link> read(NodeTable nodes) throws IOException {
    List<Link> links = new ArrayList<>();
    var ids = new Ids("link");
    while (row.next()) {
      String name = Cells.id(row, id);
      ids.add(row, name);
      int from = nodes.node(row, tail);
      int to = nodes.node(row, head);
      BitSet barred = barred();
      // A footpath need not say how it delays cars.
      LinkCost cost = barred.cardinality() == uses.classes() ? Delay.NONE : delays.cost();
      double charge = Cells.amount(row, toll, 0);
      links.add(new Link(name, from, to, cost, charge, delays.length(), barred));
      if (!isDirected()) {
        ids.add(row, name + REVERSE);
        links.add(new Link(name + REVERSE, to, from, cost, charge, delays.length(), barred));
      }
    }

    return links;
  }

  private BitSet barred() throws FileFormatException {
    var barred = new BitSet();
    if (delays.isClosed()) {
      barred.set(0, uses.classes());
    } else if (!Cells.isMissing(row, allowedUses)) {
      barred.or(uses.barredBy(row.text(allowedUses)));
    }
    return barred;
  }

  /**
   * The specification's {@code dir_flag} tells only the order of the shape's points. Other programs
   * use it for the direction of travel, so without {@code directed} only a 1 is beyond doubt.
   */
  private boolean isDirected() throws FileFormatException {
    if (!Cells.isMissing(row, directed)) {
      return row.flag(directed, true);
    }
    if (!Cells.isMissing(row, shapeFlag) && row.number(shapeFlag) != 1) {
      throw row.error(
          "a dir_flag of %s leaves the direction of travel in doubt; %s, true or false"
              .formatted(
                  row.text(shapeFlag),
                  directed == ABSENT ? "add the column directed" : "fill in directed"));
    }
    return true;
  }
}
