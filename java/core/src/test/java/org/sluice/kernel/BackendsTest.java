package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;
import org.sluice.BackendUnavailableException;

final class BackendsTest {
  private final Backends broken =
      new Backends(
          (backend, threads) -> {
            throw new BackendUnavailableException("the disk is full", null);
          });

  @Test
  void autoFallsBackWithOneWarningThatNamesTheCause() {
    List<LogRecord> logged = new ArrayList<>();
    Logger logger = Logger.getLogger("org.sluice");
    logger.setFilter(record -> !logged.add(record));
    try (Kernels first = broken.select(Backend.AUTO, 1);
        Kernels second = broken.select(Backend.AUTO, 1)) {
      assertThat(List.of(first.backend(), second.backend())).containsOnly(Backend.JAVA);
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).extracting(LogRecord::getLevel).containsExactly(Level.WARNING);
    assertThat(logged.get(0).getMessage()).contains("the disk is full");
  }

  @ParameterizedTest
  @EnumSource(names = {"OPENBLAS", "MKL"})
  void aNamedBackendIsNeverSubstituted(Backend backend) {
    assertThatThrownBy(() -> broken.select(backend, 1))
        .isInstanceOf(BackendUnavailableException.class);
  }

  @Test
  void withoutTheNativeArtifactTheErrorNamesTheDependency() {
    assertThatThrownBy(() -> Backends.open(Backend.OPENBLAS, 1))
        .isInstanceOf(BackendUnavailableException.class)
        .hasMessageContaining("org.sluice:sluice");
  }

  @Test
  void needsAThread() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Backends.open(Backend.JAVA, 0))
        .withMessageContaining("threads is 0");
  }
}
