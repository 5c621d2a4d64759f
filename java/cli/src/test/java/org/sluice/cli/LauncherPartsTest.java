package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluice.cli.command.ExitCode;

/** What the build and the launchers run. {@code .ci/packages} tests the launchers themselves. */
class LauncherPartsTest {
  @Test
  void eachCommandOfTheWarmUpRuns(@TempDir Path scratch) throws IOException {
    assertThat(WarmUp.run(Run.FREIGHT.getParent(), scratch))
        .isNotEmpty()
        .isSubsetOf(ExitCode.SUCCESS, ExitCode.STOPPED);
  }

  @Test
  void completionKnowsCommandsOptionsAndTheirWords() {
    assertThat(Completion.script())
        .contains("_picocli_sluice_assign", "--time-limit", "frank-wolfe", "\"openblas\"");
  }
}
