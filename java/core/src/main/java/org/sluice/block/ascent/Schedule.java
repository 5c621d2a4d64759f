package org.sluice.block.ascent;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A variant of the method.
 *
 * @param blocks rows that are relaxed together; any other is a block of its own
 * @param blockShare of a block's residual that its solve may leave
 * @param relaxation the factor by which each block's change of prices is stretched
 */
public record Schedule(
    Step step, List<List<Integer>> blocks, double blockShare, double relaxation, boolean isGreedy) {
  /** Returns blocks that cover so many rows. */
  int[][] cover(int rows) {
    var covered = new BitSet();
    blocks.forEach(block -> block.forEach(covered::set));
    return Stream.concat(
            blocks.stream().map(block -> block.stream().mapToInt(Integer::intValue).toArray()),
            IntStream.range(0, rows)
                .filter(row -> !covered.get(row))
                .mapToObj(row -> new int[] {row}))
        .toArray(int[][]::new);
  }
}
