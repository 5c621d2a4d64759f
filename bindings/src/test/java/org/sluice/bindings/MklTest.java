package org.sluice.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sluice.bindings.Natives.CLASS_PATH;
import static org.sluice.bindings.Natives.jvm;
import static org.sluice.bindings.Natives.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bytedeco.javacpp.Pointer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.sluice.Backend;
import org.sluice.kernel.Backends;
import org.sluice.kernel.DenseCholesky;
import org.sluice.kernel.Kernels;
import org.sluice.linalg.BackendInfo;

/** What MKL needs beyond the contracts. */
@EnabledIfSystemProperty(named = "mkl", matches = ".*", disabledReason = "-Dmkl fetches MKL")
class MklTest {
  private static final int ORDER = 300;
  private static final double[] MATRIX = dominantMatrix();

  private static double[] dominantMatrix() {
    double[] matrix = new Random(1).doubles(ORDER * ORDER).toArray();
    for (int i = 0; i < ORDER; i++) {
      matrix[i * ORDER + i] += ORDER;
    }
    return matrix;
  }

  /** The solution of a dense system, whose last bits tell one BLAS from another. */
  private static double[] solve(Backend backend, int threads) {
    double[] x = new Random(2).doubles(ORDER).toArray();
    try (Kernels kernels = Backends.open(backend, threads);
        DenseCholesky cholesky = kernels.denseCholesky(ORDER)) {
      cholesky.factorize(MATRIX, new double[ORDER]);
      cholesky.solve(x);
    }
    return x;
  }

  @Test
  void eachBackendKeepsItsOwnLibraryWhileTheOtherRuns() {
    assertThat(BackendInfo.of(Backend.MKL).blasFile().orElseThrow())
        .isRegularFile()
        .asString()
        .contains("mkl_rt");
    assertThat(BackendInfo.of(Backend.AUTO).blasFile().orElseThrow())
        .asString()
        .contains("libopenblas");
    List<Backend> backends = List.of(Backend.MKL, Backend.OPENBLAS);
    List<double[]> alone = backends.stream().map(backend -> solve(backend, 2)).toList();
    assertThat(alone.get(0))
        .isNotEqualTo(alone.get(1))
        .containsExactly(alone.get(1), within(1e-15));
    IntStream.range(0, 100)
        .parallel()
        .forEach(run -> assertThat(solve(backends.get(run % 2), 2)).isEqualTo(alone.get(run % 2)));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theEnvironmentNeitherEndsTheProcessNorAddsThreadsAndMemoryStaysFlat() throws IOException {
    ProcessBuilder jvm =
        jvm(
            Churn.class,
            CLASS_PATH,
            "-Xms32m",
            "-Xmx32m",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1");
    jvm.environment()
        .putAll(Map.of("MKL_THREADING_LAYER", "SEQUENTIAL", "MKL_INTERFACE_LAYER", "ILP64"));
    jvm.environment().putAll(Map.of("MKL_NUM_THREADS", "8", "MKL_DYNAMIC", "FALSE"));
    assertThat(output(jvm.start())).containsPattern("new threads: 0, new MB: (-\\d+|\\d)\\b");
  }

  static final class Churn {
    public static void main(String[] args) throws IOException {
      solve(Backend.OPENBLAS, 1);
      long threads = threads();
      solve(Backend.MKL, 1);
      long newThreads = threads() - threads;
      IntStream.range(0, 100).forEach(run -> solve(Backend.MKL, 2));
      long memory = Pointer.physicalBytes();
      IntStream.range(0, 1000).forEach(run -> solve(Backend.MKL, 2));
      System.out.println(
          "new threads: " + newThreads + ", new MB: " + ((Pointer.physicalBytes() - memory) >> 20));
    }

    /**
     * MKL's would inherit this thread's name. The JVM's others, which come and go, have their own.
     */
    private static long threads() throws IOException {
      String own = Files.readString(Path.of("/proc/thread-self/comm"));
      try (Stream<Path> tasks = Files.list(Path.of("/proc/self/task"))) {
        return tasks.filter(task -> isNamed(task, own)).count();
      }
    }

    private static boolean isNamed(Path task, String name) {
      try {
        return Files.readString(task.resolve("comm")).equals(name);
      } catch (IOException ended) {
        return false;
      }
    }
  }
}
