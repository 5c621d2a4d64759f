package org.sluice.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.flow.traffic.TrafficStart;
import org.sluice.io.format.TrafficSource;
import org.sluice.io.input.Inputs;
import org.sluice.io.result.traffic.RouteFile;

/**
 * Congested networks in files: a TNTP network with its trips, or a GMNS folder. Any file may be
 * compressed with gzip or bzip2.
 *
 * <pre>{@code
 * TripTable cars = TripTable.of(Path.of("cars.tntp")).withTollFactor(0.02);
 * TripTable trucks = TripTable.of(Path.of("trucks.tntp")).withCarEquivalents(2.5);
 * TrafficProblem problem = TrafficFiles.read(Path.of("net.tntp"), LinkFormula.BPR, cars, trucks);
 * }</pre>
 *
 * <p>Nodes and arcs have the input's ids as their names, and arcs keep its order. Each demand above
 * 0 is a commodity, table by table. The objective is the user equilibrium.
 */
public final class TrafficFiles {
  private TrafficFiles() {}

  /**
   * Reads a GMNS folder with its {@code demand.csv}.
   *
   * @throws FileFormatException if a table is missing or malformed
   */
  public static TrafficProblem read(Path folder) throws IOException {
    return read(folder, LinkFormula.BPR);
  }

  /**
   * Reads a TNTP network and its trips, or a GMNS folder and a demand table.
   *
   * @throws FileFormatException if a file is malformed, or the two do not belong together
   */
  public static TrafficProblem read(Path network, Path trips) throws IOException {
    return read(network, LinkFormula.BPR, TripTable.of(trips));
  }

  /**
   * Reads a TNTP network or a GMNS folder, with one user class for each table. With no table, the
   * folder's {@code demand.csv} is read.
   *
   * @throws FileFormatException if a file is malformed, or the files do not belong together
   */
  public static TrafficProblem read(Path network, LinkFormula formula, TripTable... tables)
      throws IOException {
    return read(network, ReadOptions.defaults(), formula, tables);
  }

  /**
   * As {@link #read(Path, LinkFormula, TripTable...)}, for files whose encoding or numbers need to
   * be stated.
   */
  public static TrafficProblem read(
      Path network, ReadOptions options, LinkFormula formula, TripTable... tables)
      throws IOException {
    var inputs = new Inputs(options);
    List<TripTable> all =
        tables.length > 0
            ? List.of(tables)
            : List.of(TripTable.of(TrafficSource.ownTrips(inputs, network)));
    return TrafficSource.read(inputs, network, formula, all, /* admitsUnknownZones= */ false)
        .problem();
  }

  /**
   * Reads the routes that {@code sluice assign --out} stored, under any status.
   *
   * @throws FileFormatException if the folder holds no result of a traffic assignment
   */
  public static TrafficStart readStart(Path folder) throws IOException {
    return RouteFile.readStart(folder);
  }
}
