package org.sluice.block.newton;

import java.util.Arrays;
import java.util.function.Supplier;
import org.sluice.block.ProgramInteriorPoint;

/**
 * How Newton's equations are to be solved.
 *
 * @param linkingRows is asked only if the answer matters, and gives none if there are no blocks
 */
public record Plan(
    ProgramInteriorPoint.Preconditioner preconditioner,
    int seriesOrder,
    Supplier<int[]> linkingRows) {
  public static final Plan DIRECT =
      new Plan(ProgramInteriorPoint.Preconditioner.DIRECT, 0, () -> new int[0]);

  /** Returns the plan for a model that has only some of the rows. */
  public Plan on(int[] rows) {
    return new Plan(
        preconditioner,
        seriesOrder,
        () ->
            Arrays.stream(linkingRows.get())
                .map(row -> Arrays.binarySearch(rows, row))
                .filter(place -> place >= 0)
                .toArray());
  }
}
