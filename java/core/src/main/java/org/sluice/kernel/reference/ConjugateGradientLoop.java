package org.sluice.kernel.reference;

import java.util.function.BiConsumer;
import org.sluice.internal.Vectors;

/**
 * Preconditioned conjugate gradients for {@code A x = b}, a step at a time: the caller decides when
 * to stop. Both operators must be symmetric and positive definite; each reads its first array and
 * overwrites its second.
 */
public final class ConjugateGradientLoop {
  private final BiConsumer<double[], double[]> matrix;
  private final BiConsumer<double[], double[]> preconditioner;
  private final double[] solution;
  private final double[] residual;
  private final double[] direction;
  private final double[] image;
  private double residualEnergy;
  private int steps;

  /** Starts from {@code solution}, which each step improves in place. */
  public ConjugateGradientLoop(
      BiConsumer<double[], double[]> matrix,
      BiConsumer<double[], double[]> preconditioner,
      double[] rightHandSide,
      double[] solution) {
    this.matrix = matrix;
    this.preconditioner = preconditioner;
    this.solution = solution;
    residual = new double[solution.length];
    direction = new double[solution.length];
    image = new double[solution.length];
    matrix.accept(solution, image);
    for (int i = 0; i < residual.length; i++) {
      residual[i] = rightHandSide[i] - image[i];
    }
  }

  /**
   * Takes one step. Returns false, with nothing changed, if there is none to take: the residual is
   * zero, or an operator has shown that it is not positive definite.
   */
  public boolean step() {
    preconditioner.accept(residual, image);
    double energy = Vectors.dot(residual, image);
    double momentum = steps == 0 ? 0 : energy / residualEnergy;
    for (int i = 0; i < direction.length; i++) {
      direction[i] = image[i] + momentum * direction[i];
    }
    matrix.accept(direction, image);
    double stepLength = energy / Vectors.dot(direction, image);
    if (!(energy > 0 && stepLength > 0 && Double.isFinite(stepLength))) {
      return false;
    }
    for (int i = 0; i < solution.length; i++) {
      solution[i] += stepLength * direction[i];
      residual[i] -= stepLength * image[i];
    }
    residualEnergy = energy;
    steps++;
    return true;
  }

  /** Returns the loop's own array of {@code b - A x}, as the recurrence has it. */
  public double[] residual() {
    return residual;
  }

  public int steps() {
    return steps;
  }
}
