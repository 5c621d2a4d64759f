package org.sluice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.sluice.Refusals.assertRefused;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

final class SolveOptionsTest {
  private final SolveOptions defaults = SolveOptions.defaults();

  @Test
  void theDefaultsSetNoLimitsAndOutliveTheirCopies() {
    assertThat(defaults.withGap(0.5).withMaxIterations(0)).isNotSameAs(defaults);
    assertThat(defaults.gap()).isEqualTo(1e-6);
    assertThat(defaults.timeLimit()).isEmpty();
    assertThat(defaults.maxIterations()).isEmpty();
    assertThat(defaults.threads()).isEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(defaults.backend()).isEqualTo(Backend.AUTO);
  }

  @Test
  void eachSettingKeepsAllTheOthers() {
    Progress.Listener listener = progress -> false;
    List<UnaryOperator<SolveOptions>> settings = new ArrayList<>();
    settings.add(options -> options.withGap(1e-3));
    settings.add(options -> options.withTimeLimit(Duration.ZERO));
    settings.add(options -> options.withMaxIterations(7));
    settings.add(options -> options.withThreads(1023));
    settings.add(options -> options.withBackend(Backend.JAVA));
    settings.add(options -> options.withListener(listener));
    for (int turn = 0; turn < settings.size(); turn++) {
      Collections.rotate(settings, 1);
      SolveOptions options = defaults;
      for (UnaryOperator<SolveOptions> setting : settings) {
        options = setting.apply(options);
      }
      assertThat(options.gap()).isEqualTo(1e-3);
      assertThat(options.timeLimit()).hasValue(Duration.ZERO);
      assertThat(options.maxIterations()).hasValue(7);
      assertThat(options.threads()).isEqualTo(1023);
      assertThat(options.backend()).isEqualTo(Backend.JAVA);
      assertThat(options.listener()).isSameAs(listener);
    }
  }

  @Test
  void eachErrorNamesItsField() {
    for (double gap : new double[] {0, 1, Double.NaN}) {
      assertRefused("gap", () -> defaults.withGap(gap));
    }
    assertRefused("timeLimit", () -> defaults.withTimeLimit(Duration.ofNanos(-1)));
    assertRefused("maxIterations", () -> defaults.withMaxIterations(-1));
    assertRefused("threads", () -> defaults.withThreads(0));
    assertRefused("threads", () -> defaults.withThreads(1025));
    assertThatNullPointerException()
        .isThrownBy(() -> defaults.withBackend(null))
        .withMessage("backend");
    assertThatNullPointerException()
        .isThrownBy(() -> defaults.withListener(null))
        .withMessage("listener");
  }
}
