package org.sluice.io.gmns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sluice.flow.traffic.IndexedTrafficBuilder;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.LinkFormula;
import org.sluice.io.TripTable;
import org.sluice.io.input.Inputs;
import org.sluice.io.table.Header;
import org.sluice.io.table.TableCursor;
import org.sluice.io.traffic.TrafficInstance;
import org.sluice.io.traffic.UserClasses;

/** Reads a folder's nodes, links, units and use groups, and a demand table for each user class. */
public final class GmnsFolder {
  static final String NODES = "node.csv";
  private static final String LINKS = "link.csv";
  private static final String DEMAND = "demand.csv";

  /** The specification's tables that would change routes or times, were they read. */
  private static final List<String> UNMODELLED =
      List.of("movement.csv", "lane.csv", "segment.csv", "link_tod.csv", "signal_controller.csv");

  private final Inputs inputs;
  private final Path folder;

  public GmnsFolder(Inputs inputs, Path folder) {
    this.inputs = inputs;
    this.folder = folder;
  }

  /** Whether the folder is meant as one of these. */
  public boolean isOne() throws IOException {
    return inputs.find(folder, LINKS) != null;
  }

  /** The folder's own demand table. */
  public Path demandTable() throws IOException {
    requireNetworkTable(LINKS);
    return require(
        DEMAND, "add one with o_zone_id, d_zone_id and volume, or name one after the folder");
  }

  /**
   * Takes tables that have names.
   *
   * @param admitsUnknownZones whether a zone that has no node is unconnected, or an error
   */
  public TrafficInstance read(
      LinkFormula formula, List<TripTable> tables, boolean admitsUnknownZones) throws IOException {
    List<String> warnings = new ArrayList<>();
    NodeTable nodes;
    try (TableCursor row = inputs.table(requireNetworkTable(NODES))) {
      nodes = new NodeTable(row);
    }
    List<Link> links = readLinks(nodes, formula, tables, warnings);
    var zoning = new Zoning(nodes, admitsUnknownZones);
    List<DemandTable> demands = new ArrayList<>();
    for (TripTable table : tables) {
      demands.add(new DemandTable(inputs, table, zoning));
    }
    warnOfUnread(tables, warnings);

    IndexedTrafficBuilder builder = TrafficProblem.indexedBuilder(zoning.nodeNames.size());
    for (int userClass = 0; userClass < tables.size(); userClass++) {
      builder.addUserClass(UserClasses.of(tables.get(userClass), 0, 0));
      demands.get(userClass).addTo(builder, userClass);
    }
    links.addAll(zoning.connectors);
    for (Link link : links) {
      int arc = builder.addArc(link.tail(), link.head(), link.cost(), link.toll(), link.length());
      link.barred().stream().forEach(userClass -> builder.bar(userClass, arc));
    }
    zoning.noThrough.forEach(builder::noThrough);
    builder.nodeNames(List.copyOf(zoning.nodeNames)::get);
    builder.arcNames(links.stream().map(Link::id).toList()::get);
    return new TrafficInstance(builder.build(), zoning.zones(), warnings);
  }

  private List<Link> readLinks(
      NodeTable nodes, LinkFormula formula, List<TripTable> tables, List<String> warnings)
      throws IOException {
    Path file = requireNetworkTable(LINKS);
    Path config = inputs.find(folder, "config.csv");
    double minutes = config == null ? Units.PER_HOUR : Units.minutes(inputs, config);
    var uses = new Uses(inputs, tables, inputs.find(folder, "use_group.csv"));
    try (TableCursor row = inputs.table(file)) {
      var header = new Header(row);
      var delays = new DelayColumns(row, header, formula, minutes);
      List<Link> links = new LinkTable(row, header, delays, uses).read(nodes);
      delays.warn(file, warnings);
      warnOfBars(file, links, tables, warnings);
      return links;
    }
  }

  /** A misspelled use would otherwise close links unnoticed. */
  private static void warnOfBars(
      Path file, List<Link> links, List<TripTable> tables, List<String> warnings) {
    for (int number = 0; number < tables.size(); number++) {
      int userClass = number;
      long barred = links.stream().filter(link -> link.barred().get(userClass)).count();
      if (barred > 0) {
        warnings.add(
            "%s: allowed_uses, or no lanes or capacity, keep the class %s off %s of %s links"
                .formatted(file, tables.get(number).name().orElseThrow(), barred, links.size()));
      }
    }
  }

  private void warnOfUnread(List<TripTable> tables, List<String> warnings) throws IOException {
    Path own = inputs.find(folder, DEMAND);
    if (own != null && !isAmong(own, tables)) {
      warnings.add(own + ": not read, since other trips were named; to add it, name it too");
    }
    for (String table : UNMODELLED) {
      Path file = inputs.find(folder, table);
      if (file != null) {
        warnings.add(file + ": not read, since turns, lanes, signals and periods are not modelled");
      }
    }
  }

  private static boolean isAmong(Path file, List<TripTable> tables) throws IOException {
    for (TripTable table : tables) {
      boolean areFiles = Files.exists(file) && Files.exists(table.file()); // Not sheets.
      if (areFiles
          ? Files.isSameFile(file, table.file())
          : file.toString().equalsIgnoreCase(table.file().toString())) {
        return true;
      }
    }
    return false;
  }

  private Path requireNetworkTable(String table) throws IOException {
    return require(table, "name a GMNS folder, or a TNTP network and its trips");
  }

  private Path require(String table, String remedy) throws IOException {
    Path file = inputs.find(folder, table);
    if (file == null) {
      throw new FileFormatException(
          folder, "there is no " + Inputs.describe(folder, table) + " here; " + remedy);
    }
    return file;
  }
}
