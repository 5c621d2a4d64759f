package org.sluice.io.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sluice.io.FileFormatException;
import org.sluice.io.LinkFormula;
import org.sluice.io.TripTable;
import org.sluice.io.gmns.GmnsFolder;
import org.sluice.io.input.Inputs;
import org.sluice.io.routing.TableFolder;
import org.sluice.io.text.Compression;
import org.sluice.io.tntp.TntpReader;
import org.sluice.io.traffic.TrafficInstance;
import org.sluice.io.traffic.UserClasses;

/** Reads a congested network in either format: a folder is GMNS, and a file is TNTP. */
public final class TrafficSource {
  private TrafficSource() {}

  /** The trips that a network has with it, which only a folder can. */
  public static Path ownTrips(Inputs inputs, Path network) throws IOException {
    if (isFolder(inputs, network)) {
      return new GmnsFolder(inputs, network).demandTable();
    }
    TntpReader.requireNetwork(inputs, network);
    throw new FileFormatException(network, "a TNTP network holds no demand; name its trips too");
  }

  /**
   * Reads a network with one user class for each table.
   *
   * @param admitsUnknownZones whether a GMNS zone that has no node is unconnected, or an error
   */
  public static TrafficInstance read(
      Inputs inputs,
      Path network,
      LinkFormula formula,
      List<TripTable> tables,
      boolean admitsUnknownZones)
      throws IOException {
    List<TripTable> named = UserClasses.named(tables);
    return isFolder(inputs, network)
        ? new GmnsFolder(inputs, network).read(formula, named, admitsUnknownZones)
        : TntpReader.read(inputs, network, formula, named);
  }

  private static boolean isFolder(Inputs inputs, Path network) throws IOException {
    boolean folder = Inputs.isFolder(network);
    if (folder
        && new TableFolder(inputs, network).isOne()
        && !new GmnsFolder(inputs, network).isOne()) {
      throw new FileFormatException(
          network, "this folder has arcs.csv, not the link.csv of GMNS; use sluice solve FOLDER");
    }
    if (!folder && Compression.formatExtension(network).equals(".csv")) {
      throw new FileFormatException(
          network, "this is one table; name the GMNS folder that holds node.csv and link.csv");
    }
    return folder;
  }
}
