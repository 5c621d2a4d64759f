package org.sluice.bindings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.annotation.Name;
import org.bytedeco.javacpp.annotation.Platform;
import org.bytedeco.javacpp.annotation.StdString;
import org.jspecify.annotations.Nullable;
import org.sluice.BackendUnavailableException;
import org.sluice.kernel.NativeRuntime;

/**
 * Loads our JNI library and binds it to OpenBLAS, once in a process.
 *
 * <p>OpenBLAS is only extracted here, and opened from C++. Its JavaCPP presets would load tens of
 * megabytes of JNI wrappers that we never call.
 */
@Platform(include = {"sluice/blas.hpp", "runtime.hpp"})
final class NativeLoader {
  private static @Nullable Path blasFile;

  private NativeLoader() {}

  @Name("sluice::blas::load")
  private static native void loadBlas(@StdString String path);

  @Name("sluice::blas::library_file")
  private static native @StdString String boundBlasFile();

  @Name("sluice::jni::current_vector_level")
  private static native String vectorLevel();

  static synchronized NativeRuntime load() {
    if (blasFile == null) {
      blasFile = linkAside();
    }
    // A misspelt SLUICE_VECTOR_LEVEL throws here: it is an error, not a reason to fall back.
    return new NativeRuntime(blasFile, vectorLevel());
  }

  /**
   * An interrupt would break off the file lock and the extraction, so no caller's thread runs them.
   */
  private static Path linkAside() {
    var task = new FutureTask<>(NativeLoader::link);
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

  private static Path link() {
    try {
      String platform = Loader.getPlatform();
      System.load(NativeFiles.kernels(platform).toString());
      loadBlas(NativeFiles.openBlas(platform).toString());
      return Path.of(boundBlasFile());
    } catch (IOException | UnsatisfiedLinkError | RuntimeException e) {
      throw new BackendUnavailableException(explain(String.valueOf(e.getMessage())), e);
    }
  }

  /** Adds the remedy to the system's reason, where that reason has a known one. */
  static String explain(String reason) {
    String message = "the native kernels can't be loaded: " + reason;
    if (reason.contains("failed to map segment")) {
      return message
          + " (is the folder mounted noexec? Choose another with -Dorg.bytedeco.javacpp.cachedir)";
    }
    if (reason.contains("GLIBC")) {
      return message + " (they were built for a newer system; build Sluice on this one)";
    }
    return message;
  }
}
