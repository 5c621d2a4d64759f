package org.sluice.io.network;

import static org.sluice.io.network.Header.ANY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sluice.flow.FlowProblem;
import org.sluice.internal.IntList;
import org.sluice.io.Dialect;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.io.text.LongIntMap;

/**
 * Reads the Jones-Lustig dialects. The demands define the commodities, each a product with perhaps
 * an origin and a destination, and an arc line selects commodities by the same three fields.
 */
final class JonesLustigReader {
  static final int ARC_FIELDS = 8;

  /** A commodity, or with wildcards a selection of them. */
  private record Selector(int product, int origin, int destination) {}

  private record Link(int tail, int head, int bundle) {}

  private record ArcLine(Link link, Selector selector, double cost, double bound) {}

  private static final IntList NOBODY = new IntList();

  private final Header header;
  private final Demands demands;
  private final Draft draft = new Draft();
  private final Map<Selector, IntList> selections = new HashMap<>();
  private int commodities;

  JonesLustigReader(Header header, Demands demands) {
    this.header = header;
    this.demands = demands;
  }

  FlowProblem read(Lines line, double[] capacities) throws IOException {
    List<ArcLine> arcs = new ArrayList<>();
    while (line.next()) {
      arcs.add(readArc(line));
    }
    if (arcs.size() < header.arcs()) {
      throw line.error(
          "the file ends after %s lines, but the .nod declares %s arcs"
              .formatted(arcs.size(), header.arcs()));
    }
    header.requireBacked(arcs.size(), demands.entries().size());
    defineCommodities();
    addArcs(arcs, line.file());
    return draft.toBuilder(header, commodities, capacities).build();
  }

  private ArcLine readArc(Lines line) throws FileFormatException {
    line.expect(ARC_FIELDS, "tail, head, product, cost, capacity, origin, destination, bundle");
    int tail = header.node(line, 0, "the tail");
    int head = header.node(line, 1, "the head");
    Selector selector =
        selector(
            header.productOrAny(line, 2, "the product"),
            header.nodeOrAny(line, 5, "the origin"),
            header.nodeOrAny(line, 6, "the destination"));
    Link link = new Link(tail, head, header.bundle(line, 7));
    return new ArcLine(link, selector, line.finite(3, "the cost"), Header.capacity(line, 4));
  }

  /** Blanks the fields that do not tell this dialect's commodities apart. */
  private Selector selector(int product, int origin, int destination) {
    return switch (demands.dialect()) {
      case PRODUCT -> new Selector(product, ANY, ANY);
      case ORIGIN -> new Selector(product, origin, ANY);
      default -> new Selector(product, origin, destination);
    };
  }

  private void defineCommodities() throws FileFormatException {
    long expanded = 0;
    Set<Selector> totals = new HashSet<>();
    for (Demands.Entry entry : demands.entries()) {
      expanded += entry.product() == ANY ? header.products() : 1;
      if (entry.destination() == ANY) {
        totals.add(new Selector(entry.product(), entry.origin(), ANY));
      }
    }
    Sizes.requireFew(demands.file(), "demands", expanded);
    for (int product = 0; demands.dialect() == Dialect.PRODUCT && product < header.products(); ) {
      addCommodity(new Selector(product++, ANY, ANY));
    }
    for (Demands.Entry entry : demands.entries()) {
      int last = entry.product() == ANY ? header.products() - 1 : entry.product();
      for (int product = Math.max(0, entry.product()); product <= last; product++) {
        Selector key = selector(product, entry.origin(), entry.destination());
        if (demands.dialect() == Dialect.ORIGIN
            && !totals.contains(key)
            && !totals.contains(new Selector(ANY, entry.origin(), ANY))) {
          throw new FileFormatException(
              demands.file(),
              entry.line(),
              "dialect o needs a line with this origin's total supply and the destination -1;"
                  + " for plain origin-destination pairs give --dialect d");
        }
        addDemand(entry, key);
      }
    }
  }

  private void addDemand(Demands.Entry entry, Selector key) {
    boolean pair = key.destination != ANY;
    IntList known = selections.get(key);
    int commodity = pair || known == null ? addCommodity(key) : known.get(0);
    if (pair || entry.destination() == ANY) {
      draft.setSupply(commodity, entry.origin(), entry.amount());
    }
    if (entry.destination() != ANY) {
      draft.setDemand(commodity, entry.destination(), entry.amount());
    }
  }

  /** Enters a commodity under each way of replacing its fields by wildcards. */
  private int addCommodity(Selector key) {
    for (int wild = 0; wild < 8; wild++) {
      Selector selector =
          new Selector(
              (wild & 1) == 0 ? key.product : ANY,
              (wild & 2) == 0 ? key.origin : ANY,
              (wild & 4) == 0 ? key.destination : ANY);
      IntList selection = selections.computeIfAbsent(selector, unused -> new IntList());
      if (selection.size() == 0 || selection.get(selection.size() - 1) != commodities) {
        selection.add(commodities);
      }
    }
    return commodities++;
  }

  /** Lines of one link are one arc, but a commodity's repeat of an unbundled link is another. */
  private void addArcs(List<ArcLine> lines, Path file) throws FileFormatException {
    long variables = 0;
    for (ArcLine line : lines) {
      variables += selections.getOrDefault(line.selector, NOBODY).size();
    }
    Sizes.requireFew(file, "variables", variables);
    Map<Link, IntList> parallelArcs = new HashMap<>();
    LongIntMap lastParallel = new LongIntMap();
    for (ArcLine line : lines) {
      Link link = line.link;
      IntList arcs = parallelArcs.computeIfAbsent(link, unused -> new IntList());
      if (arcs.size() == 0) {
        arcs.add(draft.addArc(link.tail, link.head, link.bundle));
      }
      IntList selection = selections.getOrDefault(line.selector, NOBODY);
      for (int index = 0; index < selection.size(); index++) {
        int commodity = selection.get(index);
        int parallel = 0;
        if (link.bundle == FlowProblem.NONE) {
          long key = LongIntMap.pair(arcs.get(0), commodity);
          parallel = lastParallel.get(key) + 1;
          lastParallel.put(key, parallel);
        }
        if (parallel == arcs.size()) {
          arcs.add(draft.addArc(link.tail, link.head, link.bundle));
        }
        draft.setTerms(commodity, arcs.get(parallel), line.cost, line.bound);
      }
    }
  }
}
