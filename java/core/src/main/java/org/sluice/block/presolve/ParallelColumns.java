package org.sluice.block.presolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluice.block.model.Limits;

/**
 * Merges columns that are multiples of each other, cost and all. Files often state a free variable
 * as two such, which an interior point would drive to infinity together.
 */
final class ParallelColumns {
  private ParallelColumns() {}

  /** A column and its cost, over its first entry. */
  private static final class Shape {
    final int[] rows;
    final double[] ratios;

    Shape(Reduction.Line line, double cost) {
      rows = line.index;
      ratios = Arrays.stream(line.value).map(entry -> entry / line.value[0]).toArray();
      ratios[0] = cost / line.value[0] + 0.0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Shape shape
          && Arrays.equals(rows, shape.rows)
          && Arrays.equals(ratios, shape.ratios);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(rows) + Arrays.hashCode(ratios);
    }
  }

  /** Looks only at columns that lack a bound. */
  static void merge(Reduction state) {
    Map<Shape, Integer> seen = new HashMap<>();
    for (int j = 0; j < state.columns.count(); j++) {
      if (!state.isColumnGone[j]
          && state.model.costs().isLinear(j)
          && Double.isInfinite(state.columns.upper[j] - state.columns.lower[j])) {
        Reduction.Line line = state.column(j);
        Integer kept =
            line.index.length == 0 ? null : seen.putIfAbsent(new Shape(line, state.cost[j]), j);
        if (kept != null) {
          merge(state, kept, j, line.value[0] / state.column(kept).value[0]);
        }
      }
    }
  }

  /** The kept column comes to stand for itself plus {@code ratio} times the other. */
  private static void merge(Reduction state, int kept, int other, double ratio) {
    Limits before = state.columns.select(new int[] {kept, other});
    state.columns.lower[kept] += ratio * (ratio > 0 ? before.lower : before.upper)[1];
    state.columns.upper[kept] += ratio * (ratio > 0 ? before.upper : before.lower)[1];
    state.fix(other, 0);
    state.record(
        (x, y) -> {
          double sum = x[kept];
          x[kept] = before.clamp(0, sum - ratio * before.clamp(1, 0));
          x[other] = before.clamp(1, (sum - x[kept]) / ratio);
        });
  }
}
