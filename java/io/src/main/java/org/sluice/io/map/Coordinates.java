package org.sluice.io.map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sluice.flow.Network;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.input.Inputs;
import org.sluice.io.table.Header;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Compression;
import org.sluice.io.text.Lines;
import org.sluice.io.text.Text;

/** Where some of a network's nodes lie. */
public final class Coordinates {
  private static final String[] X = {"x", "x_coord", "lon", "long", "lng", "longitude", "easting"};
  private static final String[] Y = {"y", "y_coord", "lat", "latitude", "northing"};

  /** Far beyond any map, and small enough that differences stay finite. */
  private static final double LARGEST = 1e30;

  private final Map<String, Integer> nodes = new HashMap<>();
  private final BitSet placed = new BitSet();
  private final double[] x;
  private final double[] y;

  private Coordinates(Network network) {
    x = new double[network.nodes()];
    y = new double[network.nodes()];
    for (int node = 0; node < network.nodes(); node++) {
      nodes.put(network.nodeName(node), node);
    }
    for (int node = 0; node < network.nodes(); node++) {
      // GMNS centroids that became one node lie where the first of them does.
      String name = network.nodeName(node);
      if (name.indexOf('+') > 0) {
        nodes.putIfAbsent(name.substring(0, name.indexOf('+')), node);
      }
    }
  }

  /** Whether a table has the columns of coordinates. */
  public static boolean areIn(Header header) {
    return header.preferred(X) != Header.ABSENT && header.preferred(Y) != Header.ABSENT;
  }

  /**
   * Reads those that come with an instance: in its table of nodes, or in the TNTP node file beside
   * its network.
   */
  public static Optional<Coordinates> ofInstance(Inputs inputs, Path instance, Network network)
      throws IOException {
    if (!Inputs.isFolder(instance)) {
      String name = String.valueOf(instance.getFileName());
      String stem = name.replaceFirst("(?i)net\\.tntp(\\.gz|\\.bz2)?$", "node.tntp");
      for (Compression compression : Compression.values()) {
        Path file = instance.resolveSibling(stem + compression.extension());
        if (!stem.equals(name) && Files.isRegularFile(file)) {
          return Optional.of(read(inputs, file, network));
        }
      }
      return Optional.empty();
    }
    Path file = inputs.find(instance, network instanceof TrafficProblem ? "node.csv" : "nodes.csv");
    if (file == null) {
      return Optional.empty();
    }
    var coordinates = new Coordinates(network);
    try (TableCursor table = inputs.table(file)) {
      if (areIn(new Header(table))) {
        coordinates.readTable(table);
      }
    }
    return coordinates.placed.isEmpty() ? Optional.empty() : Optional.of(coordinates);
  }

  /** Reads a table with a header, or lines of {@code node x y} as TNTP and DIMACS have them. */
  public static Coordinates read(Inputs inputs, Path file, Network network) throws IOException {
    var coordinates = new Coordinates(network);
    if (Inputs.isSheet(file)) {
      try (TableCursor table = inputs.table(file)) {
        coordinates.readTable(table);
      }
    } else {
      try (Text text = inputs.text(file)) {
        if (isLines(text.head())) {
          coordinates.readLines(inputs.lines(text));
        } else {
          coordinates.readTable(TableCursor.of(text));
        }
      }
    }
    if (coordinates.placed.isEmpty()) {
      throw new FileFormatException(file, "this gives the coordinates of no node of the network");
    }
    return coordinates;
  }

  /** Whether some line is DIMACS's, or the first is three numbers, perhaps under TNTP's titles. */
  private static boolean isLines(String head) {
    if (head.regionMatches(true, 0, "node\t", 0, 5) && !head.contains(";")) {
      return false; // It reads as a table too, and may have names.
    }
    String titles = "(node(_?id)?\\s+x\\w*\\s+y\\w*[\\s;]+)?";
    String numbers = "\\d+([ \\t]+[-+.\\w]+){2}[ \\t;]*+(\\R|$)";
    return Pattern.compile("(?m)^v \\d+ -?\\d").matcher(head).find()
        || Pattern.compile("(?i)\\s*+" + titles + numbers).matcher(head).lookingAt();
  }

  private void readTable(TableCursor row) throws IOException {
    var header = new Header(row);
    int name = header.first("node", "node_id", "id", "name");
    int xCell = header.first(X);
    int yCell = header.first(Y);
    while (row.next()) {
      if (!row.lacksNumber(xCell) || !row.lacksNumber(yCell)) {
        String id = row.name(name);
        String whole = id.endsWith(".0") ? id.substring(0, id.length() - 2) : id;
        if (!place(nodes.containsKey(id) ? id : whole, finite(row, xCell), finite(row, yCell))) {
          throw row.invalid(name, "listed once");
        }
      }
    }
  }

  private static double finite(TableCursor row, int cell) throws FileFormatException {
    double value = row.numberOrNaN(cell);
    if (!(Math.abs(value) <= LARGEST)) {
      throw row.invalid(cell, "a number within 1e30");
    }
    return value;
  }

  private void readLines(Lines line) throws IOException {
    line.separate(";");
    while (line.next()) {
      int first = line.is(0, "V") ? 1 : 0;
      if (line.is(0, "NODE")
          || line.is(0, "NODE_ID")
          || line.is(0, "NODEID")
          || line.is(0, "C")
          || line.is(0, "P")) {
        continue; // TNTP's titles, or DIMACS's comments and sizes.
      }
      if (line.firstByte(line.count() - 1) == ';') {
        line.keepFirst(line.count() - 1);
      }
      line.expect(first + 3, "node, x, y");
      int id = line.integer(first, "the node", 0, Integer.MAX_VALUE);
      double itsX = line.finite(first + 1, "x");
      double itsY = line.finite(first + 2, "y");
      if (Math.max(Math.abs(itsX), Math.abs(itsY)) > LARGEST) {
        throw line.error("a coordinate must be within 1e30");
      }
      if (!place(Integer.toString(id), itsX, itsY)) {
        throw line.error("node " + id + " is listed twice");
      }
    }
  }

  /** False if the node has its place already. One that the network lacks is skipped. */
  private boolean place(String name, double itsX, double itsY) {
    Integer node = nodes.get(name);
    if (node == null) {
      return true;
    }
    boolean isNew = !placed.get(node);
    placed.set(node);
    x[node] = itsX;
    y[node] = itsY;
    return isNew;
  }

  public boolean has(int node) {
    return placed.get(node);
  }

  public double x(int node) {
    return x[node];
  }

  public double y(int node) {
    return y[node];
  }

  /** Whether all lie within the range of longitudes and latitudes. */
  public boolean couldBeGeographic() {
    return placed.stream().allMatch(node -> Math.abs(x[node]) <= 180 && Math.abs(y[node]) <= 90);
  }

  /** Whether they also have fractions, which a sketch on a grid has not. */
  public boolean seemGeographic() {
    return couldBeGeographic() && placed.stream().anyMatch(node -> y[node] != Math.rint(y[node]));
  }
}
