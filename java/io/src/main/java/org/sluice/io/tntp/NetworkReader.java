package org.sluice.io.tntp;

import static org.sluice.io.tntp.Metadata.FIRST_THRU_NODE;
import static org.sluice.io.tntp.Metadata.LINKS;
import static org.sluice.io.tntp.Metadata.NODES;
import static org.sluice.io.tntp.Metadata.ZONES;

import java.io.IOException;
import java.util.List;
import org.sluice.flow.traffic.IndexedTrafficBuilder;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.LinkFormula;
import org.sluice.io.network.Sizes;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Lines;
import org.sluice.io.traffic.Delay;

/** Reads a network file: its metadata, and then one link on each line. */
final class NetworkReader {
  private static final String FIELDS =
      "tail, head, capacity, length, free-flow time, B, power, speed, toll, type";

  /** Those from the speed on are optional. */
  private static final int LEAST_FIELDS = 7;

  private static final int TOLL_FIELD = 8;
  private static final int ALL_FIELDS = 10;

  final Metadata metadata;
  final int zones;
  final IndexedTrafficBuilder builder;

  private final Lines lines;
  private final LinkFormula formula;
  private final int nodes;

  /** Of the first link. A later one with fewer would have its columns read as others. */
  private int fields;

  NetworkReader(Lines lines, LinkFormula formula, List<String> warnings) throws IOException {
    this.lines = lines;
    this.formula = formula;
    metadata = Metadata.ofNetwork(lines);
    nodes = metadata.count(NODES, 1, Limits.COUNT);
    zones = metadata.count(ZONES, 1, nodes);
    builder = TrafficProblem.indexedBuilder(nodes);
    int links = readLinks(metadata.count(LINKS, 0, Limits.COUNT));
    if (fields > ALL_FIELDS) {
      warnings.add(
          lines.file()
              + ": links have "
              + fields
              + " fields, of which the first "
              + ALL_FIELDS
              + " count; see that no number holds a space");
    }
    Sizes.requireBacked(lines.file(), metadata.line(NODES), "nodes", nodes, 2L * links);
    if (metadata.has(FIRST_THRU_NODE)) {
      for (int node = metadata.count(FIRST_THRU_NODE, 0, nodes + 1) - 1; node > 0; node--) {
        builder.noThrough(node - 1);
      }
    } else {
      warnings.add(lines.file() + ": with no " + FIRST_THRU_NODE + ", routes may pass any zone");
    }
  }

  private int readLinks(int stated) throws IOException {
    int links = 0;
    while (lines.next()) {
      keepFields();
      if (lines.count() > 0) {
        if (++links > stated) {
          throw lines.error("link " + links + " is past " + LINKS + " " + stated);
        }
        readLink();
      }
    }
    if (links < stated) {
      throw lines.error(
          "the file ends after %s links, but %s is %s; it is cut short, or the count is wrong"
              .formatted(links, LINKS, stated));
    }
    return links;
  }

  /** Drops the semicolon that ends a link, and any comment. */
  private void keepFields() throws FileFormatException {
    int end = 0;
    while (end < lines.count() && lines.firstByte(end) != Metadata.COMMENT) {
      end++;
    }
    lines.keepFirst(end > 0 && lines.firstByte(end - 1) == ';' ? end - 1 : end);
    for (int token = 0; token < lines.count(); token++) {
      if (lines.firstByte(token) == ';') {
        throw lines.error("more follows the ';' that ends the link; give each its own line");
      }
    }
  }

  private void readLink() throws FileFormatException {
    fields = fields == 0 ? lines.count() : fields;
    if (lines.count() < LEAST_FIELDS || lines.count() != fields) {
      String expected =
          fields < LEAST_FIELDS ? "at least " + LEAST_FIELDS : "the first link's " + fields;
      throw lines.error(
          "expected %s fields (%s), found %s".formatted(expected, FIELDS, lines.count()));
    }
    int tail = node(0, "the tail");
    int head = node(1, "the head");
    double capacity = lines.limit(2, "the capacity");
    double length = lines.amount(3, "the length");
    double time = lines.amount(4, "the free-flow time");
    var delay = new Delay(time, capacity, lines.amount(5, "B"), lines.amount(6, "the power"));
    if (capacity < 0 || (capacity == 0 && delay.needsCapacity(formula))) {
      throw lines.error(
          "the capacity is "
              + lines.quoted(2)
              + ", but must be above 0; to close a link, remove it");
    }
    double toll = fields > TOLL_FIELD ? lines.amount(TOLL_FIELD, "the toll") : 0;
    builder.addArc(tail, head, delay.cost(formula), toll, length);
  }

  private int node(int token, String what) throws FileFormatException {
    if (lines.numberOrNaN(token) > nodes) {
      throw lines.error("node " + lines.text(token) + " is past " + NODES + " " + nodes);
    }
    return lines.integer(token, what, 1, nodes) - 1;
  }
}
