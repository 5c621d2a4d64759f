package org.sluice.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.apache.spark.broadcast.Broadcast;
import org.sluice.SolveOptions;
import org.sluice.block.BlockRunner;

/**
 * How some blocks are spread over partitions: in consecutive runs.
 *
 * @param loader a packed {@link org.sluice.block.BlockRunner.Loader}
 */
record Layout<B>(UUID id, int count, int partitions, Broadcast<byte[]> loader)
    implements Serializable {
  /** Loads a partition's blocks in this JVM. */
  BlockRunner.Loaded<B> load(int partition) {
    BlockRunner.Loader<B> blocks = Wire.unpack(loader.value());
    int first = firstOf(partition);
    return BlockRunner.threads()
        .load(
            firstOf(partition + 1) - first,
            place -> {
              try {
                return blocks.load(first + place);
              } catch (IOException e) {
                throw new UncheckedIOException(
                    "block " + (first + place) + " can't be loaded: " + e.getMessage(), e);
              }
            },
            SolveOptions.defaults().withThreads(1));
  }

  private int firstOf(int partition) {
    return (int) ((long) count * partition / partitions);
  }
}
