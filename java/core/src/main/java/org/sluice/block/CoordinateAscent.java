package org.sluice.block;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.UnsuitableProblemException;
import org.sluice.block.ascent.Ascents;
import org.sluice.block.ascent.Entropy;
import org.sluice.block.ascent.Schedule;
import org.sluice.block.ascent.Step;
import org.sluice.block.model.Costs;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Statement;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.SparseMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * The methods of Tseng, <i>Dual coordinate ascent for problems with strictly convex costs and
 * linear constraints</i>. They change the price of one row, or of a block of rows, at a time, and
 * the values follow. Nothing is factorized but a Q with entries off its diagonal. Immutable: each
 * {@code with} makes a copy.
 *
 * <p>The values meet the rows only in the limit, and convergence is linear. An iteration is a sweep
 * over all rows, and the default limit is 200,000. If the violation stops falling, the interior
 * point's diagnosis looks for a proof that no point is feasible.
 */
public final class CoordinateAscent implements ProgramSolver {
  private static final String NAME = "coordinate-ascent";

  private final Schedule schedule;
  private final double @Nullable [] start;

  private CoordinateAscent(Schedule schedule, double @Nullable [] start) {
    this.schedule = schedule;
    this.start = start;
  }

  private static CoordinateAscent of(Step step) {
    return new CoordinateAscent(new Schedule(step, List.of(), 0, 1, false), null);
  }

  /**
   * Returns the method that meets each row exactly, in turn. On a quadratic program that is
   * Hildreth's method, and on a network the paper's code SR1.
   */
  public static CoordinateAscent create() {
    return of(Step.EXACT);
  }

  /**
   * Returns the method whose steps may leave this share, between 0 and 1, of a row's residual or of
   * a block's.
   */
  public static CoordinateAscent inexact(double share) {
    return new CoordinateAscent(
        new Schedule(
            new Step(Step.Kind.SEARCH, Parameters.between("share", share, 0, 1)),
            List.of(),
            share,
            1,
            false),
        null);
  }

  /**
   * Returns the method with no line search, for separable costs. Each column of a row finds the
   * step at which it would do its part of this share of the residual, and the least is taken. The
   * share is above 0 and at most 1. At 1, on a network, this is the paper's code SR2.
   */
  public static CoordinateAscent parallelStep(double share) {
    return of(
        new Step(
            Step.Kind.PARALLEL,
            Parameters.require(share > 0 && share <= 1, "share", share, "above 0 and at most 1")));
  }

  /**
   * Returns the multiplicative algebraic reconstruction technique, for {@link
   * SeparableCost#entropy} and rows with no negative entry.
   */
  public static CoordinateAscent multiplicative() {
    return of(new Step(Step.Kind.MULTIPLICATIVE, 0));
  }

  /** Takes next the row with the largest residual, or its block, as Gauss and Southwell do. */
  public CoordinateAscent withLargestResidualFirst() {
    return with(schedule.blocks(), schedule.relaxation(), true);
  }

  /**
   * Relaxes each of these sets of rows together, by steps on its rows until they hold. The sets may
   * overlap, and leave rows out.
   */
  public CoordinateAscent withBlocks(int[]... rows) {
    return with(
        Arrays.stream(rows).map(block -> Arrays.stream(block).boxed().distinct().toList()).toList(),
        schedule.relaxation(),
        schedule.isGreedy());
  }

  /**
   * Stretches each row's or block's change of prices by a factor between 0 and 2, by default 1.
   * That is successive over-relaxation. Only a quadratic cost takes one above 1.
   */
  public CoordinateAscent withRelaxation(double factor) {
    return with(schedule.blocks(), Parameters.between("factor", factor, 0, 2), schedule.isGreedy());
  }

  private CoordinateAscent with(List<List<Integer>> blocks, double relaxation, boolean isGreedy) {
    return new CoordinateAscent(
        new Schedule(schedule.step(), blocks, schedule.blockShare(), relaxation, isGreedy), start);
  }

  /** Starts from duals by row, such as those of a program with other limits, instead of from 0. */
  public CoordinateAscent withStart(double[] duals) {
    return new CoordinateAscent(schedule, Vectors.finiteCopy("duals", duals));
  }

  /** Solves a quadratic program. Its Q must be positive definite, but for fixed columns. */
  @Override
  public ProgramSolution solve(QuadraticProgram program, SolveOptions options) {
    requireSuitable(program, null);
    return ProgramSolution.inJava(
        program,
        NAME,
        options,
        Ascents.SWEEP_BUDGET,
        session ->
            Ascents.quadratic(
                program.statement(), program.startingDuals(start), schedule, session));
  }

  /**
   * Minimizes a linear program's objective plus a separable cost. The columns' bounds must keep
   * them in its domain. Reduced costs include its slopes.
   *
   * @throws UnsuitableProblemException if the program maximizes or is quadratic, or the steps don't
   *     suit the cost
   */
  public ProgramSolution minimize(
      QuadraticProgram program, SeparableCost cost, SolveOptions options) {
    Model model = program.minimizing();
    requireSuitable(program, requireNonNull(cost, "cost"));
    return ProgramSolution.inJava(
        program,
        NAME,
        options,
        Ascents.SWEEP_BUDGET,
        session -> Ascents.separable(model, cost, program.startingDuals(start), schedule, session));
  }

  /**
   * Scales the rows and columns of a matrix with no negative entry until they have these sums:
   * Furness's step of a transport model, or Sinkhorn's. That gives the nearest such matrix in
   * relative entropy. The values are its stored entries, for {@link SparseMatrix#withValues}. The
   * duals are the logarithms of the factors, by row and then by column.
   */
  public ProgramSolution balance(
      SparseMatrix seed, double[] rowSums, double[] columnSums, SolveOptions options) {
    Vectors.requireFinite("rowSums", rowSums, seed.rows());
    Vectors.requireFinite("columnSums", columnSums, seed.columns());
    StoredMatrix cells = Storage.of(seed);
    Arrays.stream(cells.value).forEach(entry -> Parameters.atLeast("an entry of seed", entry, 0));
    int[] columnOf = Matrices.columnsOfEntries(cells);
    int count = columnOf.length;
    double[] ones = DoubleList.filled(count, 1);
    double[] sums = Vectors.joined(rowSums, columnSums);
    var bounds = new Limits(new double[count], new double[count]);
    Arrays.setAll(
        bounds.upper,
        k ->
            cells.value[k] == 0 || rowSums[cells.index[k]] == 0 || columnSums[columnOf[k]] == 0
                ? 0
                : Double.POSITIVE_INFINITY);
    var model =
        new Model(
            Costs.linear(new double[count]),
            Matrices.above(
                Matrices.singletons(cells.rows, cells.index, ones),
                Matrices.singletons(cells.columns, columnOf, ones)),
            new Limits(sums, sums),
            bounds);
    var program =
        new QuadraticProgram(
            new Statement("", model, false, Integer::toString, Integer::toString, null));
    return minimize(
        program,
        new Entropy(
            Arrays.stream(cells.value).map(entry -> Math.max(entry, Double.MIN_NORMAL)).toArray()),
        options);
  }

  private void requireSuitable(QuadraticProgram program, @Nullable SeparableCost cost) {
    Model model = program.statement().model();
    schedule
        .blocks()
        .forEach(
            block ->
                block.forEach(
                    row -> Sizes.requireBetween("a row of a block", row, 0, program.rows() - 1)));
    if (cost instanceof Entropy entropy) {
      Sizes.requireBetween(
          "the length of the prior", entropy.columns(), program.columns(), program.columns());
    }
    if (cost != null && (!model.costs().isLinear() || schedule.relaxation() > 1)) {
      throw new UnsuitableProblemException(
          "a separable cost goes with a linear program, and with no relaxation factor above 1");
    }
    if (schedule.step().kind() == Step.Kind.MULTIPLICATIVE
        && (!(cost instanceof Entropy)
            || Arrays.stream(model.matrix().value).anyMatch(entry -> entry < 0))) {
      throw new UnsuitableProblemException(
          "multiplicative steps need the entropy as the cost, and no negative entry in the rows");
    }
  }
}
