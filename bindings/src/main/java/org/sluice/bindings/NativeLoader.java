package org.sluice.bindings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.annotation.ByRef;
import org.bytedeco.javacpp.annotation.Const;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdString;
import org.sluice.Backend;
import org.sluice.BackendUnavailableException;
import org.sluice.kernel.NativeRuntime;

/**
 * Loads our JNI library, and binds it to each BLAS once in a process.
 *
 * <p>A BLAS is only extracted here, and opened from C++. Its JavaCPP presets would load tens of
 * megabytes of JNI wrappers that we never call.
 */
@Platform(include = {"sluice/blas.hpp", "runtime.hpp"})
final class NativeLoader {
  /** A {@code sluice::Blas}, which lasts as long as the process. */
  @Name("sluice::Blas")
  static final class Blas extends Pointer {
    Blas(Pointer address) {
      super(address);
    }

    static native void preload(@StdString String path);

    static native @Const @ByRef Blas load(@StdString String path);

    native @StdString String file();
  }

  record Loaded(Blas blas, NativeRuntime runtime) {}

  private static final Map<Backend, Blas> BOUND = new EnumMap<>(Backend.class);

  private NativeLoader() {}

  @Name("sluice::jni::current_vector_level")
  private static native String vectorLevel();

  static synchronized Loaded load(Backend backend) {
    Blas blas = BOUND.get(backend);
    if (blas == null) {
      blas = linkAside(backend);
      BOUND.put(backend, blas);
    }
    // A misspelt SLUICE_VECTOR_LEVEL throws here: it is an error, not a reason to fall back.
    return new Loaded(blas, new NativeRuntime(Path.of(blas.file()), vectorLevel()));
  }

  /**
   * An interrupt would break off the file lock and the extraction, so no caller's thread runs them.
   */
  private static Blas linkAside(Backend backend) {
    var task = new FutureTask<>(() -> link(backend));
    new Thread(task, "sluice-loader").start();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return task.get();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static Blas link(Backend backend) {
    try {
      String platform = Loader.getPlatform();
      Obstacles.requireGlibc(platform);
      BlasFiles files = BlasFiles.of(backend, platform);
      System.load(NativeFiles.kernels(platform).toString());
      Path folder = files.extract();
      for (String runtime : files.runtimes()) {
        Blas.preload(folder.resolve(runtime).toString());
      }
      return Blas.load(folder.resolve(files.library()).toString());
    } catch (IOException | UnsatisfiedLinkError | RuntimeException e) {
      String subject = backend == Backend.MKL ? "MKL" : "the native kernels";
      throw new BackendUnavailableException(
          subject + " can't be loaded: " + Obstacles.explain(e), e);
    }
  }
}
