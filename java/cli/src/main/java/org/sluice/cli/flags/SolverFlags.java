package org.sluice.cli.flags;

import static org.sluice.cli.flags.UsageException.refuse;
import static org.sluice.cli.flags.UsageException.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.FlowSolver;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.routing.LagrangianRouting;
import org.sluice.flow.routing.PathGeneration;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.flow.routing.RoutingStart;
import org.sluice.io.FlowFiles;
import org.sluice.io.result.JsonText;
import picocli.CommandLine.Option;

/** The options that choose a method of {@code solve}. */
public final class SolverFlags {
  public static final List<String> METHODS = List.of("auto", "interior-point", "paths", "bundle");

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "auto (default), interior-point, paths or bundle.")
  String method = "auto";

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
    return switch (chosenMethod()) {
      case "auto" -> FlowSolver.auto();
      case "paths" -> FlowSolver.of(PathGeneration.create());
      case "bundle" -> FlowSolver.of(LagrangianRouting.create());
      default -> interiorPoint();
    };
  }

  /** The method for pairs, with the stored result in {@code start} read if one is given. */
  public RoutingSolver routingSolver(@Nullable Path start) throws IOException {
    String chosen = chosenMethod();
    if (start != null) {
      refuse(
          chosen.equals("interior-point"),
          "--start",
          "the methods paths and bundle",
          "the other options ask for interior-point");
      RoutingStart earlier = FlowFiles.readStart(start);
      return chosen.equals("bundle")
          ? LagrangianRouting.create().withStart(earlier)
          : PathGeneration.create().withStart(earlier);
    }
    return switch (chosen) {
      case "auto" -> RoutingSolver.auto();
      case "paths" -> PathGeneration.create();
      case "bundle" -> LagrangianRouting.create();
      default -> RoutingSolver.of(interiorPoint());
    };
  }

  /** Under auto, an option of the interior point chooses that method. */
  private String chosenMethod() {
    require(METHODS.contains(method), "--method", "auto, interior-point, paths or bundle", method);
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
    if (seriesOrder != null) {
      json.add("seriesOrder", seriesOrder.doubleValue());
    }
    if (preconditioner != null) {
      json.add("preconditioner", preconditioner);
    }
  }
}
