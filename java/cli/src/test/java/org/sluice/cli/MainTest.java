package org.sluice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show. */
@Timeout(120)
class MainTest {
  @TempDir Path folder;

  private Process start(String jvmOption, Object... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(jvmOption, "-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).directory(folder.toFile()).start();
  }

  private static Run finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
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
