package org.sluice.bindings;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.NoDeallocator;
import org.bytedeco.javacpp.annotation.Platform;

/** A {@code sluice::Context}, and the C++ objects that must not outlive it. */
@Platform(include = "sluice/context.hpp")
final class NativeContext implements AutoCloseable {
  @Name("sluice::Context")
  static final class Peer extends Pointer {
    Peer(int threads, NativeLoader.Blas blas) {
      allocate(threads, blas);
    }

    @NoDeallocator
    private native void allocate(int threads, @Const @ByRef NativeLoader.Blas blas);

    native void cancel();
  }

  private static native void delete(Peer peer);

  private final Peer peer;
  private final Deque<Handle<?>> newestFirst = new ArrayDeque<>();
  private boolean closed;

  NativeContext(int threads, NativeLoader.Blas blas) {
    peer = new Peer(threads, blas);
  }

  /** Returns the C++ context, to pass as {@code @ByRef NativeContext.Peer}. */
  Peer peer() {
    if (closed) {
      throw new IllegalStateException("the kernels are closed");
    }
    return peer;
  }

  /** Takes charge of a new C++ object, which is deleted when the handle or this is closed. */
  <P extends Pointer> Handle<P> own(P object, Consumer<P> delete) {
    if (closed) {
      delete.accept(object);
      throw new IllegalStateException("the kernels are closed");
    }
    Handle<P> handle = new Handle<>(this, object, delete);
    newestFirst.push(handle);
    return handle;
  }

  void forget(Handle<?> handle) {
    newestFirst.remove(handle);
  }

  /** Synchronized with {@link #close}, since a watchdog may cancel just as the solve ends. */
  synchronized void cancel() {
    if (!closed) {
      peer.cancel();
    }
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      while (!newestFirst.isEmpty()) {
        newestFirst.pop().close();
      }
      delete(peer);
    }
  }
}
