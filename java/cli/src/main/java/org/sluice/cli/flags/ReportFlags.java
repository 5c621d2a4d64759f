package org.sluice.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.Network;
import org.sluice.io.input.Inputs;
import org.sluice.io.map.Coordinates;
import org.sluice.io.result.Attachment;
import org.sluice.io.text.Compression;
import org.sluice.io.text.StagedFile;
import picocli.CommandLine.Option;

/** The options that ask for a page or a map of the result. */
public final class ReportFlags {
  @Option(names = "--report", paramLabel = "FILE.html", description = "Write the result as a page.")
  public @Nullable Path report;

  @Option(
      names = "--geojson",
      paramLabel = "FILE.geojson",
      description = "Write a network's flows as GeoJSON.")
  public @Nullable Path geoJson;

  @Option(
      names = "--coordinates",
      paramLabel = "FILE",
      description = "The node, x and y of each node, for both. Default: the instance's own.")
  @Nullable Path coordinates;

  /** Refuses what could not be written, so that no solve is spent on it. */
  public void requireValid(@Nullable Path folder) throws IOException {
    UsageException.refuse(
        coordinates != null && report == null && geoJson == null,
        "--coordinates",
        "--report or --geojson",
        "neither is given");
    requireWritable("--report", report, folder, ".html", ".htm");
    requireWritable("--geojson", geoJson, folder, ".geojson");
  }

  /** The name's end also keeps a slip of the hand from replacing an instance. */
  private static void requireWritable(
      String option, @Nullable Path file, @Nullable Path folder, String... extensions)
      throws IOException {
    if (file == null) {
      return;
    }
    if (!List.of(extensions).contains(Compression.formatExtension(file))) {
      throw new UsageException(option + " must end in " + extensions[0] + ", but is " + file);
    }
    StagedFile.requireWritable(file);
    if (folder != null
        && file.toAbsolutePath().normalize().startsWith(folder.toAbsolutePath().normalize())
        && !Attachment.isIn(file, folder)) {
      throw new UsageException(option + " must lie right in the folder of --out, or outside it");
    }
  }

  /** Reads the coordinates, if the run has a use for them and there are any. */
  public @Nullable Coordinates coordinates(Inputs inputs, Path instance, @Nullable Network network)
      throws IOException {
    if (network == null) {
      UsageException.refuse(geoJson != null, "--geojson", "a network", "the input is none");
      UsageException.refuse(coordinates != null, "--coordinates", "a network", "the input is none");
    }
    if (network == null || (report == null && geoJson == null)) {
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
