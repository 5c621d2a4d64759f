package org.sluice.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.QuadraticProgram;
import org.sluice.cli.display.Console;
import org.sluice.cli.display.ResultText;
import org.sluice.cli.display.Words;
import org.sluice.cli.flags.ReadFlags;
import org.sluice.cli.flags.TextFlags;
import org.sluice.cli.flags.UsageException;
import org.sluice.io.TripTable;
import org.sluice.io.format.NodeArcInstance;
import org.sluice.io.format.Source;
import org.sluice.io.format.TrafficSource;
import org.sluice.io.input.Inputs;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.Proof;
import org.sluice.io.result.StoredResult;
import org.sluice.io.result.nodearc.NodeArcAudit;
import org.sluice.io.result.options.Form;
import org.sluice.io.result.options.TrafficTerms;
import org.sluice.io.result.program.ProgramAnswer;
import org.sluice.io.result.routing.RoutingAudit;
import org.sluice.io.result.traffic.TrafficAudit;
import org.sluice.io.result.traffic.TrafficCase;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(description = "Verify a stored result against its instance.")
final class CheckCommand implements Command {
  private record Finding(Proof proof, boolean maximizes) {}

  @Parameters(
      arity = "2..*",
      paramLabel = "INPUT... DIR",
      hideParamSyntax = true,
      description =
          "The instance, or a network and each class's trips; then the folder that --out wrote.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--gap",
      paramLabel = "GAP",
      description = "The gap to hold an optimum to. Default: that of the stored run.")
  @Nullable Double gap;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  @Nullable Integer threads;

  @Option(names = "--json", description = "Print the verdict as one JSON object.")
  boolean json;

  @Mixin ReadFlags readFlags = new ReadFlags();
  @Mixin TextFlags textFlags = new TextFlags();

  @Override
  public int run(Console console) throws IOException {
    StoredResult stored = new StoredResult(paths.get(paths.size() - 1));
    SolveOptions options = options(stored.options().gap());
    Form form = stored.options().terms().form();
    if (form == Form.BOUND || form == Form.FIT) {
      throw new UsageException(
          "check takes a result of solve or assign; to verify %s, give it as --start to the command that found it, with --max-iterations 0"
              .formatted(form.words()));
    }
    Inputs inputs = textFlags.inputs(console, readFlags.over(stored.options().read()));
    Finding finding =
        stored.options().terms() instanceof TrafficTerms terms
            ? ofAssign(inputs, stored, terms, options)
            : ofSolve(inputs, stored, options);
    return report(console, finding, stored.status(), options.gap());
  }

  private SolveOptions options(double storedGap) {
    try {
      SolveOptions options = SolveOptions.defaults().withGap(gap == null ? storedGap : gap);
      return threads == null ? options : options.withThreads(threads);
    } catch (IllegalArgumentException e) {
      throw UsageException.of(e);
    }
  }

  private Finding ofAssign(
      Inputs inputs, StoredResult stored, TrafficTerms terms, SolveOptions options)
      throws IOException {
    readFlags.requireNone("the result is of a traffic assignment");
    Path network = paths.get(0);
    List<Path> trips = tripFiles(inputs, network, paths.subList(1, paths.size() - 1), terms);
    var input = new TrafficCase(inputs, network, terms.withFiles(trips));
    return new Finding(TrafficAudit.verify(stored, input, options), /* maximizes= */ false);
  }

  private Finding ofSolve(Inputs inputs, StoredResult stored, SolveOptions options)
      throws IOException {
    if (paths.size() > 2) {
      throw new UsageException("the result is one of solve, so name one instance before it");
    }
    try (Source source = Source.open(inputs, paths.get(0))) {
      readFlags.requireFit(source.format());
      if (stored.options().terms().form() == Form.PROGRAM) {
        QuadraticProgram program = source.readProgram();
        return new Finding(ProgramAnswer.verify(stored, program, options), program.maximizes());
      }
      if (source.format().holdsPairs()) {
        return new Finding(
            RoutingAudit.verify(stored, source.readRouting(), options.gap()),
            /* maximizes= */ false);
      }
      NodeArcInstance instance = source.readNodeArc();
      return new Finding(
          NodeArcAudit.verify(stored, instance, options.gap()), instance.maximizes());
    }
  }

  private static List<Path> tripFiles(
      Inputs inputs, Path network, List<Path> given, TrafficTerms terms) throws IOException {
    if (given.isEmpty() && terms.classes().size() == 1) {
      return List.of(TrafficSource.ownTrips(inputs, network));
    }
    if (given.size() != terms.classes().size()) {
      throw new UsageException(
          "after the network, name one file of trips for each user class; the run had "
              + terms.classes().stream().map(TripTable::file).toList());
    }
    return given;
  }

  private int report(Console console, Finding finding, Status status, double wanted) {
    Proof proof = finding.proof;
    boolean claims = status == Status.OPTIMAL || ExitCode.of(status) == ExitCode.NO_OPTIMUM;
    int code =
        proof.faults().isEmpty()
            ? (claims ? ExitCode.SUCCESS : ExitCode.STOPPED)
            : ExitCode.CHECK_FAILED;
    if (json) {
      JsonText verdict =
          new JsonText().add("verified", code == ExitCode.SUCCESS).add("status", status);
      console
          .out()
          .println(proof.figures().addTo(verdict, finding.maximizes).add("faults", proof.faults()));
      return code;
    }
    console.field("Verdict", verdict(code, status, wanted));
    for (String fault : proof.faults()) {
      console.field("Fault", fault);
    }
    if (ExitCode.of(status) != ExitCode.NO_OPTIMUM) {
      ResultText.printFigures(console, proof.figures(), finding.maximizes);
    }
    return code;
  }

  private static String verdict(int code, Status status, double gap) {
    String claim =
        status == Status.OPTIMAL
            ? String.format(Locale.ROOT, "optimal within a gap of %.1e", gap)
            : Words.of(status);
    return switch (code) {
      case ExitCode.SUCCESS -> "verified: " + claim;
      case ExitCode.STOPPED -> "the figures are right, but the run proves no optimum: " + claim;
      default -> "FAILED: the stored result (" + claim + ") does not hold";
    };
  }
}
