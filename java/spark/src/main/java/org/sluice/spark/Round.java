package org.sluice.spark;

import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.jspecify.annotations.Nullable;
import org.sluice.block.BlockRunner;

/**
 * One job, as each executor gets it. Running it twice does no harm.
 *
 * @param skipped the partitions that have answered already
 * @param changes all from the number {@code firstChange} on
 * @param question null if the last change's results are wanted
 */
record Round<B, R extends Serializable>(
    Layout<B> layout,
    Set<Integer> skipped,
    int firstChange,
    List<BlockRunner.Task<B, ?>> changes,
    BlockRunner.@Nullable Task<B, R> question)
    implements FlatMapFunction<Integer, byte[]> {
  @Override
  public Iterator<byte[]> call(Integer partition) {
    return skipped.contains(partition)
        ? Collections.emptyIterator()
        : List.of(Wire.pack(answer(partition))).iterator();
  }

  /** A block's own exception goes back as it is. Trying again would only repeat it. */
  private Reply<?> answer(int partition) {
    try {
      return Resident.of(layout, partition).answer(this);
    } catch (RuntimeException failure) {
      return new Reply<>(partition, 0, List.of(), failure);
    }
  }
}
