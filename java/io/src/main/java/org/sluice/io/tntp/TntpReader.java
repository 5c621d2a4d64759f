package org.sluice.io.tntp;

import static org.sluice.io.tntp.Metadata.DISTANCE_FACTOR;
import static org.sluice.io.tntp.Metadata.MULTIPLIER;
import static org.sluice.io.tntp.Metadata.TOLL_FACTOR;
import static org.sluice.io.tntp.Metadata.ZONES;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sluice.flow.traffic.UserClass;
import org.sluice.io.FileFormatException;
import org.sluice.io.LinkFormula;
import org.sluice.io.TripTable;
import org.sluice.io.input.Inputs;
import org.sluice.io.text.Compression;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Lines;
import org.sluice.io.traffic.TrafficInstance;
import org.sluice.io.traffic.TrafficInstance.Zone;
import org.sluice.io.traffic.UserClasses;

/** Reads a network file, and a trips file for each user class. The first nodes are the zones. */
public final class TntpReader {
  private TntpReader() {}

  /** Whether a file that is on its first line is in this format, by its name or its usual start. */
  public static boolean startsWith(Lines lines) {
    return Compression.formatExtension(lines.file()).equals(".tntp")
        || lines.is(0, "<NUMBER")
        || lines.firstByte(0) == Metadata.COMMENT;
  }

  /** Refuses a file that is not a network. */
  public static void requireNetwork(Inputs inputs, Path file) throws IOException {
    try (Lines lines = inputs.lines(file)) {
      Metadata.ofNetwork(lines);
    }
  }

  /** Takes tables that have names. */
  public static TrafficInstance read(
      Inputs inputs, Path file, LinkFormula formula, List<TripTable> tables) throws IOException {
    List<String> warnings = new ArrayList<>();
    NetworkReader network;
    try (Lines lines = inputs.lines(file)) {
      network = new NetworkReader(lines, formula, warnings);
    }
    for (TripTable table : tables) {
      readTrips(inputs, table, network, warnings);
    }
    List<Zone> zones = new ArrayList<>();
    for (int node = 0; node < network.zones; node++) {
      zones.add(new Zone(Integer.toString(node + 1), node));
    }
    return new TrafficInstance(network.builder.build(), zones, warnings);
  }

  private static void readTrips(
      Inputs inputs, TripTable table, NetworkReader network, List<String> warnings)
      throws IOException {
    if (table.use().isPresent()) {
      throw new FileFormatException(
          table.file(), "a TNTP link admits every vehicle, so a class can have no use; remove it");
    }
    try (Lines lines = inputs.lines(table.file())) {
      Metadata metadata = Metadata.ofTrips(lines);
      if (metadata.count(ZONES, 0, Limits.COUNT) != network.zones) {
        throw metadata.invalid(ZONES, "the network's " + network.zones);
      }
      UserClass userClass =
          UserClasses.of(
              table,
              metadata.amount(TOLL_FACTOR, network.metadata.amount(TOLL_FACTOR, 0)),
              metadata.amount(DISTANCE_FACTOR, network.metadata.amount(DISTANCE_FACTOR, 0)));
      double scale =
          table.scale() * metadata.amount(MULTIPLIER, network.metadata.amount(MULTIPLIER, 1));
      var trips = new TripsReader(lines, network, network.builder.addUserClass(userClass), scale);
      trips.read();
      trips.requireWhole(metadata, warnings);
    }
  }
}
