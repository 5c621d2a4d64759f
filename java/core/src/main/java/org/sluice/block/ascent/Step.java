package org.sluice.block.ascent;

import java.util.Arrays;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * How far one price moves.
 *
 * @param share of a row's residual that a search may leave, or that the parallel step aims to
 *     remove
 */
public record Step(Step.Kind kind, double share) {
  /** The paper's rules. */
  public enum Kind {
    SEARCH,
    PARALLEL,
    MULTIPLICATIVE
  }

  public static final Step EXACT = new Step(Kind.SEARCH, 0);

  /** A residual of this share of its limit, or of 1, is rounding. */
  static final double ROUNDING = 1e-14;

  private static final int MOST_TRIALS = 200;

  /** A search that has not found a bracket with a step this long has none. */
  private static final double ENDLESS = 1e60;

  /**
   * Returns the size of the step that takes an activity toward its target, and never past it. It is
   * infinite if the target is out of reach. The response's gain must be that of this activity.
   */
  double size(Response response, int row, double activity, double target) {
    double room = response.room(row, target - activity);
    if (kind == Kind.PARALLEL && response instanceof SeparableResponse columns) {
      double size = columns.leastShareStep(row, share * (target - activity));
      if (size < Double.POSITIVE_INFINITY) {
        return Math.min(room, size);
      }
    } else if (kind == Kind.MULTIPLICATIVE && activity > 0 && target > 0) {
      StoredMatrix byRow = response.byRow;
      double largest =
          Arrays.stream(byRow.value, byRow.start[row], byRow.start[row + 1]).reduce(1, Math::max);
      return Math.min(room, Math.abs(Math.log(target / activity)) / largest);
    }
    return search(response, row, activity, target, room);
  }

  /** Newton's method within a bracket. On a piecewise linear activity it ends exactly. */
  private double search(Response response, int row, double activity, double target, double room) {
    double way = Math.signum(target - activity);
    double noise = ROUNDING * Math.max(1, Math.max(Math.abs(target), Math.abs(activity)));
    double left = Math.abs(target - activity);
    double allowed = kind == Kind.SEARCH ? share * left : 0;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double size = 0;
    for (int trial = 0; trial < MOST_TRIALS && low < ENDLESS; trial++) {
      double next = size + (left - allowed / 2) / response.gain;
      boolean isTrusted = next > low && next < high && (trial % 4 < 3 || Double.isInfinite(high));
      size =
          Math.min(
              room,
              isTrusted ? next : Double.isFinite(high) ? between(low, high) : Math.max(1, 4 * low));
      left = way * (target - response.activity(row, way * size));
      if (left >= -noise && (left <= allowed + noise || size == room)) {
        return size;
      }
      low = left > 0 ? size : low;
      high = left > 0 ? high : size;
      if (high - low <= Math.ulp(low)) {
        break;
      }
    }
    return Double.isFinite(high) ? low : Double.POSITIVE_INFINITY;
  }

  /** A bracket that spans decades is cut in the middle of those. */
  private static double between(double low, double high) {
    return Math.min((low + high) / 2, Math.sqrt((low + 1) * high));
  }
}
