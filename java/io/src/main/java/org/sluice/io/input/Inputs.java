package org.sluice.io.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.table.RowSource;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Compression;
import org.sluice.io.text.Lines;
import org.sluice.io.text.Quotes;
import org.sluice.io.text.Text;

/**
 * Opens the files of one instance under its options. A workbook counts as a folder whose tables are
 * its sheets, so {@code plan.xlsx/arcs} names one.
 */
public final class Inputs {
  private static final List<String> TABLE_EXTENSIONS = List.of(".csv", ".tsv", ".txt", ".xlsx");
  private static final List<String> WORKBOOK_EXTENSIONS = List.of(".xlsx", ".xlsm");

  private final ReadOptions options;
  private final @Nullable InputStream standardInput;
  private final @Nullable Workbooks workbooks;
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean isStandardInputTaken;

  /** The library's: no workbooks, and {@code -} is a name like any other. */
  public Inputs(ReadOptions options) {
    this(options, null, null);
  }

  public Inputs(
      ReadOptions options, @Nullable InputStream standardInput, @Nullable Workbooks workbooks) {
    this.options = options;
    this.standardInput = standardInput;
    this.workbooks = workbooks;
  }

  public ReadOptions options() {
    return options;
  }

  public Text text(Path file) throws IOException {
    if (standardInput == null || !file.toString().equals("-")) {
      return Text.open(file, options);
    }
    Path name = Path.of("standard input");
    if (isStandardInputTaken) {
      throw new FileFormatException(name, "this can stand for only one file; name the others");
    }
    isStandardInputTaken = true;
    return Text.of(name, standardInput, options);
  }

  public Lines lines(Path file) throws IOException {
    return lines(text(file));
  }

  /** Takes over some text. */
  public Lines lines(Text text) {
    return new Lines(text, warnings::add);
  }

  /** What is doubtful about the files that have been read. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Opens delimited text, a sheet, or a workbook that has only one. */
  public TableCursor table(Path file) throws IOException {
    if (!isSheet(file)) {
      return TableCursor.of(text(file));
    }
    Path workbook = isWorkbook(file) ? file : requireNonNull(file.getParent());
    List<String> sheets = workbooks(workbook).sheets(workbook);
    for (String sheet : sheets) {
      if (isWorkbook(file) ? sheets.size() == 1 : isNamed(sheet, nameOf(file))) {
        RowSource rows = workbooks(workbook).rows(workbook, sheet);
        return TableCursor.of(file, rows, options);
      }
    }
    throw new FileFormatException(
        file,
        "name one of the workbook's sheets, as in %s; they are %s"
            .formatted(workbook + "/SHEET", sheets.stream().map(Quotes::of).toList()));
  }

  /** Whether a path names a workbook, or a sheet in one. */
  public static boolean isSheet(Path file) {
    return isWorkbook(file) || (file.getParent() != null && isWorkbook(file.getParent()));
  }

  /** Whether a path holds tables: it is a folder or a workbook. */
  public static boolean isFolder(Path path) {
    return Files.isDirectory(path) || isWorkbook(path);
  }

  private static boolean isWorkbook(Path path) {
    return Compression.ofName(path) == Compression.NONE
        && WORKBOOK_EXTENSIONS.contains(Compression.formatExtension(path))
        && Files.isRegularFile(path);
  }

  /** What a message calls a table, given as {@code arcs.csv}, of a folder or workbook. */
  public static String describe(Path folder, String table) {
    return isWorkbook(folder) ? "sheet named " + stem(table) : table;
  }

  /**
   * Finds a table, given as {@code arcs.csv}, in any letter case, compression and kind of file.
   *
   * @throws FileFormatException if there are two, of which one may be out of date
   */
  public @Nullable Path find(Path folder, String table) throws IOException {
    List<String> found = new ArrayList<>();
    if (isWorkbook(folder)) {
      for (String sheet : workbooks(folder).sheets(folder)) {
        if (isNamed(sheet, stem(table)) || isNamed(sheet, table)) {
          found.add(sheet.strip());
        }
      }
    } else {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
        for (Path file : files) {
          String extension = Compression.formatExtension(file);
          if (TABLE_EXTENSIONS.contains(extension)
              && isNamed(
                  nameOf(file), stem(table) + extension + Compression.ofName(file).extension())) {
            found.add(nameOf(file));
          }
        }
      }
    }
    if (found.size() > 1) {
      Collections.sort(found);
      throw new FileFormatException(
          folder, "both " + found.get(0) + " and " + found.get(1) + " are here; remove one");
    }
    return found.isEmpty() ? null : folder.resolve(found.get(0));
  }

  private static boolean isNamed(String name, String wanted) {
    return name.strip().equalsIgnoreCase(wanted.strip());
  }

  private static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String stem(String table) {
    return table.substring(0, table.lastIndexOf('.'));
  }

  private Workbooks workbooks(Path workbook) throws FileFormatException {
    if (workbooks == null) {
      throw new FileFormatException(
          workbook, "only the command line reads workbooks; save the sheets as CSV");
    }
    return workbooks;
  }
}
