package org.sluice.prox.maps;

import java.util.function.BiConsumer;
import org.sluice.Backend;
import org.sluice.internal.Parameters;
import org.sluice.internal.Vectors;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.composite.ProxKernel;
import org.sluice.prox.ConvexSet;

/** A set whose projection is made of a kernel's loops. */
public final class Projection implements ConvexSet {
  public static final ConvexSet EVERYTHING =
      new ConvexSet() {
        @Override
        public void project(double[] point) {}

        @Override
        public void apply(double[] point, double[] steps) {}
      };

  private final BiConsumer<ProxKernel, double[]> map;
  private final Dispatch dispatch;

  private Projection(BiConsumer<ProxKernel, double[]> map, Dispatch dispatch) {
    this.map = map;
    this.dispatch = dispatch;
  }

  private static ConvexSet of(BiConsumer<ProxKernel, double[]> map) {
    return new Projection(map, Dispatch.AUTO);
  }

  public static ConvexSet halfSpace(double[] normal, double limit) {
    double square = Parameters.positive("the normal's square", Vectors.dot(normal, normal));
    return of(
        (kernel, x) ->
            kernel.combine(x, 1, -Math.max(0, kernel.dot(x, normal) - limit) / square, normal));
  }

  public static ConvexSet ball(double[] centre, double radius) {
    return of(
        (kernel, x) -> {
          double[] offset = x.clone();
          kernel.combine(offset, 1, -1, centre);
          double distance = Math.sqrt(kernel.dot(offset, offset));
          if (distance > radius) {
            kernel.combine(x, radius / distance, 1 - radius / distance, centre);
          }
        });
  }

  public static ConvexSet l1Ball(double radius) {
    return of(
        (kernel, x) -> {
          double level = x.length == 0 ? 0 : kernel.level(x, true, radius);
          kernel.shrink(x, Math.max(0, level), ProxKernel.NO_WEIGHTS, 1, 0);
        });
  }

  public static ConvexSet simplex(double total) {
    return of(
        (kernel, x) -> {
          double level = kernel.level(x, false, total);
          for (int i = 0; i < x.length; i++) {
            x[i] = x[i] <= level ? 0 : x[i] - level;
          }
        });
  }

  public static ConvexSet affine(OrthonormalRows rows) {
    return of(rows::project);
  }

  public static ConvexSet secondOrderCone() {
    return of(
        (kernel, x) -> {
          Sizes.requireBetween("the point's length", x.length, 1, Integer.MAX_VALUE);
          double height = x[0];
          x[0] = 0;
          double radius = Math.sqrt(kernel.dot(x, x));
          if (radius > height) {
            height = Math.max(0, (height + radius) / 2);
            kernel.combine(x, height > 0 ? height / radius : 0, 0, x);
          }
          x[0] = height;
        });
  }

  public static ConvexSet semidefinite(int order) {
    Sizes.requireBetween("order", order, 0, DenseCholesky.MAX_ORDER);
    return of((kernel, x) -> kernel.clipEigenvalues(x, order));
  }

  @Override
  public void project(double[] point) {
    map.accept(dispatch.of(point), point);
  }

  @Override
  public ConvexSet on(Backend backend) {
    return new Projection(map, new Dispatch(backend));
  }
}
