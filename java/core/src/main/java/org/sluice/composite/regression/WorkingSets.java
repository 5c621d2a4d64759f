package org.sluice.composite.regression;

import java.util.concurrent.CancellationException;
import org.sluice.Status;
import org.sluice.internal.Driver;
import org.sluice.internal.IntList;
import org.sluice.internal.Vectors;

/**
 * A proximal Newton method. An iteration takes the gradient of all weights once, and then minimizes
 * a quadratic model over a <i>working set</i>: the weights that are not 0, and about as many
 * others, those nearest to leaving 0.
 */
final class WorkingSets {
  private static final int LEAST_ADDED = 100;

  /** For each weight that wishes to leave 0. The set at most doubles all the same. */
  private static final int ADDED_PER_WISH = 4;

  /** The support has settled once no more than this share wish to join it. */
  private static final double SETTLED = 0.02;

  /** The share of its slope that a model keeps: before the support has settled, and after. */
  private static final double ROUGHLY = 0.1;

  private static final double CLOSELY = 1e-3;

  /** A set this many times smaller than all is solved further, as that saves passes over all. */
  private static final long SMALL_SET = 10;

  /** The share of the promised fall that a step must give. */
  private static final double SUFFICIENT = 1e-4;

  private static final double ROUNDING = 1e-14;
  private static final int MOST_HALVINGS = 60;
  private static final int PATIENCE = 5;

  private final Fitting fitting;
  private final Design design;
  private final Certificate certificate;
  private final Model model;
  private double[] x;
  private double[] image;
  private double[] dual;
  private double objective;
  private long evaluations = 1;

  WorkingSets(Fitting fitting, Design design, Certificate certificate, double[] start) {
    this.fitting = fitting;
    this.design = design;
    this.certificate = certificate;
    model = new Model(fitting.kernel, design);
    x = start;
    image = fitting.operator.times(x);
    dual = new double[image.length];
    objective = design.loss().evaluate(image, dual) + design.penalty(x);
  }

  Status run() {
    Driver driver = fitting.session.driver;
    double leastError = Double.POSITIVE_INFINITY;
    try {
      for (int idle = 0; idle < PATIENCE; ) {
        double[] gradient = certificate.transposed(dual);
        double error = certificate.error(objective, dual, () -> gradient);
        driver.report(objective, certificate.bound(), 0);
        if (error <= Fitting.MARGIN * fitting.session.options.gap()) {
          return Status.CONVERGED;
        }
        driver.beginIteration();
        double before = objective;
        step(gradient);
        idle =
            error < 0.99 * leastError || objective < before - 10 * ROUNDING * before ? 0 : idle + 1;
        leastError = Math.min(leastError, error);
      }
      return Status.STALLED;
    } catch (CancellationException stop) {
      return driver.stopStatus(stop);
    }
  }

  private void step(double[] gradient) {
    double[] urge = urges(gradient);
    int held = 0;
    int wishing = 0;
    for (double own : urge) {
      held += own == Double.POSITIVE_INFINITY ? 1 : 0;
      wishing += own > 0 && own < Double.POSITIVE_INFINITY ? 1 : 0;
    }
    int[] set =
        mostUrgent(urge, held + Math.max(LEAST_ADDED, Math.min(held, ADDED_PER_WISH * wishing)));
    boolean isRough = wishing > SETTLED * held;
    double share = isRough ? ROUGHLY : CLOSELY;
    boolean isCheap = design.loss().isQuadratic() && set.length * SMALL_SET <= x.length;
    double[] target =
        model.minimize(set, x, gradient, dual, isCheap ? share * share : share, isRough);
    search(
        target,
        Vectors.dot(gradient, Vectors.plus(target, -1, x))
            + design.penalty(target)
            - design.penalty(x));
  }

  /** Ties may make them more, and columns of zeros fewer. */
  private static int[] mostUrgent(double[] urge, int count) {
    double least =
        count < urge.length
            ? Vectors.smallest(urge, urge.length - count)
            : Double.NEGATIVE_INFINITY;
    var set = new IntList();
    for (int j = 0; j < urge.length; j++) {
      if (urge[j] >= least && urge[j] > Double.NEGATIVE_INFINITY) {
        set.add(j);
      }
    }
    return set.toArray();
  }

  /** By how much each weight's gradient passes the penalty's slope, for its column's size. */
  private double[] urges(double[] gradient) {
    double[] urge = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      double slope = design.l1() * design.shareOf(j);
      urge[j] =
          x[j] != 0 || slope == 0
              ? Double.POSITIVE_INFINITY
              : (Math.abs(gradient[j]) - slope) / fitting.sizes[j];
      urge[j] = fitting.sizes[j] > 0 ? urge[j] : Double.NEGATIVE_INFINITY;
    }
    return urge;
  }

  /** Armijo's rule. The image is made anew at each target, so no rounding gathers in it. */
  private void search(double[] target, double promised) {
    double[] targetImage = fitting.operator.times(target);
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      double share = Math.scalb(1.0, -halvings);
      double[] next = halvings == 0 ? target : Vectors.toward(x, target, share);
      double[] nextImage = halvings == 0 ? targetImage : Vectors.toward(image, targetImage, share);
      double[] nextDual = new double[dual.length];
      double value = design.loss().evaluate(nextImage, nextDual) + design.penalty(next);
      evaluations++;
      if (value <= objective + SUFFICIENT * share * Math.min(0, promised) + ROUNDING * objective) {
        x = next;
        image = nextImage;
        dual = nextDual;
        objective = value;
        return;
      }
    }
  }

  double[] weights() {
    return x;
  }

  long evaluations() {
    return evaluations;
  }
}
