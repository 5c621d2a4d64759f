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
 * Moves a point onto the rows, as NOA2 does: it minimizes the distance plus a penalty on the worst
 * row, which grows tenfold until that is met. A mix of the rows that is violated throughout the box
 * shows them to be inconsistent.
 */
final class Entry {
  private static final double GROWTH = 10;
  private static final int MOST_ROUNDS = 14;

  /** Each starts from the last one's end, which has less rounding than a distant start. */
  private static final int MOST_PASSES = 4;

  /** A proof must pass this share of the distances from the rows. */
  private static final double MARGIN = 1e-10;

  final double[] point;

  /** Present if the rows are not met. */
  final Optional<Status> failure;

  private Entry(double[] point, Optional<Status> failure) {
    this.point = point;
    this.failure = failure;
  }

  static Entry into(Region region, Search search, double[] start) {
    var entry = new Entry(start, Optional.empty());
    for (int pass = 0;
        pass < MOST_PASSES && entry.failure.isEmpty() && !region.holds(entry.point, 0);
        pass++) {
      entry = pass(region, search, entry.point);
    }
    boolean isMet =
        region.violation(entry.point) <= search.allowedViolation() || region.holds(entry.point, 0);
    return new Entry(
        entry.point,
        isMet ? Optional.empty() : entry.failure.or(() -> Optional.of(Status.STALLED)));
  }

  private static Entry pass(Region region, Search search, double[] start) {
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
    double worst = -Arrays.stream(offset).min().orElseThrow();
    double[] point = start;
    try (DirectionQp program = search.session.kernels().directionQp(start.length, 1)) {
      program.add(new Cuts(new int[rows + 1], slopes));
      double[] multiplier = new double[rows + 1];
      double[] direction = new double[start.length];
      for (int round = 1; round <= MOST_ROUNDS; round++) {
        terms.total[0] = worst * Math.pow(GROWTH, round);
        program.solve(terms, multiplier, direction);
        point = region.advance(start, 1, direction);
        if (multiplier[rows] > 0 || region.holds(point, MARGIN * worst)) {
          break;
        }
        if (provesEmpty(region, start, slopes, offset, multiplier, terms.total[0])) {
          return new Entry(point, Optional.of(Status.INFEASIBLE));
        }
      }
    }
    return new Entry(point, Optional.empty());
  }

  /** Once the point is as near as it can get, the mix of the worst rows has no slope. */
  private static boolean provesEmpty(
      Region region,
      double[] start,
      List<SparseVector> slopes,
      double[] offset,
      double[] multiplier,
      double penalty) {
    double[] slope = new double[start.length];
    for (int row = 0; row < slopes.size(); row++) {
      slopes.get(row).addTo(slope, multiplier[row] / penalty);
    }
    double mixed = -Vectors.dot(multiplier, offset) / penalty;
    return region.least(mixed, slope, start, 1) > MARGIN * (1 + Vectors.largestMagnitude(start));
  }
}
