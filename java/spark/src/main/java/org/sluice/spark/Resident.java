package org.sluice.spark;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sluice.block.BlockRunner;

/**
 * A partition's blocks in an executor. They hold native memory, and so can't be left to Spark's
 * cache.
 */
final class Resident<B> {
  private record Key(UUID id, int partition) {}

  private static final Map<Key, Resident<?>> ALL = new ConcurrentHashMap<>();

  private final int partition;
  private BlockRunner.@Nullable Loaded<B> blocks;
  private int changes;
  private List<?> lastResults = List.of();

  private Resident(int partition) {
    this.partition = partition;
  }

  @SuppressWarnings("unchecked") // An id belongs to one layout.
  static <B> Resident<B> of(Layout<B> layout, int partition) {
    return (Resident<B>)
        ALL.computeIfAbsent(new Key(layout.id(), partition), key -> new Resident<>(partition));
  }

  static void release(UUID id) {
    for (Key key : List.copyOf(ALL.keySet())) {
      Resident<?> resident = key.id.equals(id) ? ALL.remove(key) : null;
      if (resident != null) {
        resident.unload();
      }
    }
  }

  /** Returns how many partitions live in this JVM. */
  static int count() {
    return ALL.size();
  }

  synchronized Reply<?> answer(Round<B, ?> round) {
    if (changes < round.firstChange()) {
      return new Reply<>(partition, changes, List.of(), null);
    }
    BlockRunner.Loaded<B> loaded = blocks == null ? round.layout().load(partition) : blocks;
    blocks = loaded;
    try {
      for (; changes < round.firstChange() + round.changes().size(); changes++) {
        lastResults = loaded.change(round.changes().get(changes - round.firstChange()));
      }
    } catch (RuntimeException | Error halfDone) {
      unload();
      throw halfDone;
    }
    BlockRunner.Task<B, ?> question = round.question();
    List<?> results = question == null ? lastResults : loaded.ask(question);
    return new Reply<>(partition, changes, results, null);
  }

  private synchronized void unload() {
    if (blocks != null) {
      blocks.close();
    }
    blocks = null;
    changes = 0;
  }
}
