package org.sluice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.Jazzer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link ReaderFuzzer}. For a longer search, set {@code fuzz.runs} and {@code fuzz.seed}. */
class FuzzTest {
  private static final int USUAL_RUNS = 15_000;

  @Test
  void noInputEndsAReaderOtherwiseThanWithAMessage(@TempDir Path scratch) throws Exception {
    int runs = Integer.getInteger("fuzz.runs", USUAL_RUNS);
    Path corpus = Files.createDirectory(scratch.resolve("corpus"));
    Path log = scratch.resolve("log");
    Process jazzer =
        Run.jvm(
                List.of(
                    "-Xmx512m",
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=" + (runs > USUAL_RUNS ? 4 : 1),
                    "-Dsluice.root=" + Run.FREIGHT.toAbsolutePath().getParent().getParent()),
                Jazzer.class,
                "--target_class=" + ReaderFuzzer.class.getName(),
                "--target_args=" + scratch,
                "--instrumentation_includes=org.sluice.io.**",
                "--custom_hook_includes=org.sluice.io.**",
                "-seed=" + Integer.getInteger("fuzz.seed", 1),
                "-runs=" + runs,
                "-timeout=20",
                corpus)
            .directory(Files.createDirectories(Path.of("target", "fuzz")).toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    int code = jazzer.waitFor();
    String output =
        new String(Files.readAllBytes(log), UTF_8).replaceAll("(?m)^(#\\d|INFO: ).*\\R", "");
    assertThat(code).as(output).isZero();
    assertThat(output).contains("Done " + runs + " runs");
  }
}
