package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.refuse;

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
  enum Method {
    AUTO,
    INTERIOR_POINT,
    PATHS,
    PARTITIONING,
    RELAXATION,
    RELAXATION_DECOMPOSED,
    COORDINATE_ASCENT,
    ADI_AP,
    ADI_RP,
    ADI_ARP,
    BUNDLE
  }

  public static final List<String> METHODS = Choices.of(Method.class);

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "auto (default), interior-point, paths, partitioning, relaxation, relaxation-decomposed, coordinate-ascent, adi-ap, adi-rp, adi-arp or bundle.")
  Method method = Method.AUTO;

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
          case AUTO -> FlowSolver.auto();
          case PATHS -> FlowSolver.of(PathGeneration.create());
          case BUNDLE -> SolverFlags::byBundle;
          case INTERIOR_POINT -> interiorPoint();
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
          case AUTO -> ProgramSolver.auto();
          case INTERIOR_POINT -> programInteriorPoint();
          case PATHS ->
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
      case PARTITIONING -> PrimalPartitioning.create();
      case RELAXATION -> DualRelaxation.create();
      case RELAXATION_DECOMPOSED -> DualRelaxation.decomposed();
      case COORDINATE_ASCENT -> CoordinateAscent.create();
      case BUNDLE -> PriceDecomposition.create();
      case ADI_AP -> Splitting.activity();
      case ADI_RP -> Splitting.resource();
      case ADI_ARP -> Splitting.activityAndResource();
      case AUTO, INTERIOR_POINT, PATHS ->
          throw new IllegalStateException("each form of problem has its own " + method);
    };
  }

  /** The method for pairs, with the stored result in {@code start} read if one is given. */
  public RoutingSolver routingSolver(@Nullable Path start) throws IOException {
    Method chosen = chosenMethod();
    if (start != null) {
      refuse(
          !List.of(Method.AUTO, Method.PATHS, Method.BUNDLE).contains(chosen),
          "--start",
          "the methods paths and bundle",
          "the other options ask for " + Choices.word(chosen));
      refuse(vertex, "--start", "a run without --vertex", "both are given");
      RoutingStart earlier = FlowFiles.readStart(start);
      return chosen == Method.BUNDLE
          ? LagrangianRouting.create().withStart(earlier)
          : PathGeneration.create().withStart(earlier);
    }
    if (vertex) {
      return RoutingSolver.of(flowSolver());
    }
    return switch (chosen) {
      case AUTO -> RoutingSolver.auto();
      case PATHS -> PathGeneration.create();
      case BUNDLE -> LagrangianRouting.create();
      default -> RoutingSolver.of(flowSolver());
    };
  }

  /** Under auto, an option of the interior point chooses that method. */
  private Method chosenMethod() {
    if (preconditioner == null && seriesOrder == null) {
      return method;
    }
    String option = preconditioner == null ? "--series-order" : "--preconditioner";
    refuse(
        method != Method.AUTO && method != Method.INTERIOR_POINT,
        option,
        "the method interior-point",
        "--method is " + Choices.word(method));
    return Method.INTERIOR_POINT;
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
    json.add("method", Choices.word(method));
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
