package org.sluice.composite.regression;

import org.sluice.internal.IntList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.MatrixKernel;
import org.sluice.kernel.reference.composite.ReferenceProx;

/**
 * Minimizes a quadratic plus the penalty on its Gram matrix H, which may be singular. It takes
 * proximal point steps of growing size sigma, each by Newton's method on its dual, as in Li, Sun
 * and Toh's semismooth Newton method for the lasso.
 *
 * <p>With G(w) the quadratic's gradient, and c the centre, let p(w) be the penalty's proximal map
 * at {@code c - sigma G(w)}. The step ends where w = p(w). That minimizes a convex function with
 * the gradient {@code H (w - p(w))}, which is quadratic on each <i>face</i>: wherever the signs of
 * p are the same.
 */
final class GramNewton {
  /** Each weight's sigma is this over its diagonal. */
  private static final double FIRST_SIZE = 100;

  /** Rounding in G would then show in p. */
  private static final double GREATEST_SIZE = 1e9;

  private static final int MOST_FACTORIZATIONS = 200;
  private static final int SEARCH_STEPS = 30;

  /** A proximal step is exact enough once w and p are this close, beside its own length. */
  private static final double ROUGHLY = 0.5;

  private final MatrixKernel kernel;
  private final Design design;
  private double size = FIRST_SIZE;

  GramNewton(MatrixKernel kernel, Design design) {
    this.kernel = kernel;
    this.design = design;
  }

  double[] minimize(Subproblem part, double[] from, double tolerance) {
    kernel.formGram();
    size = Math.max(FIRST_SIZE, size / 10);
    var step = new ProximalStep(part, from);
    for (int count = 0, own = 1, idle = 0;
        count < MOST_FACTORIZATIONS && idle < 3;
        count++, own++) {
      if (step.advance()) {
        double before = step.steepest;
        step.recentre();
        if (step.steepest <= tolerance) {
          break;
        }
        idle = size >= GREATEST_SIZE && step.steepest > before / 2 ? idle + 1 : 0;
        size = Math.min(GREATEST_SIZE, size * (own == 1 ? 30 : own <= 4 ? 10 : 3));
        own = 0;
      }
    }
    return step.centre;
  }

  private double[] gramTimes(double[] vector) {
    double[] product = new double[vector.length];
    kernel.gramTimes(vector, product);
    return product;
  }

  private final class ProximalStep {
    final Subproblem part;
    double[] centre;
    double steepest = Double.POSITIVE_INFINITY;

    private double[] w;
    private double[] gradient;

    /** The best guess of the step's end, and its gradient. */
    private double[] end;

    private double[] endGradient;

    ProximalStep(Subproblem part, double[] from) {
      this.part = part;
      centre = from;
      w = from;
      gradient = gradientAt(from);
      end = w;
      endGradient = gradient;
    }

    private double[] gradientAt(double[] point) {
      return Vectors.plus(part.gradient, 1, gramTimes(Vectors.plus(point, -1, part.start)));
    }

    /** One over sigma. */
    private double damping(int j) {
      return part.diagonal[j] / size + Double.MIN_NORMAL;
    }

    private double p(int j, double itsGradient) {
      double pull =
          ReferenceProx.soft(damping(j) * centre[j] - itsGradient, part.shares[j] * design.l1());
      return pull / (damping(j) + part.shares[j] * design.l2());
    }

    private double[] p() {
      double[] p = new double[w.length];
      for (int j = 0; j < p.length; j++) {
        p[j] = p(j, gradient[j]);
      }
      return p;
    }

    /** Takes a Newton step, and tells whether the proximal step is done. */
    boolean advance() {
      double[] before = p();
      double[] change = newtonChange(before);
      double[] gradientChange = gramTimes(change);
      double share = isOnFace(before, gradientChange) ? 1 : search(change, gradientChange);
      boolean isExact = share == 1 && isOnFace(before, gradientChange);
      w = Vectors.plus(w, share, change);
      gradient = Vectors.plus(gradient, share, gradientChange);
      end = isExact ? w : p();
      endGradient = isExact ? gradient : gradientAt(end);
      double apart = 0;
      double length = 0;
      for (int j = 0; j < w.length; j++) {
        apart += (w[j] - end[j]) * (gradient[j] - endGradient[j]);
        length += damping(j) * (end[j] - centre[j]) * (end[j] - centre[j]);
      }
      return apart <= ROUGHLY * length;
    }

    void recentre() {
      centre = end;
      steepest = part.steepest(end, endGradient);
    }

    /** Sends the weights off the face to 0, and solves for those on it. */
    private double[] newtonChange(double[] p) {
      var onFace = new IntList();
      double[] change = new double[w.length];
      for (int j = 0; j < w.length; j++) {
        if (p[j] != 0 || part.shares[j] * design.l1() == 0) {
          onFace.add(j);
        } else {
          change[j] = -w[j];
        }
      }
      int[] face = onFace.toArray();
      double[] pushed = gramTimes(change);
      double[] added = new double[face.length];
      double[] rhs = new double[face.length];
      for (int place = 0; place < face.length; place++) {
        int j = face[place];
        added[place] = damping(j) + part.shares[j] * design.l2();
        double slope = part.shares[j] * (Math.copySign(design.l1(), p[j]) + design.l2() * w[j]);
        rhs[place] = -(gradient[j] + pushed[j] + slope + damping(j) * (w[j] - centre[j]));
      }
      kernel.solveFace(face, added, rhs);
      for (int place = 0; place < face.length; place++) {
        change[face[place]] = rhs[place];
      }
      return change;
    }

    private boolean isOnFace(double[] before, double[] gradientChange) {
      for (int j = 0; j < w.length; j++) {
        if (part.shares[j] * design.l1() > 0
            && Math.signum(p(j, gradient[j] + gradientChange[j])) != Math.signum(before[j])) {
          return false;
        }
      }
      return true;
    }

    /** Returns about the share of a change, up to 1, at which the convex function is least. */
    private double search(double[] change, double[] gradientChange) {
      double low = 0;
      double high = 1;
      if (slope(1, change, gradientChange) <= 0) {
        return 1;
      }
      for (int steps = 0; steps < SEARCH_STEPS && high - low > 0.01 * high; steps++) {
        double middle = (low + high) / 2;
        boolean rises = slope(middle, change, gradientChange) > 0;
        low = rises ? low : middle;
        high = rises ? middle : high;
      }
      return high;
    }

    private double slope(double share, double[] change, double[] gradientChange) {
      double slope = 0;
      for (int j = 0; j < w.length; j++) {
        slope +=
            (w[j] + share * change[j] - p(j, gradient[j] + share * gradientChange[j]))
                * gradientChange[j];
      }
      return slope;
    }
  }
}
