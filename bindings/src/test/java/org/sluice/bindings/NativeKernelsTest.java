package org.sluice.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.sluice.Backend;
import org.sluice.kernel.Backends;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.linalg.BackendInfo;

final class NativeKernelsTest {
  @Test
  void autoUsesTheBundledOpenBlas() {
    BackendInfo info = BackendInfo.of(Backend.AUTO);
    assertThat(info.fallbackCause()).isEmpty();
    assertThat(info.backend()).isEqualTo(Backend.OPENBLAS);
    assertThat(info.blasFile().orElseThrow()).isRegularFile().asString().contains("bytedeco");
    assertThat(info.vectorLevel().orElseThrow()).isIn("baseline", "neon", "avx2", "avx512");
  }

  @Test
  void nothingReachesFreedMemoryAfterClosing() {
    Kernels kernels = Backends.open(Backend.OPENBLAS, 2);
    DenseCholesky leftOpen = kernels.denseCholesky(1);
    kernels.close();

    kernels.close();
    kernels.cancel();
    assertThatIllegalStateException().isThrownBy(() -> kernels.denseCholesky(1));
    assertThatIllegalStateException()
        .isThrownBy(() -> leftOpen.factorize(new double[1], new double[1]));
    leftOpen.close();
  }

  @Test
  void cppExceptionsArriveAsTheirJavaTwins() {
    NativeLoader.Blas blas = NativeLoader.load(Backend.OPENBLAS).blas();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new NativeContext(0, blas))
        .withMessage("threads is 0, but must be at least 1");
    try (NativeContext context = new NativeContext(1, blas)) {
      assertThatThrownBy(() -> new NativeDenseCholesky.Peer(context.peer(), Integer.MAX_VALUE))
          .isInstanceOf(OutOfMemoryError.class)
          .hasMessageContaining("native");
    }
  }
}
