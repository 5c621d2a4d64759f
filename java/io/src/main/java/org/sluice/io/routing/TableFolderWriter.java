package org.sluice.io.routing;

import static org.sluice.io.routing.TableFolder.ARCS;
import static org.sluice.io.routing.TableFolder.DEMANDS;
import static org.sluice.io.routing.TableFolder.NODES;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.table.CsvWriter;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Quotes;
import org.sluice.io.text.StagedFile;
import org.sluice.io.text.Staging;

/** Writes what {@link TableFolder} reads. Nodes that nothing touches are left out. */
public final class TableFolderWriter {
  private final RoutingProblem problem;
  private final Path folder;
  private final ArcLimits limits;
  private final BitSet onArcs = new BitSet();

  private TableFolderWriter(RoutingProblem problem, Path folder) {
    this.problem = problem;
    this.folder = folder;
    limits = new ArcLimits(problem);
    for (int arc = 0; arc < problem.arcs(); arc++) {
      onArcs.set(problem.tail(arc));
      onArcs.set(problem.head(arc));
    }
  }

  public static void write(RoutingProblem problem, Path folder) throws IOException {
    var writer = new TableFolderWriter(problem, folder);
    writer.requireExpressible();
    writer.requireOnlyTables();
    try (StagedFile nodes = new StagedFile(folder.resolve(NODES));
        StagedFile demands = new StagedFile(folder.resolve(DEMANDS));
        StagedFile arcs = new StagedFile(folder.resolve(ARCS))) {
      writer.writeNodes(new CsvWriter(nodes.writer(), "node,through"));
      writer.writeDemands(
          new CsvWriter(demands.writer(), "commodity,origin,destination,demand,unserved_price"));
      writer.writeArcs(new CsvWriter(arcs.writer(), "arc,tail,head,cost,capacity,undirected"));
      StagedFile.commitAll(List.of(nodes, demands, arcs));
    }
  }

  private void writeArcs(CsvWriter out) throws IOException {
    for (int arc = 0; arc < problem.arcs(); arc++) {
      if (limits.firstSharer(arc) == arc) {
        out.name(problem.arcName(arc))
            .name(problem.nodeName(problem.tail(arc)))
            .name(problem.nodeName(problem.head(arc)))
            .number(problem.cost(arc))
            .number(limits.capacity(arc))
            .name(limits.sharers(arc) > 1 ? "yes" : "no")
            .endRow();
      }
    }
    out.flush();
  }

  private void writeDemands(CsvWriter out) throws IOException {
    for (int k = 0; k < problem.commodities(); k++) {
      out.name(problem.commodityName(k))
          .name(problem.nodeName(problem.origin(k)))
          .name(problem.nodeName(problem.destination(k)))
          .number(problem.demand(k))
          .number(problem.unservedPrice(k))
          .endRow();
    }
    out.flush();
  }

  private void writeNodes(CsvWriter out) throws IOException {
    for (int node = onArcs.nextSetBit(0); node >= 0; node = onArcs.nextSetBit(node + 1)) {
      out.name(problem.nodeName(node)).name(problem.allowsThrough(node) ? "yes" : "no").endRow();
    }
    out.flush();
  }

  private void requireExpressible() throws FileFormatException {
    requireNames("node", problem.nodes(), node -> ArcTable.folded(problem.nodeName(node)));
    requireNames("arc", problem.arcs(), problem::arcName);
    requireNames("commodity", problem.commodities(), problem::commodityName);
    for (int arc = 0; arc < problem.arcs(); arc++) {
      int first = limits.firstSharer(arc);
      if (first != arc && (limits.sharers(arc) > 2 || !isReverse(arc, first))) {
        throw refusal(
            "the capacity that arc %s shares, unless with its reverse alone and at one cost"
                .formatted(problem.arcName(arc)));
      }
    }
    for (int k = 0; k < problem.commodities(); k++) {
      if (!onArcs.get(problem.origin(k)) || !onArcs.get(problem.destination(k))) {
        throw refusal("commodity " + problem.commodityName(k) + ", at a node that no arc has");
      }
    }
  }

  private boolean isReverse(int arc, int other) {
    return problem.tail(arc) == problem.head(other)
        && problem.head(arc) == problem.tail(other)
        && problem.cost(arc) == problem.cost(other);
  }

  private void requireNames(String kind, int count, IntFunction<String> names)
      throws FileFormatException {
    Set<String> seen = new HashSet<>();
    for (int number = 0; number < count; number++) {
      String name = names.apply(number);
      if (!TableCursor.isName(name) || !seen.add(name)) {
        throw refusal(
            "the %s name %s, which is repeated, empty, padded or not on one line"
                .formatted(kind, Quotes.of(name)));
      }
    }
  }

  private FileFormatException refusal(String feature) {
    return new FileFormatException(folder, "tables cannot express " + feature + "; write .mps");
  }

  /** A stored result has an {@code arcs.csv} too, and must not lose it. */
  private void requireOnlyTables() throws IOException {
    if (!Files.exists(folder)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw new FileFormatException(folder, "this is a file; name a new or empty folder");
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        boolean isTable =
            List.of(ARCS, DEMANDS, NODES).contains(String.valueOf(file.getFileName()));
        if (!isTable && !Staging.isHidden(file) && !Staging.isLitter(file)) {
          throw new FileFormatException(
              folder, "the folder holds " + file.getFileName() + "; name a new or empty folder");
        }
      }
    }
  }
}
