package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sluice.cli.display.Console;
import org.sluice.cli.flags.AssignmentFlags;
import org.sluice.cli.flags.BoundFlags;
import org.sluice.cli.flags.FitFlags;
import org.sluice.cli.flags.SolverFlags;

/** What each method of each command owes when it is stopped, or has company in its JVM. */
class EveryMethodTest {
  @TempDir static Path instances;
  @TempDir Path folder;

  /** A command with its input, and a method. */
  record Case(String command, List<Object> input, String method) {
    List<Object> words() {
      List<Object> penalty = command.equals("fit") ? List.of("--l1", 1) : List.of();
      return List.of(command, input, penalty, "--method", method, "--json");
    }
  }

  @BeforeAll
  static void writeAStrictlyConvexProgram() throws IOException {
    Files.writeString(
        instances.resolve("a.qps"),
        """
        NAME
        ROWS
         N c
         E r
         G s
        COLUMNS
         x r 1 s 2
         y r 1 s -1
        RHS
         r 4 s 5
        QUADOBJ
         x x 2
         y y 1
        ENDATA
        """);
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (String method : SolverFlags.METHODS) {
      Path input =
          switch (method) {
            case "paths" -> Run.VALLEY;
            case "coordinate-ascent" -> instances.resolve("a.qps");
            default -> Run.FREIGHT;
          };
      cases.add(new Case("solve", List.of(input), method));
    }
    cases.add(new Case("solve", List.of(Run.VALLEY), "bundle"));
    cases.add(new Case("solve", List.of(Run.PIPES), "auto"));
    cases.add(new Case("solve", List.of(Run.MILLS), "auto"));
    AssignmentFlags.METHODS.forEach(
        m -> cases.add(new Case("assign", List.of(Run.BRAESS_NET, Run.BRAESS_TRIPS), m)));
    BoundFlags.METHODS.forEach(m -> cases.add(new Case("bound", List.of("gap", Run.WORKSHOP), m)));
    FitFlags.METHODS.forEach(m -> cases.add(new Case("fit", List.of(Run.BIKES), m)));
    return cases;
  }

  private void requireStored(Case stopped, Run run, String status) throws IOException {
    assertThat(run.exits(4).json()).containsEntry("status", status);
    assertThat(folder.resolve("summary.json")).content().contains(status);
    if (stopped.command.equals("solve") || stopped.command.equals("assign")) {
      Run.of("check", stopped.input, folder).exits(4);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void noTimeStillGivesAResult(Case each) throws IOException {
    Run run =
        Run.of(
            each.words(), "--time-limit", 0, "--out", folder, "--report", folder.resolve("a.html"));
    requireStored(each, run, "time_limit");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void anInterruptAsTheSolveBeginsStillGivesAResult(Case each) throws IOException {
    var out = new StringWriter();
    var sizes =
        new PrintWriter(new StringWriter()) {
          @Override
          public void println(String line) {
            if (!line.startsWith("sluice: ")) {
              Thread.currentThread().interrupt();
            }
          }
        };
    var console =
        new Console(new ByteArrayInputStream(new byte[0]), new PrintWriter(out), sizes, false);
    int code =
        Main.run(
            console, Run.flattened(List.of(each.words(), "--out", folder)).toArray(String[]::new));
    requireStored(each, new Run(code, out.toString(), ""), "interrupted");
  }

  @Test
  void allAtOnceGiveTheSameBitsAsEachAlone() throws Exception {
    List<Callable<String>> runs = new ArrayList<>();
    List<String> alone = new ArrayList<>();
    for (Case each : cases()) {
      runs.add(
          () -> Run.of(each.words(), "--max-iterations", 200).out().replaceAll("\"seconds.*", ""));
      alone.add(runs.get(runs.size() - 1).call());
      // A neighbour that is stopped must not stop this one.
      runs.add(() -> Run.of(each.words(), "--time-limit", 0).json().get("status"));
      alone.add("time_limit");
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<String> together = new ArrayList<>();
      for (Future<String> run : threads.invokeAll(runs)) {
        together.add(run.get());
      }
      assertThat(together).isEqualTo(alone).doesNotContain("");
    } finally {
      threads.shutdownNow();
    }
  }
}
