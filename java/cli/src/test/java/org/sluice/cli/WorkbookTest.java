package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluice.io.FlowFiles;

class WorkbookTest {
  private static final List<String> QUICK = List.of("--backend", "java", "--json", "--quiet");

  @TempDir Path folder;

  /** Writes each table as a sheet, below a title and one column in, and then changes the first. */
  private Path workbook(String name, Consumer<Worksheet> change, Path... tables)
      throws IOException {
    Path file = folder.resolve(name);
    try (OutputStream out = Files.newOutputStream(file);
        var book = new Workbook(out, "test", "1.0")) {
      for (Path table : tables) {
        Worksheet sheet =
            book.newWorksheet(
                table.getFileName().toString().replace(".csv", "").toUpperCase(Locale.ROOT));
        sheet.value(0, 0, "A title");
        fill(sheet, table);
        if (table.equals(tables[0])) {
          change.accept(sheet);
        }
      }
    }
    return file;
  }

  private static void fill(Worksheet sheet, Path table) throws IOException {
    try (CSVParser parser = CSVFormat.DEFAULT.parse(Files.newBufferedReader(table))) {
      for (CSVRecord record : parser) {
        int row = 1 + (int) record.getRecordNumber();
        for (int cell = 0; cell < record.size(); cell++) {
          String text = record.get(cell);
          if (text.matches("-?[\\d.]+")) {
            sheet.value(row, cell + 1, Double.parseDouble(text));
          } else if (text.equals("true") || text.equals("false")) {
            sheet.value(row, cell + 1, Boolean.parseBoolean(text));
          } else if (!text.isEmpty()) {
            sheet.value(row, cell + 1, text);
          }
        }
      }
    }
  }

  private static Path[] tables(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toArray(Path[]::new);
    }
  }

  private static String objective(Object... command) throws IOException {
    return Run.of(command, QUICK).exits(0).json().get("objective");
  }

  @Test
  void aWorkbookIsAFolderOfItsSheets() throws IOException {
    for (Path example : List.of(Run.VALLEY, Run.QUOTA, Run.HARBOUR)) {
      String command = example.equals(Run.HARBOUR) ? "assign" : "solve";
      Path book = workbook("Plan 1.XLSX", sheet -> {}, tables(example));
      Path result = folder.resolve("result");
      assertThat(objective(command, book, "--out", result)).isEqualTo(objective(command, example));
      Run.of("check", book, result).exits(0);
    }
  }

  @Test
  void aSheetIsNamedAsAFileInIt() throws IOException {
    Path book = workbook("a.xlsx", sheet -> {}, tables(Run.HARBOUR));
    assertThat(objective("assign", book, book.resolve("trucks")))
        .isEqualTo(objective("assign", Run.HARBOUR, Run.HARBOUR.resolve("trucks.csv")));
    assertThat(Run.of("fit", book).exits(2).err()).contains("name one of", "'TRUCKS'");
  }

  @Test
  void aWorkbookOfOneSheetIsATable() throws IOException {
    assertThat(objective("fit", workbook("a.xlsx", sheet -> {}, Run.BIKES), "--l1", 1))
        .isEqualTo(objective("fit", Run.BIKES, "--l1", 1));
    workbook("arcs.xlsx", sheet -> {}, Run.VALLEY.resolve("arcs.csv"));
    Files.copy(Run.VALLEY.resolve("demands.csv"), folder.resolve("demands.csv"));
    assertThat(objective("solve", folder)).isEqualTo(objective("solve", Run.VALLEY));
  }

  @Test
  void aStoredNumberIsNeverInDoubtWhateverItsFormat() throws IOException {
    Consumer<Worksheet> change =
        sheet -> {
          sheet.value(3, 4, 2.125);
          sheet.style(3, 4).format("[Red]#,##0.0 \"days\"").set();
        };
    Path plan = Run.changedValley(folder.resolve("plan"), "arcs.csv", ",2,60", ",2.125,60");
    assertThat(
            objective(
                "solve", workbook("a.xlsx", change, tables(Run.VALLEY)), "--decimal", "comma"))
        .isEqualTo(objective("solve", plan));
  }

  @Test
  void aDateOrAFormulaWithNoValueIsNotTakenForACapacity() throws IOException {
    Path dated =
        workbook("a.xlsx", sheet -> sheet.style(3, 5).format("d-mmm").set(), tables(Run.VALLEY));
    assertThat(Run.of("solve", dated).exits(2).err())
        .contains("ARCS:4: the capacity is '60', a date");
    Path computed = workbook("b.xlsx", sheet -> sheet.formula(3, 5, "2*30"), tables(Run.VALLEY));
    assertThat(Run.of("solve", computed).exits(2).err()).contains("ARCS:4: ", "no stored value");
  }

  @Test
  void aDamagedWorkbookGetsOneLine() throws IOException {
    Path book = workbook("a.xlsx", sheet -> {}, tables(Run.VALLEY));
    byte[] whole = Files.readAllBytes(book);
    String expected = objective("solve", book);
    var random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      byte[] bytes =
          Arrays.copyOf(whole, trial % 5 == 0 ? 1 + random.nextInt(whole.length) : whole.length);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      Run run = Run.of("solve", Files.write(book, bytes), QUICK);
      if (run.code() == 0) {
        assertThat(run.json()).containsEntry("objective", expected);
      } else {
        assertThat(run.exits(2).err()).contains("a.xlsx").hasLineCount(1);
      }
    }
  }

  @Test
  void theLimitOnSizeHoldsForWhatAWorkbookUnpacksTo() throws IOException {
    Path book =
        workbook("a.xlsx", sheet -> sheet.value(0, 0, "x".repeat(1 << 21)), tables(Run.VALLEY));
    assertThat(Run.of("solve", book, "--size-limit", 1).exits(2).err()).contains("limit of 1 MB");
  }

  @Test
  void theLibraryPointsToTheCommandLine() throws IOException {
    Path book = workbook("a.xlsx", sheet -> {}, tables(Run.VALLEY));
    assertThatThrownBy(() -> FlowFiles.readRouting(book))
        .hasMessageContaining("only the command line");
  }
}
