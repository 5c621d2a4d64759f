package org.sluice.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluice.bindings.Natives.CLASS_PATH;
import static org.sluice.bindings.Natives.classPathWithout;
import static org.sluice.bindings.Natives.jvm;
import static org.sluice.bindings.Natives.output;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.bytedeco.javacpp.Pointer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.bindings.Natives.Describe;
import org.sluice.kernel.Backends;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.linalg.BackendInfo;

/** What depends on how the process was started: its environment, class path and heap. */
final class FreshJvmTest {

  @Test
  void theEnvironmentLowersTheVectorLevel() throws IOException {
    ProcessBuilder jvm = jvm(Describe.class, CLASS_PATH);
    jvm.environment().put("SLUICE_VECTOR_LEVEL", "baseline");
    assertThat(output(jvm.start())).contains("vectorLevel=Optional[baseline]");
  }

  @Test
  void aMisspeltVectorLevelIsAnErrorAndNoFallback() throws IOException {
    ProcessBuilder jvm = jvm(Describe.class, CLASS_PATH);
    jvm.environment().put("SLUICE_VECTOR_LEVEL", "avx3");
    assertThat(output(jvm.start()))
        .contains("IllegalArgumentException: SLUICE_VECTOR_LEVEL is 'avx3'");
  }

  @Test
  void withoutOpenBlasAutoFallsBackAndSaysWhy() throws IOException {
    assertThat(output(jvm(Describe.class, classPathWithout("openblas-")).start()))
        .contains("backend=JAVA", "add org.bytedeco:openblas")
        .containsOnlyOnce("pure-Java");
  }

  @Test
  void withoutJavaCppAutoFallsBackAndSaysWhy() throws IOException {
    assertThat(output(jvm(Describe.class, classPathWithout("javacpp-")).start()))
        .contains("backend=JAVA", "org/bytedeco/javacpp");
  }

  @Test
  void twoProcessesCanFillAnEmptyCacheAtOnce(@TempDir Path cache) throws IOException {
    ProcessBuilder jvm =
        jvm(Describe.class, CLASS_PATH, "-Dorg.bytedeco.javacpp.cachedir=" + cache);
    for (Process process : List.of(jvm.start(), jvm.start())) {
      assertThat(output(process)).contains("backend=OPENBLAS", cache.toRealPath().toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+UseSerialGC", "-XX:+UseZGC"})
  void nativeMemoryIsFreedOnCloseAndNotLimitedByASmallHeap(String collector) throws IOException {
    String output = output(jvm(Churn.class, CLASS_PATH, "-Xmx32m", collector).start());
    assertThat(output).containsPattern("grew by -?\\d+ MB");
    int growth = Integer.parseInt(output.replaceAll("(?s).*grew by (-?\\d+) MB.*", "$1"));
    assertThat(growth).isLessThan(100);
  }

  @Test
  void anInterruptedThreadLoadsTheKernelsAndStaysInterrupted() throws IOException {
    assertThat(output(jvm(Interrupted.class, CLASS_PATH).start()))
        .contains("backend=OPENBLAS", "interrupted: true");
  }

  static final class Interrupted {
    public static void main(String[] args) {
      Thread.currentThread().interrupt();
      System.out.println(BackendInfo.of(Backend.AUTO) + " interrupted: " + Thread.interrupted());
    }
  }

  /** Holds several heaps' worth of factors, then opens and closes a gigabyte's worth. */
  static final class Churn {
    private static final int ORDER = 256;

    public static void main(String[] args) {
      double[] matrix = new double[ORDER * ORDER];
      try (Kernels held = Backends.open(Backend.OPENBLAS, 1)) {
        for (int i = 0; i < 400; i++) {
          held.denseCholesky(ORDER).factorize(matrix, new double[ORDER]);
        }
        long before = Pointer.physicalBytes();
        for (int i = 0; i < 2000; i++) {
          try (Kernels kernels = Backends.open(Backend.OPENBLAS, 2);
              DenseCholesky cholesky = kernels.denseCholesky(ORDER)) {
            cholesky.factorize(matrix, new double[ORDER]);
          }
        }
        System.out.println("grew by " + ((Pointer.physicalBytes() - before) >> 20) + " MB");
      }
    }
  }
}
