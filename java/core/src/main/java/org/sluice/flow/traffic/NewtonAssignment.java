package org.sluice.flow.traffic;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.sluice.SolveOptions;
import org.sluice.composite.InnerStop;
import org.sluice.flow.assignment.PathMethod;
import org.sluice.flow.model.Require;

/**
 * The method of Bertsekas and Gafni, <i>Projected Newton methods and optimization of multicommodity
 * flows</i>, which converges superlinearly. Immutable: each {@code with} makes a copy.
 *
 * <p>An iteration gives pairs their shortest paths, and then takes a few steps of the two-metric
 * projection over all paths at once. Conjugate gradients find each direction by sums along the
 * paths, with no matrix. Each step is followed by sweeps of {@link
 * TrafficSolver#gradientProjection}, which mend what the projection has cut off.
 */
public final class NewtonAssignment implements TrafficSolver {
  /** On city networks, bounds cut off what more steps would gain. Near a limit, more are needed. */
  private static final int FIRST_BUDGET = 60;

  private final InnerStop innerStop;
  private final int firstBudget;
  private final int sweeps;
  private final @Nullable TrafficStart start;

  private NewtonAssignment(
      InnerStop innerStop, int firstBudget, int sweeps, @Nullable TrafficStart start) {
    this.innerStop = innerStop;
    this.firstBudget = firstBudget;
    this.sweeps = sweeps;
    this.start = start;
  }

  /** Returns the method with its defaults. */
  public static NewtonAssignment create() {
    return new NewtonAssignment(InnerStop.superlinear().orAfterSteps(1000), FIRST_BUDGET, 4, null);
  }

  /**
   * Sets when conjugate gradients stop; the default is {@link InnerStop#superlinear}, within a
   * number of steps that grows from 60 to 1,000 while progress is slow.
   */
  public NewtonAssignment withInnerStop(InnerStop innerStop) {
    return new NewtonAssignment(innerStop, innerStop.maxSteps(), sweeps, start);
  }

  /**
   * Sets the number of sweeps after each step. It is 4 by default, and 0, the least, in the paper.
   */
  public NewtonAssignment withSweeps(int sweeps) {
    Require.notNegative("sweeps", sweeps);
    return new NewtonAssignment(innerStop, firstBudget, sweeps, start);
  }

  @Override
  public NewtonAssignment withStart(TrafficStart start) {
    return new NewtonAssignment(innerStop, firstBudget, sweeps, requireNonNull(start, "start"));
  }

  @Override
  public TrafficSolution solve(TrafficProblem problem, SolveOptions options) {
    return new MethodSolver("newton", PathMethod.newton(innerStop, firstBudget, sweeps), start)
        .solve(problem, options);
  }
}
