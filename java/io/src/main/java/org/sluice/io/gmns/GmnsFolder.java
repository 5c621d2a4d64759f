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
import org.sluice.io.table.CsvReader;
import org.sluice.io.table.Header;
import org.sluice.io.table.TableFiles;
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

  private GmnsFolder() {}

  /** Whether a folder is meant as one of these. */
  public static boolean isOne(Path folder) throws IOException {
    return TableFiles.find(folder, LINKS) != null;
  }

  /** The folder's own demand table. */
  public static Path demandTable(Path folder) throws IOException {
    requireNetworkTable(folder, LINKS);
    return require(
        folder,
        DEMAND,
        "add one with o_zone_id, d_zone_id and volume, or name one after the folder");
  }

  /**
   * Takes tables that have names.
   *
   * @param admitsUnknownZones whether a zone that has no node is unconnected, or an error
   */
  public static TrafficInstance read(
      Path folder, LinkFormula formula, List<TripTable> tables, boolean admitsUnknownZones)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    NodeTable nodes;
    try (CsvReader row = CsvReader.open(requireNetworkTable(folder, NODES))) {
      nodes = new NodeTable(row);
    }
    List<Link> links = readLinks(folder, nodes, formula, tables, warnings);
    var zoning = new Zoning(nodes, admitsUnknownZones);
    List<DemandTable> demands = new ArrayList<>();
    for (TripTable table : tables) {
      demands.add(new DemandTable(table, zoning));
    }
    warnOfUnread(folder, tables, warnings);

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

  private static List<Link> readLinks(
      Path folder,
      NodeTable nodes,
      LinkFormula formula,
      List<TripTable> tables,
      List<String> warnings)
      throws IOException {
    Path file = requireNetworkTable(folder, LINKS);
    Path config = TableFiles.find(folder, "config.csv");
    double minutes = config == null ? Units.PER_HOUR : Units.minutes(config);
    var uses = new Uses(tables, TableFiles.find(folder, "use_group.csv"));
    try (CsvReader row = CsvReader.open(file)) {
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

  private static void warnOfUnread(Path folder, List<TripTable> tables, List<String> warnings)
      throws IOException {
    Path own = TableFiles.find(folder, DEMAND);
    if (own != null && !isAmong(own, tables)) {
      warnings.add(own + ": not read, since other trips were named; to add it, name it too");
    }
    for (String table : UNMODELLED) {
      Path file = TableFiles.find(folder, table);
      if (file != null) {
        warnings.add(file + ": not read, since turns, lanes, signals and periods are not modelled");
      }
    }
  }

  private static boolean isAmong(Path file, List<TripTable> tables) throws IOException {
    for (TripTable table : tables) {
      if (Files.isSameFile(file, table.file())) {
        return true;
      }
    }
    return false;
  }

  private static Path requireNetworkTable(Path folder, String table) throws IOException {
    return require(folder, table, "name a GMNS folder, or a TNTP network and its trips");
  }

  private static Path require(Path folder, String table, String remedy) throws IOException {
    Path file = TableFiles.find(folder, table);
    if (file == null) {
      throw new FileFormatException(folder, "the folder has no " + table + "; " + remedy);
    }
    return file;
  }
}
