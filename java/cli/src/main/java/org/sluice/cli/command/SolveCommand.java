package org.sluice.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.block.ProgramSolver;
import org.sluice.cli.flags.MapFlags;
import org.sluice.cli.flags.ReadFlags;
import org.sluice.cli.flags.RoutingFlags;
import org.sluice.cli.flags.SolverFlags;
import org.sluice.cli.flags.UsageException;
import org.sluice.cli.job.Job;
import org.sluice.cli.job.NodeArcJob;
import org.sluice.cli.job.ProgramJob;
import org.sluice.cli.job.RoutingJob;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.io.ReadOptions;
import org.sluice.io.format.Format;
import org.sluice.io.format.Source;
import org.sluice.io.input.Inputs;
import org.sluice.io.json.JsonText;
import org.sluice.io.mps.DecReader;
import org.sluice.io.result.options.Form;
import org.sluice.io.result.options.NoTerms;
import org.sluice.io.result.options.RoutingTerms;
import org.sluice.io.result.options.StoredOptions;
import org.sluice.io.result.options.Terms;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    description = "Solve a multicommodity flow, or any linear or convex quadratic program.")
final class SolveCommand extends SolvingCommand {
  @Parameters(index = "0", paramLabel = "FILE", description = ConvertCommand.IN_HELP)
  Path file = Path.of("");

  /** Taken only so that a network with its trips is told of {@code assign}. */
  @Parameters(index = "1..*", hidden = true)
  List<Path> surplus = new ArrayList<>();

  @Option(
      names = "--blocks",
      paramLabel = "FILE.dec",
      description = "The blocks and linking rows of an MPS file. Default: search for them.")
  @Nullable Path blocks;

  @Mixin SolverFlags solverFlags = new SolverFlags();
  @Mixin RoutingFlags routingFlags = new RoutingFlags();
  @Mixin ReadFlags readFlags = new ReadFlags();
  @Mixin MapFlags mapFlags = new MapFlags();

  @Override
  MapFlags mapFlags() {
    return mapFlags;
  }

  @Override
  ReadOptions readOptions() {
    return readFlags.over(ReadOptions.defaults());
  }

  @Override
  Task read(Inputs inputs, double gap) throws IOException {
    try (Source source = Source.open(inputs, file)) {
      if (!surplus.isEmpty()) {
        throw new UsageException("solve takes one instance, but " + surplus.get(0) + " follows it");
      }
      readFlags.requireFit(source.format());
      UsageException.refuse(
          blocks != null && source.format() != Format.MPS,
          "--blocks",
          Format.MPS.words(),
          "the input is " + source.format().words());
      Job job;
      Terms terms;
      if (source.format().holdsPairs()) {
        RoutingTerms ofPairs = routingFlags.terms();
        job = routingJob(source, ofPairs);
        terms = ofPairs;
      } else {
        job = flowOrProgramJob(inputs, source);
        terms = new NoTerms(job instanceof ProgramJob ? Form.PROGRAM : Form.NODE_ARC);
      }
      JsonText stored = new StoredOptions(inputs.options(), gap, terms).toJson();
      solverFlags.addTo(stored);
      return new Task(source.path(), job, stored);
    }
  }

  private Job flowOrProgramJob(Inputs inputs, Source source) throws IOException {
    routingFlags.requireNone(source.format());
    if (blocks != null) {
      ProgramSolver solver = solverFlags.programSolver("--blocks makes this a general program");
      return new ProgramJob(DecReader.read(inputs, blocks, source.readProgram()), solver);
    }
    FlowSolver solver = solverFlags.flowSolver();
    return source.<Job>readFlowOrProgram(
        flow -> new NodeArcJob(flow, solver),
        (program, misfit) -> new ProgramJob(program, solverFlags.programSolver(misfit)));
  }

  private Job routingJob(Source source, RoutingTerms terms) throws IOException {
    RoutingSolver solver = solverFlags.routingSolver(routingFlags.start());
    return new RoutingJob(terms.applyTo(source.readRouting()), solver);
  }
}
