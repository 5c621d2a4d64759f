package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluice.cli.command.ExitCode;

/** The manual's sluice commands succeed in the order of their page, and print what it shows. */
class ManualCommandsTest {
  /** Their paths are relative, so all of them share one JVM that starts in an empty folder. */
  @Test
  void everyCommandRunsAsItIsWritten(@TempDir Path folder)
      throws IOException, InterruptedException {
    Page.copyExamplesTo(folder);
    try (OutputStream out = Files.newOutputStream(folder.resolve("plan.xlsx"));
        var book = new Workbook(out, "test", "1.0")) {
      fill(book.newWorksheet("arcs"), Run.VALLEY.resolve("arcs.csv"));
      fill(book.newWorksheet("demands"), Run.VALLEY.resolve("demands.csv"));
    }
    try (OutputStream out = Files.newOutputStream(folder.resolve("survey.xlsx"));
        var book = new Workbook(out, "test", "1.0")) {
      fill(book.newWorksheet("2026"), Run.BIKES);
    }

    List<String> options = List.of("-Dsluice.root=" + Page.ROOT.toAbsolutePath());
    Process reader =
        Run.jvm(options, Follower.class)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    assertThat(Run.finish(reader).exits(0).out()).contains("./sluice solve examples/valley");
  }

  private static void fill(Worksheet sheet, Path table) throws IOException {
    List<String> rows = Files.readAllLines(table);
    for (int row = 0; row < rows.size(); row++) {
      String[] cells = rows.get(row).split(",", -1);
      for (int cell = 0; cell < cells.length; cell++) {
        sheet.value(row, cell, cells[cell]);
      }
    }
  }

  /** Follows each page, and names each command before it runs. */
  static final class Follower {
    private Follower() {}

    public static void main(String[] args) {
      for (Page page : Page.all()) {
        List<List<String>> outputs = new ArrayList<>();
        for (List<String> words : page.commands()) {
          if (Page.isSluice(words.get(0))) {
            System.out.println(page + ": " + String.join(" ", words));
            // The subgradient method has no test of its own, and so ends at its limit.
            int code = words.contains("subgradient") ? ExitCode.STOPPED : 0;
            outputs.add(Run.of(words.subList(1, words.size())).exits(code).out().lines().toList());
          }
        }
        for (String shown : page.blocks("text")) {
          assertThat(outputs)
              .as("the outputs of the commands in %s", page)
              .anySatisfy(lines -> assertThat(lines).containsSubsequence(shown.lines().toList()));
        }
      }
    }
  }
}
