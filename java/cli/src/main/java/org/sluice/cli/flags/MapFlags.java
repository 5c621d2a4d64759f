package org.sluice.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.Network;
import org.sluice.io.input.Inputs;
import org.sluice.io.map.Coordinates;
import picocli.CommandLine.Option;

/** The options that ask for a map of the result, which only a network has. */
public final class MapFlags {
  @Option(
      names = "--geojson",
      paramLabel = "FILE.geojson",
      description = "Write a network's flows as GeoJSON.")
  public @Nullable Path geoJson;

  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      description =
          "The node, x and y of each node, for --report and --geojson. Default: the instance's own.")
  @Nullable Path coordinates;

  /** Refuses what could not be written, so that no solve is spent on it. */
  public void requireValid(boolean reports, @Nullable Path folder) throws IOException {
    UsageException.refuse(
        coordinates != null && !reports && geoJson == null,
        "--coordinates",
        "--report or --geojson",
        "neither is given");
    ReportFlags.requireWritable("--geojson", geoJson, folder, ".geojson");
  }

  /** Reads the coordinates, if the run has a use for them and there are any. */
  public @Nullable Coordinates coordinates(
      Inputs inputs, Path instance, @Nullable Network network, boolean reports) throws IOException {
    if (network == null) {
      UsageException.refuse(geoJson != null, "--geojson", "a network", "the input is none");
      UsageException.refuse(coordinates != null, "--coordinates", "a network", "the input is none");
    }
    if (network == null || (!reports && geoJson == null)) {
      return null;
    }
    Coordinates places =
        coordinates != null
            ? Coordinates.read(inputs, coordinates, network)
            : Coordinates.ofInstance(inputs, instance, network).orElse(null);
    if (places == null && geoJson != null) {
      throw new UsageException(
          "--geojson needs coordinates, and " + instance + " has none; give --coordinates FILE");
    }
    return places;
  }
}
