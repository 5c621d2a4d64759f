package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.refuse;
import static org.sluice.cli.flags.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.CoordinateAscent;
import org.sluice.block.DualRelaxation;
import org.sluice.block.PriceDecomposition;
import org.sluice.block.PrimalPartitioning;
import org.sluice.block.ProgramInteriorPoint;
import org.sluice.block.ProgramSolver;
import org.sluice.block.Splitting;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.routing.LagrangianRouting;
import org.sluice.flow.routing.PathGeneration;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.flow.routing.RoutingStart;
import org.sluice.io.FlowFiles;
import org.sluice.io.json.JsonText;
import picocli.CommandLine.Option;

/** The options that choose a method of {@code solve}. */
public final class SolverFlags {
  public static final List<String> METHODS =
      List.of(
          "auto",
          "interior-point",
          "paths",
          "partitioning",
          "relaxation",
          "relaxation-decomposed",
          "coordinate-ascent",
          "adi-ap",
          "adi-rp",
          "adi-arp",
          "bundle");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "auto (default), interior-point, paths, partitioning, relaxation, relaxation-decomposed, coordinate-ascent, adi-ap, adi-rp, adi-arp or bundle.")
  String method = "auto";

  @Option(
      names = "--vertex",
      description = "Go on to an optimal vertex, with few nonzero flows. For linear costs.")
  boolean vertex;

  @Option(
      names = "--preconditioner",
      paramLabel = "NAME",
      description = "Of the interior point: hybrid (default), or series, which needs less memory.")
  InteriorPoint.@Nullable Preconditioner preconditioner;

  @Option(
      names = "--series-order",
      paramLabel = "N",
      description = "The power at which the preconditioner's series ends. Default: 0.")
  @Nullable Integer seriesOrder;

  public FlowSolver flowSolver() {
    FlowSolver solver =
        switch (chosenMethod()) {
          case "auto" -> FlowSolver.auto();
          case "paths" -> FlowSolver.of(PathGeneration.create());
          case "bundle" -> SolverFlags::byBundle;
          case "interior-point" -> interiorPoint();
          default -> FlowSolver.of(ofPrograms());
        };
    return vertex ? solver.toVertex() : solver;
  }

  /**
   * Over shortest paths where the problem's shape allows that, and otherwise over min-cost flows.
   */
  private static FlowSolution byBundle(FlowProblem problem, SolveOptions options) {
    try {
      return FlowSolver.of(LagrangianRouting.create()).solve(problem, options);
    } catch (UnsuitableProblemException hasNoPairs) {
      return FlowSolver.of(PriceDecomposition.create()).solve(problem, options);
    }
  }

  /** The method for a general program; {@code why} says why the instance is taken as one. */
  public ProgramSolver programSolver(String why) {
    ProgramSolver solver =
        switch (chosenMethod()) {
          case "auto" -> ProgramSolver.auto();
          case "interior-point" -> programInteriorPoint();
          case "paths" ->
              throw new UsageException(
                  "the method paths is for flows, but " + why + "; leave --method out");
          default -> ofPrograms();
        };
    return vertex ? solver.toVertex() : solver;
  }

  private ProgramSolver programInteriorPoint() {
    ProgramInteriorPoint solver = ProgramInteriorPoint.create();
    if (preconditioner != null || seriesOrder != null) {
      solver =
          solver.withPreconditioner(
              preconditioner == InteriorPoint.Preconditioner.SERIES
                  ? ProgramInteriorPoint.Preconditioner.SERIES
                  : ProgramInteriorPoint.Preconditioner.HYBRID);
    }
    try {
      return seriesOrder == null ? solver : solver.withSeriesOrder(seriesOrder);
    } catch (IllegalArgumentException e) {
      throw UsageException.of(e);
    }
  }

  private ProgramSolver ofPrograms() {
    return switch (method) {
      case "partitioning" -> PrimalPartitioning.create();
      case "relaxation" -> DualRelaxation.create();
      case "relaxation-decomposed" -> DualRelaxation.decomposed();
      case "coordinate-ascent" -> CoordinateAscent.create();
      case "bundle" -> PriceDecomposition.create();
      case "adi-ap" -> Splitting.activity();
      case "adi-rp" -> Splitting.resource();
      default -> Splitting.activityAndResource();
    };
  }

  /** The method for pairs, with the stored result in {@code start} read if one is given. */
  public RoutingSolver routingSolver(@Nullable Path start) throws IOException {
    String chosen = chosenMethod();
    if (start != null) {
      refuse(
          !List.of("auto", "paths", "bundle").contains(chosen),
          "--start",
          "the methods paths and bundle",
          "the other options ask for " + chosen);
      refuse(vertex, "--start", "a run without --vertex", "both are given");
      RoutingStart earlier = FlowFiles.readStart(start);
      return chosen.equals("bundle")
          ? LagrangianRouting.create().withStart(earlier)
          : PathGeneration.create().withStart(earlier);
    }
    if (vertex) {
      return RoutingSolver.of(flowSolver());
    }
    return switch (chosen) {
      case "auto" -> RoutingSolver.auto();
      case "paths" -> PathGeneration.create();
      case "bundle" -> LagrangianRouting.create();
      default -> RoutingSolver.of(flowSolver());
    };
  }

  /** Under auto, an option of the interior point chooses that method. */
  private String chosenMethod() {
    require(METHODS.contains(method), "--method", "one of " + String.join(", ", METHODS), method);
    if (preconditioner == null && seriesOrder == null) {
      return method;
    }
    String option = preconditioner == null ? "--series-order" : "--preconditioner";
    refuse(
        !method.equals("auto") && !method.equals("interior-point"),
        option,
        "the method interior-point",
        "--method is " + method);
    return "interior-point";
  }

  private InteriorPoint interiorPoint() {
    InteriorPoint solver = InteriorPoint.create();
    solver = preconditioner == null ? solver : solver.withPreconditioner(preconditioner);
    try {
      return seriesOrder == null ? solver : solver.withSeriesOrder(seriesOrder);
    } catch (IllegalArgumentException e) {
      throw UsageException.of(e);
    }
  }

  /** Records the options that were given. */
  public void addTo(JsonText json) {
    json.add("method", method);
    if (vertex) {
      json.add("vertex", true);
    }
    if (seriesOrder != null) {
      json.add("seriesOrder", seriesOrder.doubleValue());
    }
    if (preconditioner != null) {
      json.add("preconditioner", preconditioner);
    }
  }
}
