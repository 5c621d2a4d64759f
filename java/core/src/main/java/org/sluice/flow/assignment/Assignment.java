package org.sluice.flow.assignment;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.Progress;
import org.sluice.Status;
import org.sluice.flow.assignment.check.Audit;
import org.sluice.flow.assignment.check.Certificate;
import org.sluice.flow.assignment.check.Proofs;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.internal.Driver;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.paths.LoadedPaths;
import org.sluice.kernel.paths.Survey;

/** The loop of every method: load the links, find shortest paths, measure the gap, move flow. */
public final class Assignment {
  /** How far the check's gap usually lies from a method's, since the two round differently. */
  private static final double ROUNDING = 3e-15;

  /** Where it lies further, as near a limit, the method aims at this share of its last gap. */
  private static final double TIGHTER = 0.25;

  private final TrafficProblem problem;
  private final double gap;
  private final Proofs proofs;
  private final Driver driver;
  private final Links links;
  private final List<Progress> history = new ArrayList<>();
  private Stagnation stagnation = new Stagnation();
  private double shortestCost = Double.NaN;
  private @Nullable Audit audit;
  private @Nullable Certificate certificate;

  public Assignment(TrafficProblem problem, double gap, Proofs proofs, Driver driver) {
    this.problem = problem;
    this.gap = gap;
    this.proofs = proofs;
    this.driver = driver;
    links = new Links(problem);
  }

  /** Returns OPTIMAL, INFEASIBLE or STALLED. Any other end is the driver's exception. */
  public Status run(Method.Factory factory, LoadedPaths start, Kernels kernels) {
    try (Method method = factory.open(Tariffs.trips(problem), start, kernels, driver::poll)) {
      try {
        load(method);
        return method.begin(links.gradient) ? iterate(method) : refuse(new double[problem.arcs()]);
      } finally {
        keepRoutes(method);
      }
    }
  }

  private Status iterate(Method method) {
    double aim = Math.max(gap - ROUNDING, gap / 2);
    while (true) {
      Survey survey = survey(method);
      double objective = links.objective(survey);
      report(objective, survey);
      boolean stalled = stagnation.hasStalledAt(objective, survey.gap());
      if (links.isOverloaded() && (stalled || survey.gap() <= links.margin())) {
        Status status = refuse(links.overloadPrices());
        if (status == Status.INFEASIBLE || !links.narrowMargin()) {
          return status;
        }
        stagnation = new Stagnation();
        driver.beginIteration();
        continue;
      }
      if (!links.isOverloaded() && (stalled || survey.gap() <= aim)) {
        audit = proofs.audit(keepRoutes(method).tally());
        if (stalled || audit.isOptimal(gap)) {
          return audit.isOptimal(gap) ? Status.OPTIMAL : Status.STALLED;
        }
        aim = TIGHTER * survey.gap();
      }
      driver.beginIteration();
      method.improve(links, survey);
    }
  }

  private void load(Method method) {
    boolean wasOverloaded = links.isOverloaded();
    method.load(links.flow);
    links.reload();
    if (wasOverloaded != links.isOverloaded()) {
      stagnation = new Stagnation();
    }
  }

  private Survey survey(Method method) {
    load(method);
    Survey survey = method.survey(links.gradient);
    shortestCost = links.isOverloaded() ? Double.NaN : survey.shortest();
    audit = null;
    return survey;
  }

  /** The figures of softened terms would mean nothing to a user. */
  private void report(double objective, Survey survey) {
    double shown = links.isOverloaded() ? Double.NaN : objective;
    double shownGap = links.isOverloaded() ? Double.NaN : survey.gap();
    history.add(driver.report(shown, shown - survey.excess(), shownGap, links.overload()));
  }

  private Status refuse(double[] prices) {
    certificate =
        proofs.bottleneck(prices).map(found -> new Certificate(found, prices)).orElse(null);
    return certificate == null ? Status.STALLED : Status.INFEASIBLE;
  }

  /** Takes the method's word for the shortest paths, since a stopped run has no time for more. */
  private Audit keepRoutes(Method method) {
    if (audit == null) {
      LoadedPaths routes = method.surveyed();
      double[] weight = Tariffs.carEquivalents(problem);
      for (int route = 0; route < routes.size(); route++) {
        routes.flow[route] /= weight[problem.userClassOf(routes.pair[route])];
      }
      audit = new Audit(proofs.tally(routes), shortestCost);
    }
    return audit;
  }

  /** Returns the routes whose gap was measured last, and none if there was no time for any. */
  public Audit audit() {
    return audit != null ? audit : new Audit(proofs.tally(LoadedPaths.none()), Double.NaN);
  }

  public @Nullable Certificate certificate() {
    return certificate;
  }

  public List<Progress> history() {
    return history;
  }
}
