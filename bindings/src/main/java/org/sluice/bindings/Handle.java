package org.sluice.bindings;

import java.util.function.Consumer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Owns a C++ object; made by {@link NativeContext#own}.
 *
 * <p>Peers are allocated with {@code @NoDeallocator}. That keeps them away from the garbage
 * collector, and from JavaCPP's limit on the size of the process, which is a multiple of the heap's
 * and would refuse a large factorization beside a small heap.
 */
final class Handle<P extends Pointer> implements AutoCloseable {
  private final NativeContext context;
  private final Consumer<P> delete;
  private @Nullable P peer;

  Handle(NativeContext context, P peer, Consumer<P> delete) {
    this.context = context;
    this.peer = peer;
    this.delete = delete;
  }

  /** Returns the object, or throws if it has been freed. */
  P get() {
    if (peer == null) {
      throw new IllegalStateException("the kernel is closed");
    }
    return peer;
  }

  @Override
  public void close() {
    if (peer != null) {
      delete.accept(peer);
      peer = null;
      context.forget(this);
    }
  }
}
