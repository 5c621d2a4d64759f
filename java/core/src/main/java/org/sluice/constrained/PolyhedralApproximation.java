package org.sluice.constrained;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramSolution;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.composite.engine.Standing;
import org.sluice.constrained.engine.Master;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.nonsmooth.Oracle;
import org.sluice.prox.ConvexSet;

/**
 * Generalized polyhedral approximation. It minimizes a program's objective, which is kept exactly,
 * plus convex functions of some of its columns, which are linearized from outside or from inside.
 * Each iteration solves the program with these models, and refines them all. Immutable: each {@code
 * with} makes a copy.
 *
 * <p>With outer functions alone this is the partial cutting-plane method; with inner ones,
 * generalized simplicial decomposition; and with cones, conic decomposition. No start is needed:
 * bounds and penalties of its own keep the first programs solvable, and are widened while they
 * bind. The default limit is 2,000 iterations.
 */
public final class PolyhedralApproximation {
  private static final int ITERATION_BUDGET = 2000;
  private static final double FIRST_REACH = 10;

  private final Model exact;
  private final List<Function<Master, Approximation>> parts;

  private PolyhedralApproximation(Model exact, List<Function<Master, Approximation>> parts) {
    this.exact = exact;
    this.parts = parts;
  }

  /** Starts from a convex program that minimizes. */
  public static PolyhedralApproximation of(QuadraticProgram program) {
    if (program.maximizes()) {
      throw new IllegalArgumentException("the program must minimize; negate its objective");
    }
    return new PolyhedralApproximation(Statement.of(program).model(), List.of());
  }

  /**
   * Adds a function of these columns, which is modelled by its subgradients. It must be finite
   * within their bounds.
   */
  public PolyhedralApproximation withOuter(Oracle function, int... columns) {
    requireNonNull(function, "function");
    return with(
        columns,
        (master, own) -> Approximation.outer(master, own, function, /* isConstraint= */ false));
  }

  /** Adds {@code function <= 0}, for a function as in {@link #withOuter}. */
  public PolyhedralApproximation withInequality(Oracle function, int... columns) {
    requireNonNull(function, "function");
    return with(
        columns,
        (master, own) -> Approximation.outer(master, own, function, /* isConstraint= */ true));
  }

  /**
   * Adds a function of these columns, or keeps them in a set, which is modelled by mixes of the
   * oracle's points.
   */
  public PolyhedralApproximation withInner(LinearOracle function, int... columns) {
    requireNonNull(function, "function");
    return with(columns, (master, own) -> Approximation.inner(master, own, function));
  }

  /**
   * Keeps these columns in a cone, which is modelled by sums of its rays. The result then has no
   * lower bound.
   */
  public PolyhedralApproximation withCone(ConvexSet cone, int... columns) {
    requireNonNull(cone, "cone");
    return with(columns, (master, own) -> Approximation.cone(master, own, cone));
  }

  private PolyhedralApproximation with(
      int[] columns, BiFunction<Master, int[], Approximation> part) {
    int[] own =
        Arrays.stream(columns)
            .map(j -> Sizes.requireBetween("a column", j, 0, exact.columns().count() - 1))
            .toArray();
    return new PolyhedralApproximation(
        exact,
        Stream.concat(
                parts.stream(),
                Stream.<Function<Master, Approximation>>of(master -> part.apply(master, own)))
            .toList());
  }

  /**
   * Solves the problem. The result's point is by column. It is {@link Status#INFEASIBLE} only if
   * the program with the outer models is.
   */
  public Minimum minimize(SolveOptions options) {
    return Standing.run(
        "polyhedral-approximation",
        options,
        ITERATION_BUDGET,
        exact.columns().nearestToZero(),
        this::run);
  }

  private Status run(Standing loop) {
    var master = new Master(exact, FIRST_REACH, loop.session);
    IntStream.range(0, exact.columns().count()).forEach(master::confine);
    List<Approximation> models = parts.stream().map(part -> part.apply(master)).toList();
    while (true) {
      loop.next();
      ProgramSolution least = master.solve();
      if (!master.serves(least)) {
        return least.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.STALLED;
      }
      double[] x = least.values();
      boolean isHeldBack = master.isHeldBack(x); // Before refining releases the heights.
      Approximation.Miss error =
          models.stream()
              .map(model -> model.refine(least))
              .reduce(Approximation.Miss.NONE, Approximation.Miss::plus);
      double value = least.objective() + error.above();
      double bound =
          isHeldBack || error.ray() > 0 ? Double.NaN : least.lowerBound() - error.below();
      loop.report(
          Arrays.copyOf(x, exact.columns().count()),
          value,
          bound,
          Math.max(error.violation(), least.infeasibility()),
          error.ray());
      if (error.above() + error.below() + error.ray() * Math.max(1, Vectors.norm(x))
              <= loop.tolerance(value) / 2
          && error.violation() <= Tolerance.ofRows(loop.gap())) {
        if (!isHeldBack || !master.widen()) {
          return isHeldBack ? Status.STALLED : Status.CONVERGED;
        }
      }
    }
  }
}
