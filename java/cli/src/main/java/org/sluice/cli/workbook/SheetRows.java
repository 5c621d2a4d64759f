package org.sluice.cli.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;
import org.sluice.io.table.Row;
import org.sluice.io.table.Row.Kind;
import org.sluice.io.table.RowSource;
import org.sluice.io.text.Decimals;

/**
 * The rows of a sheet, hidden ones too, with the values that are stored and not as they are shown.
 */
final class SheetRows implements RowSource {
  /** What a number format shows as it is: quoted or escaped text, colours and currencies. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]");

  private static final Pattern DATE_PART = Pattern.compile("(?i)[dmyhs]");

  /** How a workbook spells a character that XML can't hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final Path file;
  private final ReadableWorkbook book;
  private final boolean awaitsCalculation;
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private final Map<String, Boolean> isDateByFormat = new HashMap<>();

  /** Takes over the workbook. */
  SheetRows(Path file, ReadableWorkbook book, String sheet, boolean awaitsCalculation)
      throws IOException {
    this.file = file;
    this.book = book;
    this.awaitsCalculation = awaitsCalculation;
    rows = book.findSheet(sheet).orElseThrow().openStream().iterator();
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!rows.hasNext()) {
        return null;
      }
      var row = rows.next();
      String[] texts = new String[row.getCellCount()];
      Kind[] kinds = new Kind[texts.length];
      for (int column = 0; column < texts.length; column++) {
        Cell cell = row.getCell(column);
        kinds[column] = cell == null ? Kind.TEXT : kind(cell);
        texts[column] = cell == null ? "" : text(cell, kinds[column]);
      }
      return new Row(row.getRowNum(), texts, kinds);
    } catch (RuntimeException e) {
      throw XlsxWorkbooks.unreadable(file, e);
    }
  }

  private Kind kind(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return Kind.ERROR;
    }
    if (cell.getFormula() != null
        && (awaitsCalculation ? isPlaceholder(cell) : cell.getRawValue() == null)) {
      return Kind.UNCOMPUTED;
    }
    if (cell.getValue() instanceof BigDecimal) {
      return isDate(cell) ? Kind.DATE : Kind.NUMBER;
    }
    boolean failed =
        cell.getFormula() != null
            && cell.getValue() instanceof String text
            && text.matches("#[A-Z/0]+[!?]|#N/A");
    return failed ? Kind.ERROR : Kind.TEXT;
  }

  /** Programs that write formulas store no result, or 0. */
  private static boolean isPlaceholder(Cell cell) {
    return cell.getValue() == null || "0".equals(cell.getRawValue());
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    if (format == null) {
      // The built-in dates of Chinese, Japanese, Korean and Thai, which the library does not list.
      return id != null
          && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81));
    }
    return isDateByFormat.computeIfAbsent(
        format, code -> DATE_PART.matcher(LITERAL.matcher(code).replaceAll("")).find());
  }

  private static String text(Cell cell, Kind kind) {
    if (kind == Kind.UNCOMPUTED) {
      return "=" + cell.getFormula();
    }
    if (cell.getValue() instanceof BigDecimal number) {
      // A whole number may be an id with more digits than a double has.
      return number.scale() == 0 ? number.toString() : Decimals.format(number.doubleValue());
    }
    Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
    String text = value == null ? "" : value.toString();
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  @Override
  public void close() throws IOException {
    book.close();
  }
}
