package org.sluice.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.sluice.block.BlockRunner;

/** The driver's side of some loaded blocks. Each task is one Spark job. */
final class RemoteBlocks<B> implements BlockRunner.Loaded<B> {
  private final JavaSparkContext context;
  private final Layout<B> layout;

  /**
   * The partitions' numbers. They are cached, so that Spark sends each one's tasks to the same
   * executor.
   */
  private final JavaRDD<Integer> anchors;

  private final List<BlockRunner.Task<B, ?>> changes = new ArrayList<>();
  private boolean isClosed;

  RemoteBlocks(JavaSparkContext context, int count, int partitions, BlockRunner.Loader<B> loader) {
    this.context = context;
    layout =
        new Layout<>(
            UUID.randomUUID(),
            count,
            partitions,
            shielded(() -> context.broadcast(Wire.pack(loader))));
    anchors =
        context
            .parallelize(
                IntStream.range(0, partitions).boxed().collect(Collectors.toList()), partitions)
            .cache();
  }

  @Override
  public int count() {
    return layout.count();
  }

  @Override
  public <R extends Serializable> List<R> ask(BlockRunner.Task<B, R> task) {
    return run(changes.size(), task);
  }

  @Override
  public <R extends Serializable> List<R> change(BlockRunner.Task<B, R> task) {
    changes.add(task);
    return run(changes.size() - 1, null);
  }

  /** A partition that has missed earlier changes says so, and gets them with the next try. */
  private <R extends Serializable> List<R> run(
      int firstChange, BlockRunner.@Nullable Task<B, R> question) {
    if (isClosed) {
      throw new IllegalStateException("the blocks are closed");
    }
    Map<Integer, Reply<R>> done = new TreeMap<>();
    for (int first = firstChange; done.size() < layout.partitions(); ) {
      var round =
          new Round<>(
              layout,
              new HashSet<>(done.keySet()),
              first,
              new ArrayList<>(changes.subList(first, changes.size())),
              question);
      for (byte[] bytes : shielded(() -> await(anchors.flatMap(round).collectAsync()))) {
        Reply<R> reply = Wire.unpack(bytes);
        if (reply.failure() != null) {
          throw reply.failure();
        }
        first = Math.min(first, reply.changes());
        if (reply.changes() == changes.size()) {
          done.put(reply.partition(), reply);
        }
      }
    }
    return done.values().stream().flatMap(reply -> reply.results().stream()).toList();
  }

  /**
   * Spark's calls fail on an interrupted thread. The interrupt stays set for the solver, which
   * stops before its next task.
   */
  private static <T> T shielded(Supplier<T> call) {
    boolean wasInterrupted = Thread.interrupted();
    try {
      return call.get();
    } finally {
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static <T> T await(Future<T> job) {
    try {
      return job.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return shielded(() -> await(job));
    } catch (ExecutionException e) {
      throw new IllegalStateException("a Spark job has failed: " + e.getCause(), e.getCause());
    }
  }

  /** Tasks without an anchor also reach executors to which a partition once strayed. */
  @Override
  public void close() {
    if (!isClosed && !context.sc().isStopped()) {
      UUID id = layout.id();
      int everywhere = 2 * context.defaultParallelism();
      JavaRDD<Integer> all =
          anchors.union(
              context.parallelize(new ArrayList<>(Collections.nCopies(everywhere, 0)), everywhere));
      shielded(() -> await(all.foreachAsync(any -> Resident.release(id))));
      shielded(
          () -> {
            layout.loader().destroy();
            return anchors.unpersist(false);
          });
    }
    isClosed = true;
  }
}
