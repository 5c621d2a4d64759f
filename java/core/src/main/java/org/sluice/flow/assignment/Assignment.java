package org.sluice.flow.assignment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sluice.Progress;
import org.sluice.flow.Bottleneck;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.internal.Driver;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.LoadedPaths;
import org.sluice.kernel.Survey;

/** The loop of every method: load the links, find shortest paths, measure the gap, move flow. */
public final class Assignment {
  /** How far the check's gap may lie from a method's, since the two round differently. */
  private static final double ROUNDING = 3e-15;

  /** A method has stalled after this many iterations with no new best gap or objective. */
  private static final int PATIENCE = 20;

  private final TrafficProblem problem;
  private final double gap;
  private final Proofs proofs;
  private final Driver driver;
  private final Links links;
  private final List<Progress> history = new ArrayList<>();
  private LoadedPaths routes = LoadedPaths.none();
  private double shortestCost = Double.NaN;
  private double[] prices;
  private @Nullable Bottleneck bottleneck;
  private double bestGap = Double.POSITIVE_INFINITY;
  private double bestObjective = Double.POSITIVE_INFINITY;
  private int idle;

  public Assignment(TrafficProblem problem, double gap, Proofs proofs, Driver driver) {
    this.problem = problem;
    this.gap = Math.max(gap - ROUNDING, gap / 2);
    this.proofs = proofs;
    this.driver = driver;
    links = new Links(problem);
    prices = new double[problem.arcs()];
  }

  /** Runs until the gap is met, the method stalls, or there is a {@link #bottleneck}. */
  public void run(Method.Factory factory, LoadedPaths start, Kernels kernels) {
    try (Method method = factory.open(Tariffs.trips(problem), start, kernels, driver::poll)) {
      try {
        iterate(method);
      } finally {
        routes = inVehicles(method.surveyed());
      }
    }
  }

  private void iterate(Method method) {
    load(method);
    if (!method.begin(links.gradient)) {
      provesInfeasible(prices);
      return;
    }
    while (true) {
      load(method);
      Survey survey = method.survey(links.gradient);
      shortestCost = links.isOverloaded() ? Double.NaN : survey.shortest();
      double objective = links.objective(survey);
      report(objective, survey);
      if (!links.isOverloaded() && survey.gap() <= gap) {
        return;
      }
      boolean stalled = hasStalled(objective, survey.gap());
      driver.beginIteration();
      if (links.isOverloaded() && (stalled || survey.gap() <= links.margin())) {
        if (provesInfeasible(links.overloadPrices()) || !links.narrowMargin()) {
          return;
        }
        forgetProgress();
      } else if (stalled) {
        return;
      } else {
        method.improve(links, survey);
      }
    }
  }

  private void load(Method method) {
    boolean wasOverloaded = links.isOverloaded();
    method.load(links.flow);
    links.reload();
    if (wasOverloaded != links.isOverloaded()) {
      forgetProgress();
    }
  }

  private void report(double objective, Survey survey) {
    double shown = links.isOverloaded() ? Double.NaN : objective;
    double shownGap = links.isOverloaded() ? Double.NaN : survey.gap();
    history.add(driver.report(shown, shown - survey.excess(), shownGap, links.overload()));
  }

  private boolean hasStalled(double objective, double gapNow) {
    boolean better = gapNow < bestGap || objective < bestObjective * (1 - ROUNDING);
    idle = better ? 0 : idle + 1;
    bestGap = Math.min(bestGap, gapNow);
    bestObjective = Math.min(bestObjective, objective);
    return idle >= PATIENCE;
  }

  /** The function that is minimized has changed. */
  private void forgetProgress() {
    bestGap = Double.POSITIVE_INFINITY;
    bestObjective = Double.POSITIVE_INFINITY;
  }

  private boolean provesInfeasible(double[] candidate) {
    prices = candidate;
    bottleneck = proofs.bottleneck(candidate).orElse(null);
    return bottleneck != null;
  }

  private LoadedPaths inVehicles(LoadedPaths paths) {
    double[] weight = Tariffs.carEquivalents(problem);
    for (int path = 0; path < paths.size(); path++) {
      paths.flow[path] /= weight[problem.userClassOf(paths.pair[path])];
    }
    return paths;
  }

  /** Returns the routes whose gap was measured last, with flows in vehicles. */
  public LoadedPaths routes() {
    return routes;
  }

  /** Returns the cost of the demand on shortest paths at those routes, or NaN. */
  public double shortestCost() {
    return shortestCost;
  }

  /** Returns the checked cause of infeasibility, if one was found. */
  public Optional<Bottleneck> bottleneck() {
    return Optional.ofNullable(bottleneck);
  }

  /** Returns the prices that prove the {@link #bottleneck}. */
  public double[] prices() {
    return prices;
  }

  public List<Progress> history() {
    return history;
  }
}
