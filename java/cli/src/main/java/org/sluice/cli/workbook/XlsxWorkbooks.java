package org.sluice.cli.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        for (byte[] block = in.readNBytes(BLOCK_BYTES);
            block.length > 0;
            block = in.readNBytes(BLOCK_BYTES)) {
          content += block.length;
          Limits.requireSize(workbook, stored, content, options);
          awaitsCalculation |=
              part.getName().endsWith("workbook.xml")
                  && new String(block, UTF_8).contains("fullCalcOnLoad=\"1\"");
        }
        if (in.getChecksum().getValue() != part.getCrc()) {
          throw new ZipException("a wrong checksum in " + part.getName());
        }
      }
    }
    return new Survey(zip.getEntry("xl/styles.xml") != null, awaitsCalculation);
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
