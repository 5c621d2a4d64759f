package org.sluice.flow.assignment;

import org.jspecify.annotations.Nullable;
import org.sluice.composite.InnerStop;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.PathFlows;
import org.sluice.kernel.paths.Survey;

/** The methods that move flow between each pair's own paths: by Newton steps, sweeps, or both. */
public final class PathMethod implements Method {
  /**
   * A new path must save this share of the gap. Most that save less only combine detours that
   * others have already, and together they hold back no more than this share of the progress.
   */
  private static final double LEAST_SAVING = 0.3;

  /** Beyond this gap, savings are judged as if it were this. */
  private static final double WIDE_GAP = 0.1;

  /** The paths at hand are worked on until this share of the excess is left. New ones then pay. */
  private static final double EXCESS_LEFT = 0.1;

  /** An iteration that uses up its Newton steps needs better ones; one that takes few, cheaper. */
  private static final int MOST_NEWTON_STEPS = 8;

  private static final int FEW_NEWTON_STEPS = 2;

  /** With no Newton steps, this many sweeps take about as long as the search between them. */
  private static final int SWEEPS_ALONE = 10;

  /** A sweep that overshoots is cut back only roughly, since the next one soon follows. */
  private static final double ROUGH = 0.2;

  private final PathFlows paths;
  private final @Nullable NewtonSteps newton;
  private final int sweeps;
  private final double[] change;

  private PathMethod(PathFlows paths, int arcs, @Nullable NewtonSteps newton, int sweeps) {
    this.paths = paths;
    this.newton = newton;
    this.sweeps = sweeps;
    change = new double[arcs];
  }

  /**
   * Returns the method that follows each Newton step by some sweeps.
   *
   * @param firstBudget of conjugate gradient steps, which grows up to the stop's own where needed
   */
  public static Factory newton(InnerStop stop, int firstBudget, int sweeps) {
    return (trips, start, kernels, poll) -> {
      PathFlows paths = kernels.pathFlows(trips, start);
      var newton = new NewtonSteps(paths, stop, firstBudget);
      return new PathMethod(paths, trips.graph.arcs(), newton, sweeps);
    };
  }

  /** Returns the method that makes some sweeps in each iteration, and nothing else. */
  public static Factory gradientProjection() {
    return (trips, start, kernels, poll) ->
        new PathMethod(kernels.pathFlows(trips, start), trips.graph.arcs(), null, SWEEPS_ALONE);
  }

  @Override
  public void load(double[] flow) {
    paths.load(flow);
  }

  @Override
  public boolean begin(double[] length) {
    boolean connected = Double.isFinite(paths.survey(length).shortest());
    paths.extend(1);
    return connected;
  }

  @Override
  public Survey survey(double[] length) {
    return paths.survey(length);
  }

  @Override
  public void improve(Links links, Survey survey) {
    double gap = Math.min(survey.gap(), WIDE_GAP);
    paths.extend(LEAST_SAVING * gap);
    if (newton == null) {
      sweep(links);
      return;
    }
    for (int steps = 1; steps <= MOST_NEWTON_STEPS; steps++) {
      if (newton.propose(links, gap, change)) {
        accept(links, 1);
      }
      sweep(links);
      if (paths.excess(links.gradient) <= EXCESS_LEFT * survey.excess()) {
        if (steps <= FEW_NEWTON_STEPS) {
          newton.lowerBudget();
        }
        return;
      }
    }
    newton.raiseBudget();
  }

  /** A whole sweep is preferred to the best part of it, since it leaves paths exactly empty. */
  private void sweep(Links links) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      double slope = paths.proposeSweep(links.gradient, links.curvature, change);
      accept(links, links.fallsEnough(change, slope) ? 1 : links.bestStep(change, slope, ROUGH));
    }
  }

  private void accept(Links links, double share) {
    paths.accept(share);
    links.move(change, share);
  }

  @Override
  public LoadedPaths surveyed() {
    return paths.surveyed();
  }

  @Override
  public void close() {
    paths.close();
  }
}
