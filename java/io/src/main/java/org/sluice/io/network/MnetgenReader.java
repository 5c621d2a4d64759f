package org.sluice.io.network;

import java.io.IOException;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.LongIntMap;

/** Reads the arcs and supplies of the Mnetgen dialect. */
final class MnetgenReader {
  static final int ARC_FIELDS = 7;

  private final Header header;
  private final Draft draft = new Draft();
  private final LongIntMap arcOfId = new LongIntMap();
  private final IntList ids = new IntList();

  MnetgenReader(Header header) {
    this.header = header;
  }

  FlowProblem read(FourFiles files, Lines arcs, double[] capacities) throws IOException {
    while (arcs.next()) {
      readArc(arcs);
    }
    if (header.arcs() > 0 && arcOfId.get(header.arcs()) == LongIntMap.ABSENT) {
      throw arcs.error(
          "the file ends without arc " + header.arcs() + ", the last that the .nod declares");
    }
    try (Lines line = files.open(".sup")) {
      while (line.next()) {
        line.expect(3, "node, commodity, supply");
        int node = header.node(line, 0, "the node");
        int commodity = header.productOrAny(line, 1, "the commodity");
        draft.setSupply(commodity, node, line.finite(2, "the supply"));
      }
    }
    header.requireBacked(draft.termCount(), draft.supplyCount());
    int[] names = ids.toArray();
    return draft.toBuilder(header, header.products(), capacities)
        .arcNames(arc -> Integer.toString(names[arc]))
        .build();
  }

  private void readArc(Lines line) throws FileFormatException {
    line.expect(ARC_FIELDS, "arc, tail, head, commodity, cost, capacity, bundle");
    int id = line.integer(0, "the arc", 1, header.arcs());
    int tail = header.node(line, 1, "the tail");
    int head = header.node(line, 2, "the head");
    int commodity = header.productOrAny(line, 3, "the commodity");
    int bundle = header.bundle(line, 6);
    int arc = arcOfId.get(id);
    if (arc == LongIntMap.ABSENT) {
      arc = draft.addArc(tail, head, bundle);
      arcOfId.put(id, arc);
      ids.add(id);
    } else {
      requireSameArc(line, arc, tail, head, bundle);
    }
    draft.setTerms(commodity, arc, line.finite(4, "the cost"), Header.capacity(line, 5));
  }

  /** A bundle belongs to the arc, so a pointer on any of its lines holds for all commodities. */
  private void requireSameArc(Lines line, int arc, int tail, int head, int bundle)
      throws FileFormatException {
    if (tail != draft.tails.get(arc) || head != draft.heads.get(arc)) {
      throw line.error(
          "arc %s ran from %s to %s on an earlier line; an arc has the same ends on all its lines"
              .formatted(ids.get(arc), draft.tails.get(arc) + 1, draft.heads.get(arc) + 1));
    }
    int earlier = draft.bundles.get(arc);
    if (earlier == FlowProblem.NONE) {
      draft.bundles.set(arc, bundle);
    } else if (bundle != FlowProblem.NONE && bundle != earlier) {
      throw line.error(
          "arc %s was in bundle %s on an earlier line; an arc can be in only one"
              .formatted(ids.get(arc), earlier + 1));
    }
  }
}
