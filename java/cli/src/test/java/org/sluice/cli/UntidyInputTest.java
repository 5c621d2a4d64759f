package org.sluice.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each command on files as people save them, beside the same run on the clean file. */
class UntidyInputTest {
  private static final List<String> QUICK = List.of("--backend", "java", "--json", "--quiet");

  @TempDir Path folder;

  /** A command, with {@code {}} where one of its files goes, and that file. */
  static Stream<Arguments> commands() {
    return Stream.of(
        Arguments.of(List.of("solve", "{}"), Run.FREIGHT),
        Arguments.of(List.of("solve", "{}"), Run.PIPES),
        Arguments.of(
            List.of("solve", Run.MILLS, "--blocks", "{}"), Run.MILLS.resolveSibling("mills.dec")),
        Arguments.of(List.of("assign", "{}", Run.BRAESS_TRIPS), Run.BRAESS_NET),
        Arguments.of(List.of("assign", Run.BRAESS_NET, "{}"), Run.BRAESS_TRIPS),
        Arguments.of(List.of("assign", Run.HARBOUR, "{}"), Run.HARBOUR.resolve("demand.csv")),
        Arguments.of(List.of("bound", "gap", "{}"), Run.WORKSHOP),
        Arguments.of(List.of("bound", "scp", "{}"), Run.STATIONS),
        Arguments.of(List.of("fit", "{}", "--l1", 1), Run.BIKES));
  }

  private static List<Object> with(List<Object> command, Object file) {
    return command.stream().map(word -> word.equals("{}") ? file : word).toList();
  }

  private static String objective(Run run) throws IOException {
    return run.exits(0).json().get("objective");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void anyFileMayBeUtf16CompressedOrOnStandardInput(List<Object> command, Path clean)
      throws IOException {
    String expected = objective(Run.of(with(command, clean), QUICK));
    byte[] windows =
        Files.readString(clean)
            .replace("\n", " \r\n\r\n")
            .getBytes(Charset.forName("x-UTF-16LE-BOM"));
    Path file =
        Files.write(Files.createDirectory(folder.resolve("my data (2)")).resolve("a b"), windows);
    assertThat(objective(Run.of(with(command, file), QUICK))).isEqualTo(expected);

    var zipped = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(zipped)) {
      out.write(windows);
    }
    assertThat(objective(Run.fed(zipped.toByteArray(), with(command, "-"), QUICK)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theLocaleChangesNoOutput(List<Object> command, Path clean) throws IOException {
    Locale before = Locale.getDefault();
    Set<String> outputs = new HashSet<>();
    try {
      for (String language : List.of("en-US", "de-DE", "tr-TR", "ar-EG", "th-TH-u-nu-thai")) {
        Locale.setDefault(Locale.forLanguageTag(language));
        Path page = folder.resolve("a.html");
        Run run =
            Run.of(
                    with(command, clean),
                    "--backend",
                    "java",
                    "--decimal",
                    "point",
                    "--report",
                    page)
                .exits(0);
        Run stopped = Run.of(with(command, clean), "--max-iterations", -12).exits(2);
        String all = run.out() + Files.readString(page) + stopped.err();
        outputs.add(all.replaceAll("[0-9]+\\.[0-9]+ s to", ""));
      }
    } finally {
      Locale.setDefault(before);
    }
    assertThat(outputs).hasSize(1);
  }

  @Test
  void aGermanSpreadsheetsExportNeedsOnlyItsCodePageAndTheCheckRemembersIt() throws IOException {
    Charset windows = Charset.forName("windows-1252");
    Path plan = Files.createDirectory(folder.resolve("plan"));
    Files.writeString(
        plan.resolve("Arcs.CSV"),
        "Straßen 2026;;;\r\n;;;\r\nCapacity;Target;Source;Cost\r\n1.000;Köln;=Ulm;0,5\r\n;Köln;=Ulm;2\r\n",
        windows);
    Files.writeString(
        plan.resolve("demands.txt"), "From\tTo\tVolume\r\n=Ulm\tKöln\t1.200,5\r\n", windows);
    assertThat(Run.of("solve", plan).exits(2).err())
        .contains("Arcs.CSV:4: ", "--encoding windows-1252")
        .hasLineCount(1);

    Path result = folder.resolve("result");
    Run run = Run.of("solve", plan, "--encoding", "cp1252", "--out", result, QUICK).exits(0);
    assertThat(run.number("objective")).isCloseTo(1000 * 0.5 + 200.5 * 2, within(1e-2));
    assertThat(Run.rows(result.resolve("arcs.csv")).get(0)).startsWith("1", "'=Ulm", "Köln");
    Run.of("check", plan, result).exits(0);
  }

  @Test
  void aCodePageInACommentIsHarmlessAndInANameIsRefused() throws IOException {
    Charset windows = Charset.forName("windows-1252");
    String program =
        """
        * Größe
        NAME
        ROWS
         N  cost
         G  für Köln
        COLUMNS
            x         cost      2              für Köln  1
        RHS
            rhs       für Köln  3
        ENDATA
        """;
    Path file = Files.writeString(folder.resolve("a.mps"), program, windows);
    assertThat(Run.of("solve", file).exits(2).err()).contains("a.mps:5: ", "--encoding");
    assertThat(Run.of("solve", file, "--encoding", windows, QUICK).number("objective"))
        .isCloseTo(6, within(1e-5));
    Files.writeString(file, program.replace("für Köln", "for Bonn"), windows);
    assertThat(Run.of("solve", file, QUICK).number("objective")).isCloseTo(6, within(1e-5));
  }

  @Test
  void decimalCommasOutsideTablesMustBeStated() throws IOException {
    byte[] network = "p min 2 1\nn 1 1.000\nn 2 -1.000\na 1 2 0 -1 0,5\n".getBytes(UTF_8);
    assertThat(Run.fed(network, "solve", "-").exits(2).err())
        .contains("standard input:4: ", "--decimal comma");
    assertThat(Run.fed(network, "solve", "-", "--decimal", "comma", QUICK).number("objective"))
        .isEqualTo(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Bikes\n\n%s", "# %s", "# a remark\n%s", "sep=,\n%s"})
  void aTitleAboveDataToFitLosesNoRow(String form) throws IOException {
    String expected = objective(Run.of("fit", Run.BIKES, "--l1", 1, QUICK));
    String table = Files.readString(Run.BIKES);
    for (String text : List.of(table, table.replace("\n", ",\n"))) {
      byte[] bytes = form.replace("%s", text).getBytes(UTF_8);
      assertThat(objective(Run.fed(bytes, "fit", "-", "--l1", 1, QUICK))).isEqualTo(expected);
    }
  }

  @Test
  void aFileThatEndsWithinANumberIsWarnedOf() {
    String pairs = "2 1 1\n1 2 3 100\n1 2 7";
    assertThat(Run.fed(pairs.getBytes(UTF_8), "solve", "-", QUICK).exits(0).err())
        .contains("input:3: the last line has no end");
    assertThat(Run.fed((pairs + "\n").getBytes(UTF_8), "solve", "-", QUICK).exits(0).err())
        .isEmpty();
  }

  @Test
  void standardInputStandsForOneFile() throws IOException {
    assertThat(Run.fed(Files.readAllBytes(Run.BRAESS_NET), "assign", "-", "-").exits(2).err())
        .contains("only one file");
  }

  @Test
  void aTableWithNoDemandIsWarnedOf() throws IOException {
    Path plan = Run.changedValley(folder.resolve("plan"), "demands.csv", "(?s)\n.*", "\n");
    assertThat(Run.of("solve", plan, QUICK).exits(0).err()).contains("there is no demand");
  }
}
