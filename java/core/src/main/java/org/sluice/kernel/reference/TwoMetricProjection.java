package org.sluice.kernel.reference;

import java.util.Arrays;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.kernel.paths.NewtonRule;

/**
 * One step of Bertsekas and Gafni, <i>Projected Newton methods and optimization of multicommodity
 * flows</i>, over an orthant or a product of simplices.
 *
 * <p>In each simplex the largest variable is the <i>reference</i>, and is eliminated through the
 * sum. Of the others, those that are nearly 0 and pushed toward it take a diagonally scaled step.
 * The rest are <i>free</i>, and solve {@code (H + damping) d = -g} by conjugate gradients, where g
 * and H are the reduced gradient and Hessian. The step is then projected on the bounds.
 *
 * <p>Where H is singular, an undamped d runs far past the bounds. So each variable is damped by a
 * factor times the mean |g|, over the <i>room</i> that it has to move. That term vanishes with g,
 * which keeps the convergence superlinear, as in Yamashita and Fukushima, <i>On the rate of
 * convergence of the Levenberg-Marquardt method</i>.
 */
public final class TwoMetricProjection {
  /** The reference of a variable in an orthant. */
  public static final int NONE = -1;

  /** The paper's epsilon: a variable is nearly 0 up to this share of its block's largest. */
  private static final double NEARLY_EMPTY = 1e-3;

  /** A variable that is to grow has at least this share of its block's largest as room. */
  private static final double ROOM_TO_GROW = 0.1;

  /** The second derivatives at the point. */
  public interface Hessian {
    /** Returns the curvature, or an estimate of at least 0, of a move from the reference. */
    double diagonal(int variable, int reference);

    /** Multiplies a vector of all variables. */
    void multiply(double[] vector, double[] product);
  }

  private final int[] blockStart;
  private final double[] point;
  private final Hessian hessian;
  private final NewtonRule rule;
  private final int[] referenceOfBlock;
  private final double[] direction;
  private final IntList free = new IntList();
  private final IntList freeReference = new IntList();
  private final DoubleList freeGradient = new DoubleList();
  private final DoubleList freeDiagonal = new DoubleList();
  private final DoubleList freeRoom = new DoubleList();

  /** By free variable, like the next three. */
  private final double[] damping;

  /** The damped diagonal's inverse, and 0 for a variable that is held. */
  private final double[] scale;

  private final double[] force;
  private final double[] solution;

  /** The scaled square of the residual at which conjugate gradients stop. */
  private final double goal;

  /**
   * Takes a feasible point, which must not change while this is in use.
   *
   * @param blockStart where each block's variables start, and then where the last one's end
   * @param summed whether each block is a simplex, rather than an orthant
   */
  public TwoMetricProjection(
      int[] blockStart,
      boolean summed,
      double[] point,
      double[] gradient,
      Hessian hessian,
      NewtonRule rule) {
    this.hessian = hessian;
    this.rule = rule;
    this.blockStart = blockStart;
    this.point = point;
    referenceOfBlock = new int[blockStart.length - 1];
    direction = new double[point.length];
    for (int block = 0; block < referenceOfBlock.length; block++) {
      int largest = largest(point, blockStart[block], blockStart[block + 1]);
      int reference = summed ? largest : NONE;
      referenceOfBlock[block] = reference;
      for (int j = blockStart[block]; j < blockStart[block + 1]; j++) {
        double reduced = gradient[j] - (summed ? gradient[reference] : 0);
        if (j != reference && (point[j] > 0 || reduced < 0)) {
          double size = summed ? point[largest] : Math.max(1, point[largest]);
          classify(j, reference, reduced, hessian.diagonal(j, reference), size);
        }
      }
    }
    damping = damping(rule.damping());
    scale = new double[free.size()];
    force = new double[free.size()];
    solution = new double[free.size()];
    Arrays.setAll(scale, i -> 1 / (freeDiagonal.get(i) + damping[i]));
    Arrays.setAll(force, i -> -freeGradient.get(i));
    goal = rule.residualShare() * rule.residualShare() * energy(force);
  }

  /** Returns the first place of the largest value in a range. */
  public static int largest(double[] values, int from, int to) {
    int largest = from;
    for (int j = from + 1; j < to; j++) {
      largest = values[j] > values[largest] ? j : largest;
    }
    return largest;
  }

  /** A variable with no curvature has no row in H, so it steps alone too, as far as it can. */
  private void classify(int j, int reference, double gradient, double diagonal, double size) {
    if (diagonal == 0 || (point[j] <= NEARLY_EMPTY * size && point[j] * diagonal < gradient)) {
      direction[j] = gradient == 0 ? 0 : Math.max(-size, Math.min(size, -gradient / diagonal));
    } else {
      free.add(j);
      freeReference.add(reference);
      freeGradient.add(gradient);
      freeDiagonal.add(diagonal);
      freeRoom.add(Math.max(point[j], gradient < 0 ? ROOM_TO_GROW * size : 0));
    }
  }

  /**
   * Finds the free variables' direction, and returns the conjugate gradient steps. If the Hessian
   * curves down along the very first, the direction is the scaled gradient's.
   */
  public int aim() {
    int steps = solve();
    for (int i = 0; steps == 0 && i < solution.length; i++) {
      direction[free.get(i)] = scale[i] * force[i];
    }
    return steps;
  }

  /**
   * Holds each free variable whose whole step the projection cuts short at that cut, and solves on
   * for the others. This is not in the paper, and the new direction need not lead down.
   */
  public int refine() {
    double[] change = new double[point.length];
    project(1, change);
    for (int i = 0; i < solution.length; i++) {
      if (change[free.get(i)] != solution[i]) {
        solution[i] = change[free.get(i)];
        scale[i] = 0;
      }
    }
    return solve();
  }

  private int solve() {
    double[] move = new double[point.length];
    double[] image = new double[point.length];
    var loop =
        new ConjugateGradientLoop(
            (in, out) -> {
              expand(in, move);
              hessian.multiply(move, image);
              Arrays.setAll(out, i -> reduce(image, i) + damping[i] * in[i]);
            },
            (in, out) -> Arrays.setAll(out, i -> scale[i] * in[i]),
            force,
            solution);
    boolean curvesUp = true;
    while (curvesUp
        && loop.steps() < rule.mostSteps()
        && energy(loop.residual()) > goal
        && !(rule.stopsAtBound() && passesBound())) {
      curvesUp = loop.step();
    }
    for (int i = 0; i < solution.length; i++) {
      direction[free.get(i)] = solution[i];
    }
    return loop.steps();
  }

  private double[] damping(double factor) {
    double pull = 0;
    double room = 0;
    for (int i = 0; i < free.size(); i++) {
      pull += freeRoom.get(i) * Math.abs(freeGradient.get(i));
      room += freeRoom.get(i);
    }
    double weight = factor * (pull / room);
    double[] damping = new double[free.size()];
    Arrays.setAll(damping, i -> weight / freeRoom.get(i));
    return damping;
  }

  /** The references make up for the free variables' moves. */
  private void expand(double[] ofFree, double[] ofAll) {
    Arrays.fill(ofAll, 0);
    for (int i = 0; i < ofFree.length; i++) {
      ofAll[free.get(i)] = ofFree[i];
      if (freeReference.get(i) != NONE) {
        ofAll[freeReference.get(i)] -= ofFree[i];
      }
    }
  }

  private double reduce(double[] ofAll, int i) {
    return ofAll[free.get(i)] - (freeReference.get(i) == NONE ? 0 : ofAll[freeReference.get(i)]);
  }

  private double energy(double[] residual) {
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      sum += scale[i] * residual[i] * residual[i];
    }
    return sum;
  }

  private boolean passesBound() {
    for (int i = 0; i < solution.length; i++) {
      if (point[free.get(i)] + solution[i] < 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Writes the change at a step along the projection arc. Where a reference would fall below 0,
   * that block alone takes a shorter step; in the paper, all do.
   */
  public void project(double step, double[] change) {
    for (int block = 0; block < referenceOfBlock.length; block++) {
      double drawn = 0;
      for (int j = blockStart[block]; j < blockStart[block + 1]; j++) {
        change[j] = Math.max(step * direction[j], -point[j]);
        drawn += change[j];
      }
      int reference = referenceOfBlock[block];
      if (reference != NONE && drawn != 0) {
        for (int j = blockStart[block];
            drawn > point[reference] && j < blockStart[block + 1];
            j++) {
          change[j] *= point[reference] / drawn;
        }
        change[reference] = -Math.min(drawn, point[reference]);
      }
    }
  }
}
