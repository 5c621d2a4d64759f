package org.sluice.block.split;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sluice.SolveOptions;
import org.sluice.block.BlockRunner;
import org.sluice.internal.Workers;

/** Keeps blocks in this JVM. */
public final class ThreadRunner implements BlockRunner {
  @Override
  public <B> Loaded<B> load(int count, Loader<B> loader, SolveOptions options) {
    var loaded = new Local<B>(count, options.threads());
    try {
      loaded.workers.run(count, block -> loaded.blocks.set(block, make(loader, block)));
      return loaded;
    } catch (RuntimeException | Error failure) {
      loaded.close();
      throw failure;
    }
  }

  private static <B> B make(Loader<B> loader, int block) {
    try {
      return loader.load(block);
    } catch (IOException e) {
      throw new UncheckedIOException("block " + block + " can't be loaded: " + e.getMessage(), e);
    }
  }

  private static final class Local<B> implements Loaded<B> {
    final List<B> blocks;
    final Workers workers;

    Local(int count, int threads) {
      blocks = new ArrayList<>(Collections.nCopies(count, null));
      workers = new Workers(threads);
    }

    @Override
    public int count() {
      return blocks.size();
    }

    @Override
    public <R extends Serializable> List<R> ask(Task<B, R> task) {
      List<R> results = new ArrayList<>(Collections.nCopies(count(), null));
      workers.run(count(), block -> results.set(block, task.run(blocks.get(block))));
      return results;
    }

    @Override
    public <R extends Serializable> List<R> change(Task<B, R> task) {
      return ask(task);
    }

    @Override
    public void close() {
      workers.close();
      List<Exception> failures = new ArrayList<>();
      for (B block : blocks) {
        if (block instanceof AutoCloseable resource) {
          try {
            resource.close();
          } catch (Exception e) {
            failures.add(e);
          }
        }
      }
      if (!failures.isEmpty()) {
        throw new IllegalStateException("a block can't be closed", failures.get(0));
      }
    }
  }
}
