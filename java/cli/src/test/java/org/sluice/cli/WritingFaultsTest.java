package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.cli.job.Outcome;
import org.sluice.cli.job.RoutingJob;
import org.sluice.flow.routing.RoutingSolver;
import org.sluice.io.FlowFiles;
import org.sluice.io.json.JsonText;
import org.sluice.io.result.Attachment;
import org.sluice.io.result.ResultFolder;
import org.sluice.io.text.Staging;

/** A full disk and a kill, while a result is written. */
@Timeout(120)
class WritingFaultsTest {
  @TempDir Path folder;

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        contents.put(
            file.toString(),
            Files.isDirectory(file) ? "" : Arrays.toString(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  private static void store(Path result, Path instance) throws IOException {
    var job = new RoutingJob(FlowFiles.readRouting(instance), RoutingSolver.auto());
    Outcome outcome = job.solve(SolveOptions.defaults().withBackend(Backend.JAVA), Duration.ZERO);
    var page = new Attachment(result.resolve("a.html"), out -> out.write(instance.toString()));
    ResultFolder.write(result, outcome.tables(), outcome.summary(), new JsonText(), List.of(page));
  }

  /** The working directory is filled in place, and any other folder is replaced. */
  @ParameterizedTest
  @ValueSource(strings = {"/work", "/other"})
  void whereverTheDiskFillsTheEarlierResultStays(String name) throws IOException {
    Path changed = Run.changedValley(folder.resolve("changed"), "demands.csv", "40", "35");
    int failures = 0;
    for (boolean fits = false; !fits; ) {
      Configuration small =
          Configuration.unix().toBuilder().setBlockSize(64).setMaxSize(16384).build();
      try (FileSystem disk = Jimfs.newFileSystem(small)) {
        Path result = disk.getPath(name);
        store(result, Run.VALLEY);
        long free = Files.getFileStore(result).getUsableSpace();
        Files.write(disk.getPath("/ballast"), new byte[(int) free - 64 * failures]);
        Map<String, String> before = contents(disk.getPath("/"));
        try {
          store(result, changed);
          assertThat(result.resolve("a.html")).hasContent(changed.toString());
          fits = true;
        } catch (IOException full) {
          assertThat(full).hasMessage(name + ": not written (out of disk space)");
          assertThat(contents(disk.getPath("/"))).isEqualTo(before);
          failures++;
        }
      }
    }
    assertThat(failures).isGreaterThan(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "result"})
  void aKillWhileWritingLeavesAWholeResultAndTheNextRunWorks(String out) throws Exception {
    Path instance = folder.resolve("a.txt");
    Run.of("generate", "pairs", "--nodes", 64, "--commodities", 10_000, instance).exits(0);
    Path home = Files.createDirectory(folder.resolve("home"));
    Path result = home.resolve(out).normalize();
    Run.of("solve", Run.VALLEY, "--out", result).exits(0);
    // The first routes take as long to write as the best ones.
    List<Object> quick = Run.words("--max-iterations 0 --backend java --quiet");
    Process process =
        Run.jvm(List.of(), Main.class, "solve", instance, quick, "--out", out)
            .directory(home.toFile())
            .start();
    while (process.isAlive() && hidden(home).isEmpty()) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    // A run that was quicker than the kill has left its own result.
    boolean finished = hidden(home).isEmpty();
    Run.of("check", finished ? instance : Run.VALLEY, result).exits(finished ? 4 : 0);

    for (Path left : hidden(home)) {
      Files.setLastModifiedTime(left, FileTime.fromMillis(0));
    }
    Run.of("solve", Run.PIPES, "--out", result).exits(0);
    Run.of("check", Run.PIPES, result).exits(0);
    assertThat(hidden(home)).isEmpty();
  }

  private static List<Path> hidden(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Staging::isHidden).toList();
    }
  }

  @Test
  void aReportInTheFolderIsReplacedWithTheResultButNoFileOfTheUsers() throws IOException {
    Path result = folder.resolve("result");
    Run.of("solve", Run.VALLEY, "--out", result, "--report", result.resolve("a.html")).exits(0);
    Run.of("check", Run.VALLEY, result).exits(0);
    Run.of("solve", Run.PIPES, "--out", result, "--report", result.resolve("b.html")).exits(0);
    assertThat(result.resolve("a.html")).doesNotExist();
    assertThat(result.resolve("b.html")).content().contains("pipes.dmx");

    for (String name : List.of("a.html", "weights.csv")) {
      Path mine = Files.writeString(result.resolve(name), "mine");
      assertThat(Run.of("solve", Run.PIPES, "--out", result).exits(2).err())
          .contains("holds " + name);
      Files.delete(mine);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aPrivateResultStaysPrivate() throws IOException {
    Path result = Files.createDirectory(folder.resolve("result"));
    Path page = Files.createFile(folder.resolve("a.html"));
    Set<PosixFilePermission> own = PosixFilePermissions.fromString("rwx------");
    Run.of(
            "solve",
            Run.PIPES,
            "--out",
            Files.setPosixFilePermissions(result, own),
            "--report",
            Files.setPosixFilePermissions(page, own))
        .exits(0);
    assertThat(List.of(Files.getPosixFilePermissions(result), Files.getPosixFilePermissions(page)))
        .containsOnly(own);
  }
}
