package org.sluice.cli.flags;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.composite.fit.Regression;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.composite.gradient.Acgm;
import org.sluice.composite.gradient.CompositeGradient;
import org.sluice.composite.gradient.GradientProjection;
import org.sluice.io.data.Dataset;
import org.sluice.io.data.FitTables;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.options.FitTerms;
import picocli.CommandLine.Option;

/** The options of {@code fit}: its problem, method and start. */
public final class FitFlags {
  enum Method {
    AUTO,
    PRIMAL_GRADIENT,
    DUAL_GRADIENT,
    ACCELERATED,
    ACGM,
    FISTA,
    ALTERNATING_LINEARIZATION
  }

  public static final List<String> METHODS = Choices.of(Method.class);

  /** With no {@code --l1}, a path ends at this share of its first. */
  private static final double PATH_END = 1e-3;

  private static final int LONGEST_PATH = 10_000;

  @Option(names = "--loss", paramLabel = "NAME", description = "squared (default) or logistic.")
  FitTerms loss = FitTerms.SQUARED;

  @Option(
      names = "--l1",
      paramLabel = "X",
      description = "The factor of the weights' magnitudes. Default: 0.")
  double l1;

  @Option(
      names = "--l2",
      paramLabel = "X",
      description = "The factor of half their squares. Default: 0.")
  double l2;

  @Option(names = "--intercept", description = "Add a constant, with no penalty.")
  boolean intercept;

  @Option(
      names = "--target",
      paramLabel = "COLUMN",
      description =
          "Of CSV: its title or number. Default: y, target, label, class or response, or else the last.")
  @Nullable String target;

  @Option(
      names = "--path",
      paramLabel = "N",
      description = "Fit N values of l1, from the least that leaves no weight down to --l1.")
  @Nullable Integer steps;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "auto (default), primal-gradient, dual-gradient, accelerated, acgm, fista or alternating-linearization.")
  Method method = Method.AUTO;

  @Option(
      names = "--start",
      paramLabel = "DIR",
      description = "Start from this stored result's weights.")
  @Nullable Path start;

  public void requireValid() {
    UsageException.require(l1 >= 0 && Double.isFinite(l1), "--l1", "finite and at least 0", l1);
    UsageException.require(l2 >= 0 && Double.isFinite(l2), "--l2", "finite and at least 0", l2);
    if (steps != null) {
      UsageException.require(
          steps >= 2 && steps <= LONGEST_PATH, "--path", "from 2 to " + LONGEST_PATH, steps);
    }
  }

  public FitTerms loss() {
    return loss;
  }

  public @Nullable String target() {
    return target;
  }

  public Regression problem(Dataset data) throws IOException {
    Regression problem =
        (loss == FitTerms.SQUARED ? data.leastSquares() : data.logistic()).withL1(l1).withL2(l2);
    return intercept ? problem.withIntercept() : problem;
  }

  /** Returns the values of l1, evenly spaced in their logarithms. Without a path there is one. */
  public double[] path(Regression problem) {
    if (steps == null) {
      return new double[] {l1};
    }
    double first = Math.max(l1, problem.greatestL1());
    double last = l1 > 0 ? l1 : PATH_END * first;
    double[] path = new double[steps];
    Arrays.setAll(
        path,
        step -> first > 0 ? last * Math.pow(first / last, 1 - step / (path.length - 1.0)) : 0);
    return path;
  }

  /** The method, with its start read. */
  public RegressionSolver solver(Dataset data) throws IOException {
    RegressionSolver solver =
        switch (method) {
          case PRIMAL_GRADIENT -> RegressionSolver.of(CompositeGradient.primal());
          case DUAL_GRADIENT -> RegressionSolver.of(CompositeGradient.dual());
          case ACCELERATED -> RegressionSolver.of(CompositeGradient.accelerated());
          case ACGM -> RegressionSolver.of(Acgm.create());
          case FISTA -> RegressionSolver.of(GradientProjection.fista());
          case ALTERNATING_LINEARIZATION -> RegressionSolver.alternatingLinearization();
          case AUTO -> RegressionSolver.auto();
        };
    return start == null ? solver : FitTables.withStart(solver, start, data);
  }

  /** Records the options that were given, beyond the loss. */
  public void addTo(JsonText json) {
    json.add("l1", l1)
        .add("l2", l2)
        .add("intercept", intercept)
        .add("method", Choices.word(method));
    if (target != null) {
      json.add("target", target);
    }
    if (steps != null) {
      json.add("path", steps.doubleValue());
    }
  }
}
