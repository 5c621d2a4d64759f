package org.sluice.block.newton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sluice.block.interior.Iterate;
import org.sluice.block.interior.NewtonSystem;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Model;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/**
 * The Newton system of a model whose rows are equations. An {@link Inverse} solves it nearly, and
 * generalized conjugate residuals (Eisenstat, Elman and Schultz, <i>Variational iterative methods
 * for nonsymmetric systems of linear equations</i>) mend what that leaves. Unlike plain refinement,
 * they can't make the residual worse.
 */
public final class RefinedSystem implements NewtonSystem, AutoCloseable {
  /**
   * Curvature added to every variable, over its square if that passes 1. It caps T, and so the
   * rounding error that T magnifies.
   */
  private static final double REGULARIZATION = 1e-12;

  /** A free variable has this share of the curvature that a barrier would give it. */
  private static final double FREEDOM = 1e-2;

  /** The kept columns' tolerance, over the relative complementarity. */
  private static final double DUAL_INEXACTNESS = 1e-3;

  /**
   * A variable with one bound is pulled toward it by this share of the least mean product.
   * Otherwise it would drift off along a direction of no cost (Wächter and Biegler, <i>On the
   * implementation of an interior-point filter line-search algorithm</i>, section 3.7).
   */
  private static final double DAMPING = 1e-5;

  private static final int MOST_ROUNDS = 10;

  /** Refinement ends after two rounds in a row that each leave this share of the residual. */
  private static final double SLOW = 0.8;

  private final Model model;
  private final int[] kept;
  private final Inverse inverse;
  private final double[] diagonal;
  private double meanProduct = 1;
  private double pull;
  private final double[] toBound;
  private double dualTolerance = DUAL_INEXACTNESS;

  public RefinedSystem(Session session, Model model, Plan plan) {
    this.model = model;
    kept = SaddlePoint.keptColumns(model);
    inverse = Inverses.choose(session, model, kept, plan);
    diagonal = new double[model.columns().count()];
    Limits bounds = model.columns();
    toBound =
        IntStream.range(0, diagonal.length)
            .mapToDouble(
                j ->
                    (Double.isFinite(bounds.upper[j]) ? 1 : 0)
                        - (Double.isFinite(bounds.lower[j]) ? 1 : 0))
            .toArray();
  }

  /** Hears of the point from which the next step starts. */
  public void follow(Iterate iterate) {
    meanProduct = iterate.meanProduct();
    pull = pull > 0 ? Math.min(pull, DAMPING * meanProduct) : DAMPING * meanProduct;
    dualTolerance = DUAL_INEXACTNESS * Math.min(1, iterate.complementarity());
  }

  /**
   * A free variable is held as a barrier would hold it, were a bound as far away as it is large.
   */
  @Override
  public void factorize(double[] x, double[] curvature) {
    for (int j = 0; j < x.length; j++) {
      double own =
          curvature[j] > 0 ? curvature[j] : FREEDOM * meanProduct / Math.max(1, x[j] * x[j]);
      diagonal[j] = own + model.costs().diagonal[j] + REGULARIZATION / Math.max(1, x[j] * x[j]);
    }
    inverse.factorize(diagonal);
  }

  /**
   * A change of the solution, and its image: that in the rows and then the kept columns, weighted.
   */
  private static final class Change {
    final double[] dx;
    final double[] dy;
    final double[] image;

    Change(double[] dx, double[] dy, double[] image) {
      this.dx = dx;
      this.dy = dy;
      this.image = image;
    }

    void add(double factor, Change other) {
      Vectors.add(dx, factor, other.dx);
      Vectors.add(dy, factor, other.dy);
      Vectors.add(image, factor, other.image);
    }
  }

  @Override
  public void solve(
      double[] given, double[] rowResidual, double[] tolerance, double[] dx, double[] dy) {
    double[] force = Vectors.plus(given, pull, toBound);
    double[] units = Vectors.joined(tolerance, DoubleList.filled(kept.length, dualTolerance));
    Arrays.setAll(units, i -> Math.max(1e-30, units[i] * inverse.shareOfTolerance()));
    double[] wanted = Vectors.joined(rowResidual, Vectors.select(force, kept));
    Arrays.setAll(wanted, i -> wanted[i] / units[i]);
    inverse.solve(force, rowResidual, units, dx, dy);
    var total = new Change(dx, dy, image(dx, dy, units));
    List<Change> earlier = new ArrayList<>();
    double[] left = Vectors.plus(wanted, -1, total.image);
    for (int slow = 0;
        slow < 2 && earlier.size() < MOST_ROUNDS && Vectors.largestMagnitude(left) > 1; ) {
      Change change = correction(Vectors.products(left, units), units);
      for (Change other : earlier) {
        change.add(
            -Vectors.dot(change.image, other.image) / Vectors.dot(other.image, other.image), other);
      }
      double length = Vectors.dot(left, change.image) / Vectors.dot(change.image, change.image);
      if (!Double.isFinite(length)) {
        break;
      }
      total.add(length, change);
      earlier.add(change);
      double before = Vectors.norm(left);
      left = Vectors.plus(wanted, -1, total.image);
      slow = Vectors.norm(left) > SLOW * before ? slow + 1 : 0;
    }
  }

  private Change correction(double[] left, double[] units) {
    double[] dy = new double[model.rows().count()];
    double[] dx = new double[diagonal.length];
    double[] force = new double[dx.length];
    Vectors.scatter(Arrays.copyOfRange(left, dy.length, left.length), kept, force);
    inverse.solve(force, Arrays.copyOf(left, dy.length), units, dx, dy);
    return new Change(dx, dy, image(dx, dy, units));
  }

  private double[] image(double[] dx, double[] dy, double[] units) {
    double[] image = new double[units.length];
    model.matrix().times(dx, image);
    for (int k = 0; k < kept.length; k++) {
      int j = kept[k];
      image[dy.length + k] =
          diagonal[j] * dx[j] + model.costs().cross.dot(j, dx) - model.matrix().dot(j, dy);
    }
    for (int i = 0; i < image.length; i++) {
      image[i] /= units[i];
    }
    return image;
  }

  @Override
  public void close() {
    inverse.close();
  }
}
