package org.sluice.cli.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.input.Workbooks;
import org.sluice.io.table.RowSource;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Quotes;

/** Opens .xlsx files. Each is first unpacked once to nowhere, to test its size and checksums. */
public final class XlsxWorkbooks implements Workbooks {
  private static final int BLOCK_BYTES = 1 << 16;

  /** Longer than anything that is looked for across two blocks. */
  private static final int OVERLAP = 32;

  /** Columns have at most three letters. The library would make room for any. */
  private static final Pattern FAR_COLUMN = Pattern.compile(" r=[\"'][A-Za-z]{4}");

  /**
   * What that first pass learns.
   *
   * @param awaitsCalculation whether a program wrote the workbook and left its formulas to Excel
   */
  private record Survey(boolean hasStyles, boolean awaitsCalculation) {}

  private final ReadOptions options;
  private final Map<Path, Survey> surveys = new HashMap<>();

  public XlsxWorkbooks(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<String> sheets(Path workbook) throws IOException {
    try (ReadableWorkbook book = open(workbook)) {
      return book.getSheets().map(Sheet::getName).filter(Objects::nonNull).toList();
    }
  }

  @Override
  public RowSource rows(Path workbook, String sheet) throws IOException {
    ReadableWorkbook book = open(workbook);
    try {
      return new SheetRows(workbook, book, sheet, survey(workbook).awaitsCalculation);
    } catch (IOException | RuntimeException e) {
      book.close();
      throw unreadable(workbook, e);
    }
  }

  private ReadableWorkbook open(Path workbook) throws IOException {
    try {
      var reading =
          new ReadingOptions(survey(workbook).hasStyles, /* cellInErrorIfParseError= */ true);
      return new ReadableWorkbook(workbook.toFile(), reading);
    } catch (IOException | RuntimeException e) {
      throw unreadable(workbook, e);
    }
  }

  private Survey survey(Path workbook) throws IOException {
    Survey survey = surveys.get(workbook);
    if (survey == null) {
      try (var zip = new ZipFile(workbook.toFile())) {
        survey = survey(workbook, zip);
      }
      surveys.put(workbook, survey);
    }
    return survey;
  }

  private Survey survey(Path workbook, ZipFile zip) throws IOException {
    long stored = Files.size(workbook);
    long content = 0;
    boolean awaitsCalculation = false;
    for (ZipEntry part : Collections.list(zip.entries())) {
      try (var in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
        String tail = "";
        for (byte[] block = in.readNBytes(BLOCK_BYTES);
            block.length > 0;
            block = in.readNBytes(BLOCK_BYTES)) {
          content += block.length;
          Limits.requireSize(workbook, stored, content, options);
          String text = tail + new String(block, ISO_8859_1);
          requireReadable(workbook, part.getName(), text);
          awaitsCalculation |=
              part.getName().endsWith("workbook.xml") && text.contains("fullCalcOnLoad=\"1\"");
          tail = text.substring(Math.max(0, text.length() - OVERLAP));
        }
        if (in.getChecksum().getValue() != part.getCrc()) {
          throw new ZipException("a wrong checksum in " + part.getName());
        }
      }
    }
    return new Survey(zip.getEntry("xl/styles.xml") != null, awaitsCalculation);
  }

  private static void requireReadable(Path workbook, String part, String text) throws IOException {
    if (part.endsWith("workbook.xml") && text.contains("purl.oclc.org/ooxml")) {
      throw new FileFormatException(
          workbook, "this is Strict Open XML; save it as a plain Excel workbook");
    }
    if (part.contains("worksheets/") && FAR_COLUMN.matcher(text).find()) {
      throw new ZipException("a cell lies past the last column");
    }
  }

  /** The library tells of a damaged file by exceptions of many kinds. */
  static FileFormatException unreadable(Path workbook, Exception cause) {
    if (cause instanceof FileFormatException explained) {
      return explained;
    }
    String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    var failure =
        new FileFormatException(
            workbook,
            "this is damaged, has a password or is no .xlsx workbook ("
                + Quotes.of(detail)
                + "); save it again as one");
    failure.initCause(cause);
    return failure;
  }
}
