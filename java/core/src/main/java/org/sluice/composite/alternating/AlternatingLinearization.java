package org.sluice.composite.alternating;

import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.composite.engine.Standing;
import org.sluice.composite.linearized.Alternation;
import org.sluice.composite.linearized.Side;
import org.sluice.composite.linearized.Tangent;
import org.sluice.internal.Parameters;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.prox.Prox;

/**
 * The method of Kiwiel, Rosa and Ruszczyński, <i>Decomposition via alternating linearization</i>.
 * It minimizes each of two convex functions in turn beside the other's linearization, and moves
 * only when the sum falls. So unlike other splittings it is monotone. Immutable.
 *
 * <p>A run is {@link Status#CONVERGED} once both the predicted fall and the sum of the two
 * subgradients are within the gap, each relative to its own size if that exceeds 1. The default
 * limit is 100,000 iterations.
 */
public final class AlternatingLinearization {
  private static final String NAME = "alternating-linearization";

  private final double weight;

  private AlternatingLinearization(double weight) {
    this.weight = weight;
  }

  /** Returns the method, with a first weight of 1. */
  public static AlternatingLinearization create() {
    return new AlternatingLinearization(1);
  }

  /**
   * Sets the first weight of the proximal term, the paper's rho, which is positive. It adapts, but
   * not below a thousandth of this.
   */
  public AlternatingLinearization withWeight(double first) {
    return new AlternatingLinearization(Parameters.positive("weight", first));
  }

  /**
   * Minimizes h + f, by the paper's algorithm 3.1. Only h may be infinite anywhere, and the result
   * is in its domain.
   */
  public Minimum minimize(Prox h, Prox f, double[] start, SolveOptions options) {
    Alternation run = primal(h, f, start, weight, options);
    return Standing.converge(
        NAME,
        options,
        start,
        standing -> {
          run.runUntil(
              trial -> {
                boolean isFirst = Double.isInfinite(run.value());
                standing.report(
                    isFirst ? trial.ofH().point : run.centre(),
                    isFirst ? trial.value() : run.value(),
                    Double.NaN,
                    0,
                    run.residual(trial));
                return Math.max(
                        run.residual(trial), Tolerance.relative(-run.predicted(trial), run.value()))
                    <= options.gap();
              },
              standing.session.driver);
        });
  }

  static Alternation primal(Prox h, Prox f, double[] start, double weight, SolveOptions options) {
    Prox first = h.on(options.backend());
    Prox second = f.on(options.backend());
    double[] centre = Vectors.finiteCopy("start", start);
    return new Alternation(
        Side.of(first),
        Side.of(second),
        second::value,
        centre,
        first.value(centre) + second.value(centre),
        weight);
  }

  /**
   * Finds the proximal map of a sum, by the paper's algorithm 2.1. It minimizes {@code h + f + |z -
   * point|^2 / (2 step)}, and has a lower bound. The squared distance from the exact map is at most
   * step times their difference.
   */
  public Minimum proximalPoint(Prox h, Prox f, double[] point, double step, SolveOptions options) {
    Alternation run = primal(h, f, point, 1 / Parameters.positive("step", step), options);
    return Standing.converge(
        NAME,
        options,
        point,
        standing -> {
          while (true) {
            Alternation.Trial trial = run.trial();
            double square = run.distance(trial) * run.distance(trial) / (2 * step);
            standing.report(
                trial.ofH().point, trial.value() + square, trial.model() + square, 0, 0);
            if (Tolerance.relative(trial.value() - trial.model(), trial.value() + square)
                <= options.gap()) {
              return;
            }
            standing.next();
            run.linearize(trial);
          }
        });
  }

  /**
   * Minimizes {@code phi(y) + psi(M y)} through its dual, from some prices of {@code M y}: the
   * paper's algorithm 5.1. The weight is then the inverse of the usual penalty.
   *
   * <p>The result's point is y, and its bound the dual's value. Its objective takes psi at a point
   * of its domain, whose relative distance from {@code M y} is the infeasibility.
   */
  public Minimum minimizeDual(Coupling phi, Prox psi, double[] prices, SolveOptions options) {
    Vectors.requireFinite("prices", prices, phi.map().rows());
    var dual = new CoupledDual(phi);
    var run =
        new Alternation(
            Side.ofConjugate(psi.on(options.backend())),
            dual,
            dual::value,
            prices.clone(),
            Double.POSITIVE_INFINITY,
            weight);
    return Standing.converge(
        NAME,
        options,
        dual.latest(),
        standing -> {
          run.runUntil(
              trial -> {
                Tangent ofH = trial.ofH();
                double cost =
                    phi.value(dual.latest()) + Vectors.dot(ofH.point, ofH.slope) - ofH.value;
                double bound = -Math.min(run.value(), trial.value());
                standing.report(dual.latest(), cost, bound, run.residual(trial), 0);
                return Math.max(
                        run.residual(trial), Tolerance.relative(Math.abs(cost - bound), cost))
                    <= options.gap();
              },
              standing.session.driver);
        });
  }

  /**
   * Minimizes a tree's expected cost by the method of multipliers for the scenarios' agreement,
   * with this positive penalty: the paper's algorithm 6.1. {@link #minimize} solves each
   * subproblem, with the scenarios as h. The result holds each scenario's decisions in turn, and
   * their disagreement as its infeasibility.
   */
  public Minimum byMultipliers(ScenarioTree tree, double penalty, SolveOptions options) {
    var method = new Multipliers(tree, Parameters.positive("penalty", penalty), weight, options);
    return Standing.converge(NAME, options, new double[tree.dimension()], method::run);
  }

  /**
   * Minimizes a tree's expected cost by {@link #minimizeDual}, with the scenarios as psi and their
   * agreement as phi: the paper's algorithm 6.2. The result's decisions agree exactly, and are as
   * far from the scenarios' domains as its infeasibility.
   *
   * @param radius above the norm of all scenarios' decisions together at some minimum. If it is
   *     not, the result and its bound are those within the radius
   */
  public Minimum byPrices(ScenarioTree tree, double radius, SolveOptions options) {
    return minimizeDual(
        new Agreement(tree, Parameters.positive("radius", radius)),
        tree.expectedCost(),
        new double[tree.dimension()],
        options);
  }
}
