package org.sluice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluice.cli.Run.finish;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show. */
@Timeout(120)
class MainTest {
  @TempDir Path folder;

  private Process start(String jvmOption, Object... args) throws IOException {
    return Run.jvm(List.of(jvmOption), Main.class, args).directory(folder.toFile()).start();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalStopsTheSolveAndTheBestResultIsStillWritten() throws Exception {
    Path file = folder.resolve("a.nod");
    Run.of("generate", "dense", "--nodes", 256, "--commodities", 32, file).exits(0);
    Process process =
        start("-Xmx1g", "solve", file, "--json", "--backend", "java", "--out", "result");
    try {
      BufferedReader progress = process.errorReader(UTF_8);
      assertThat(progress.lines().anyMatch(line -> line.contains("objective"))).isTrue();
      // The handle sends the signal and, unlike the process, leaves the pipes open.
      process.toHandle().destroy();
      assertThat(finish(process).exits(4).json()).containsEntry("status", "interrupted");
    } finally {
      process.destroyForcibly();
    }
    Run.of("check", file, folder.resolve("result")).exits(4);
  }

  @Test
  void runningOutOfMemorySaysHowToGiveMore() throws Exception {
    Run run =
        finish(
            start("-Xmx16m", "generate", "dense", "--nodes", 4096, "--commodities", 256, "a.mps"));
    assertThat(run.exits(1).err()).contains("SLUICE_OPTS=-Xmx").hasLineCount(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalEndsARunThatWaitsForItsInput() throws Exception {
    Process process = start("-Xmx64m", "solve", "-");
    try {
      // More than a pipe holds, so the process is reading when this returns.
      process.getOutputStream().write("c\n".repeat(1 << 18).getBytes(UTF_8));
      process.toHandle().destroy();
      assertThat(process.waitFor(30, TimeUnit.SECONDS)).isTrue();
      assertThat(finish(process).exits(4).err())
          .contains("before there was a result")
          .hasLineCount(1);
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "solve! p min 5 2000000000! the number of arcs is '2000000000'",
        "solve! 400000000 1 1 1 2 1 1 1 2 1! 400000000 nodes are declared",
        "fit! 1 400000000:1! too many features",
        "bound gap! 40000 40000 1! the file ends after 1 of the 1600000000 costs"
      })
  void aHeadersClaimIsRefusedUnderASmallHeap(String command, String text, String cause)
      throws Exception {
    Path file = Files.writeString(folder.resolve("a"), text);
    Run run = finish(start("-Xmx16m", Run.words(command), file, "--backend", "java"));
    assertThat(run.exits(2).err()).contains("a:1: ", cause).hasLineCount(1);
  }

  @Test
  void compressedDataThatNeverEndsIsRefusedUnderASmallHeap() throws Exception {
    Process process = start("-Xmx32m", "solve", "-", "--backend", "java");
    var member = new ByteArrayOutputStream();
    try (var zipped = new GZIPOutputStream(member)) {
      zipped.write(("c " + "x".repeat(999) + "\n").repeat(1000).getBytes(UTF_8));
    }
    assertThatThrownBy(
            () -> {
              while (true) {
                member.writeTo(process.getOutputStream());
              }
            })
        .isInstanceOf(IOException.class);
    assertThat(finish(process).exits(2).err())
        .contains("standard input: ", "expands past the limit of 256 MB")
        .hasLineCount(1);
  }

  @Test
  void aFallbackIsOneWarningLine() throws Exception {
    Run run =
        finish(
            start(
                "-Dorg.bytedeco.javacpp.platform=none", "solve", Run.FREIGHT, "--json", "--quiet"));
    assertThat(run.exits(0).json()).containsEntry("backend", "java");
    assertThat(run.err()).startsWith("sluice: warning: ").hasLineCount(1);
  }

  @Test
  void theWorkingDirectoryIsFilledInPlace() throws Exception {
    Object identity = Files.readAttributes(folder, "fileKey").get("fileKey");
    finish(start("-Xmx256m", "solve", Run.PIPES, "--backend", "java", "--out", ".")).exits(0);
    assertThat(Files.readAttributes(folder, "fileKey")).containsEntry("fileKey", identity);
    Run.of("check", Run.PIPES, folder).exits(0);
  }
}
