package org.sluice.linalg;

import java.nio.file.Path;
import java.util.Optional;
import org.sluice.Backend;
import org.sluice.kernel.Backends;
import org.sluice.kernel.Kernels;
import org.sluice.kernel.NativeRuntime;

/**
 * What a choice of {@link Backend} amounts to on this machine.
 *
 * @param backend the backend really used; never {@link Backend#AUTO}
 * @param blasFile the file that the BLAS routines come from; empty for pure Java
 * @param vectorLevel baseline, neon, avx2 or avx512; empty for pure Java
 * @param fallbackCause why {@link Backend#AUTO} gave pure Java, if it did
 */
public record BackendInfo(
    Backend backend,
    Optional<Path> blasFile,
    Optional<String> vectorLevel,
    Optional<String> fallbackCause) {

  /**
   * Loads a backend and describes it. Loading happens once in a process, so calling this on a spare
   * thread, say while a file is read, takes that time out of the first solve.
   *
   * @throws org.sluice.BackendUnavailableException if a backend that is asked for by name can't
   *     load
   * @throws IllegalArgumentException if {@code SLUICE_VECTOR_LEVEL} in the environment names no
   *     level
   */
  public static BackendInfo of(Backend requested) {
    try (Kernels kernels = Backends.open(requested, 1)) {
      Optional<NativeRuntime> runtime = kernels.nativeRuntime();
      return new BackendInfo(
          kernels.backend(),
          runtime.map(NativeRuntime::blasFile),
          runtime.map(NativeRuntime::vectorLevel),
          requested == Backend.AUTO ? Backends.fallbackCause() : Optional.empty());
    }
  }
}
