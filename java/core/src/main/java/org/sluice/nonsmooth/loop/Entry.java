package org.sluice.nonsmooth.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sluice.Status;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.kernel.bundle.Cuts;
import org.sluice.kernel.bundle.DirectionQp;
import org.sluice.kernel.bundle.DirectionTerms;
import org.sluice.nonsmooth.engine.Search;

/**
 * Moves a start onto the rows, as NOA2 does: it minimizes the distance plus a penalty on the worst
 * row, which grows tenfold until that is met. A penalty that has no effect shows the rows to be
 * inconsistent.
 */
final class Entry {
  private static final double GROWTH = 10;
  private static final int MOST_ROUNDS = 30;

  final double[] point;

  /** Present if the rows are not met. */
  final Optional<Status> failure;

  private Entry(double[] point, Optional<Status> failure) {
    this.point = point;
    this.failure = failure;
  }

  static Entry into(Region region, Search search) {
    double[] start = search.start;
    if (region.violation(start) == 0) {
      return new Entry(start, Optional.empty());
    }
    int rows = region.rows.size();
    List<SparseVector> slopes = new ArrayList<>();
    double[] offset = new double[rows + 1];
    DirectionTerms terms = region.terms(start, offset, new double[] {1}, 1);
    for (int row = 0; row < rows; row++) {
      SparseVector normal = region.rows.get(row).normal();
      double unit = normal.size() > 0 ? normal.norm() : 1;
      slopes.add(SparseVector.ZERO.plus(1 / unit, normal));
      offset[row] = region.slack(row, start) / unit;
    }
    slopes.add(SparseVector.ZERO);
    terms.total[0] = -Arrays.stream(offset).min().orElseThrow();
    double[] point = start;
    try (DirectionQp program = search.session.kernels().directionQp(start.length, 1)) {
      program.add(new Cuts(new int[rows + 1], slopes));
      double[] multiplier = new double[rows + 1];
      double[] direction = new double[start.length];
      for (int round = 0; round < MOST_ROUNDS; round++) {
        terms.total[0] *= GROWTH;
        program.solve(terms, multiplier, direction);
        point = region.advance(start, 1, direction);
        if (multiplier[rows] > 0 && region.violation(point) <= search.allowedViolation()) {
          return new Entry(point, Optional.empty());
        }
        double[] slope = new double[start.length];
        for (int row = 0; row < rows; row++) {
          slopes.get(row).addTo(slope, multiplier[row] / terms.total[0]);
        }
        double mixed = -Vectors.dot(multiplier, offset) / terms.total[0];
        if (region.least(mixed, slope, start, 1) > 0
            && region.violation(point) > search.allowedViolation()) {
          return new Entry(point, Optional.of(Status.INFEASIBLE));
        }
      }
    }
    boolean isMet = region.violation(point) <= search.allowedViolation();
    return new Entry(point, isMet ? Optional.empty() : Optional.of(Status.STALLED));
  }
}
