package org.sluice.nonsmooth.loop;

import org.jspecify.annotations.Nullable;
import org.sluice.nonsmooth.engine.Sample;

/** The functions at one point. Each is null where there is none, or it was not evaluated. */
public final class Trial {
  public final double[] point;
  public final @Nullable Sample objective;
  public final @Nullable Sample constraint;

  public Trial(double[] point, @Nullable Sample objective, @Nullable Sample constraint) {
    this.point = point;
    this.objective = objective;
    this.constraint = constraint;
  }

  public double value() {
    return objective == null ? Double.NaN : objective.value();
  }

  public double violation() {
    return constraint == null ? 0 : Math.max(0, constraint.value());
  }
}
