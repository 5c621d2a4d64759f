package org.sluice.nonsmooth.engine;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Tolerance;
import org.sluice.nonsmooth.Oracle;
import org.sluice.prox.ConvexSet;

/** The parts of a problem. With no domain, all points are in it. */
public record Model(
    Terms objective,
    @Nullable ConvexSet domain,
    List<Row> rows,
    List<Constraint> constraints,
    double inexactness) {
  public record Row(SparseVector normal, int dimension, double limit) {
    /** Returns the left side less the limit, over the limit if that exceeds 1. */
    public double excess(double[] point) {
      return Tolerance.relative(normal.dot(point) - limit, limit);
    }

    Constraint asConstraint() {
      return new Constraint(
          (point, slope) -> {
            normal.addTo(slope, Tolerance.relative(1, limit));
            return excess(point);
          },
          false);
    }
  }

  public record Constraint(Oracle function, boolean isEquality) {}

  public static Model of(Terms objective) {
    return new Model(objective, null, List.of(), List.of(), 0);
  }

  public Model withDomain(ConvexSet set) {
    return new Model(objective, set, rows, constraints, inexactness);
  }

  public Model withRowAtMost(Row row) {
    return new Model(objective, domain, joined(rows, row), constraints, inexactness);
  }

  public Model withConstraint(Constraint constraint) {
    return new Model(objective, domain, rows, joined(constraints, constraint), inexactness);
  }

  public Model withInexactness(double error) {
    return new Model(objective, domain, rows, constraints, error);
  }

  /** Returns the constraints, and then the rows as further ones. */
  public List<Constraint> constraintsAndRows() {
    return Stream.concat(constraints.stream(), rows.stream().map(Row::asConstraint)).toList();
  }

  private static <T> List<T> joined(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }
}
