package org.sluice.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.cli.display.Console;
import org.sluice.cli.flags.MapFlags;
import org.sluice.cli.flags.ReportFlags;
import org.sluice.cli.job.Job;
import org.sluice.cli.job.Outcome;
import org.sluice.io.input.Inputs;
import org.sluice.io.map.Coordinates;
import org.sluice.io.map.GeoJson;
import org.sluice.io.report.Course;
import org.sluice.io.report.NetworkView;
import org.sluice.io.report.Report;
import org.sluice.io.result.Attachment;
import org.sluice.io.result.NetworkTabulation;

/** Gathers what the report and the GeoJSON file of one run need. */
final class Attachments {
  private final @Nullable Path page;
  private final @Nullable Path geoJson;
  private final Path input;
  private final Job job;
  private final @Nullable Coordinates places;
  private final Course course;

  Attachments(ReportFlags reportFlags, MapFlags mapFlags, Inputs inputs, Path input, Job job)
      throws IOException {
    page = reportFlags.report;
    geoJson = mapFlags.geoJson;
    this.input = input;
    this.job = job;
    places = mapFlags.coordinates(inputs, input, job.network(), page != null);
    course = new Course(job.maximizes());
  }

  /** The same options, which also record each step if there is to be a report. */
  SolveOptions recording(SolveOptions options) {
    return page == null
        ? options
        : options.withListener(
            progress -> {
              course.add(progress);
              return options.listener().proceed(progress);
            });
  }

  List<Attachment> of(Outcome outcome, double gap, Console console) {
    List<Attachment> files = new ArrayList<>();
    if (page != null) {
      files.add(new Attachment(page, report(outcome, gap)::write));
    }
    Coordinates known = places;
    if (geoJson != null && known != null && outcome.tables() instanceof NetworkTabulation tables) {
      if (!known.couldBeGeographic()) {
        console.warn(
            geoJson
                + ": the coordinates are not longitudes and latitudes, as GeoJSON expects; set their system in your GIS");
      }
      files.add(
          new Attachment(
              geoJson, out -> GeoJson.write(out, tables.network(), tables.arcLoads(), known)));
    }
    return files;
  }

  private Report report(Outcome outcome, double gap) {
    List<Report.Field> fields = new ArrayList<>();
    outcome
        .text()
        .printForReport(
            (label, value) -> fields.add(new Report.Field(label, value)),
            outcome.summary(),
            job.network() != null);
    NetworkView view =
        outcome.tables() instanceof NetworkTabulation tables
            ? new NetworkView(
                tables.network(), tables.arcLoads(), tables.saving(), outcome.bottleneck(), places)
            : null;
    List<String> warnings = new ArrayList<>(job.warnings());
    warnings.addAll(outcome.warnings());
    // The page may be passed on, so it has the instance's name but not its place.
    Path place = input.getParent();
    if (place != null) {
      warnings.replaceAll(
          warning -> warning.replace(place + input.getFileSystem().getSeparator(), ""));
    }
    String title = String.valueOf(input.toAbsolutePath().normalize().getFileName());
    return new Report(title, job.sizes(), outcome.summary(), gap, fields, warnings, course, view);
  }
}
