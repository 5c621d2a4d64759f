package org.sluice.io.mps;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sluice.io.FileFormatException;
import org.sluice.io.ReadOptions;
import org.sluice.io.text.Lines;
import org.sluice.io.text.NameTable;

/** Reads fixed or free MPS, and QPS, in one pass. */
public final class MpsReader {
  /** By convention, a bound or right-hand side of this size is no limit at all. */
  static final double INFINITY = 1e30;

  private final Lines line;
  private final ReadOptions options;
  private final FixedFields fields;
  private final RowSections rows;
  private final MatrixSection matrix;
  private final Set<Section> seen = EnumSet.noneOf(Section.class);
  private @Nullable ColumnSections columns;
  private Section section = Section.NAME;
  private String name = "";
  private boolean maximize;
  private boolean senseStated;

  private MpsReader(Lines line, ReadOptions options) {
    this.line = line;
    this.options = options;
    fields = new FixedFields(options.mpsLayout());
    rows = new RowSections(line);
    matrix = new MatrixSection(line, rows);
  }

  /** Whether a file that starts with this line is MPS. */
  public static boolean startsWith(Lines line) {
    return line.firstByte(0) == '*' || Section.openedBy(line, Section.NAME) != null;
  }

  public static LinearProgram read(Lines lines, ReadOptions options) throws IOException {
    return new MpsReader(lines, options).read();
  }

  private LinearProgram read() throws IOException {
    while (section != Section.ENDATA) {
      if (!line.next()) {
        throw line.error("the file ends in " + section + " with no ENDATA, so it may be cut short");
      }
      readLine();
    }
    // Reading on also verifies the checksum of a compressed file.
    while (line.next()) {
      if (Section.openedBy(line, Section.NAME) != null) {
        throw line.error("section " + line.quoted(0) + " follows ENDATA, which must come last");
      }
    }
    matrix.starts.add(matrix.entryRows.size());
    return new LinearProgram(
        name,
        maximize,
        rows.constant(),
        rows.build(),
        columns().build(matrix.costs.toArray()),
        matrix.starts.toArray(),
        matrix.entryRows.toArray(),
        matrix.entryValues.toArray());
  }

  private void readLine() throws FileFormatException {
    if (line.startOf(0) == 0 || line.count() == 1 || section == Section.NAME) {
      if (readHeaderOrComment()) {
        return;
      }
    }
    dropTrailingComment();
    if (section == Section.COLUMNS && line.count() >= 3 && readMarker()) {
      return;
    }
    fields.apply(line, section);
    switch (section) {
      case OBJSENSE -> readSense(0);
      case OBJNAME -> rows.nameObjective(rest(0));
      case ROWS -> rows.readRow();
      case COLUMNS -> matrix.readEntries();
      case RHS -> rows.readRightSides();
      case RANGES -> rows.readRanges();
      case BOUNDS -> columns().readBound();
      case QUADOBJ, QMATRIX, QSECTION -> columns().readQuadratic(section);
      case NAME, ENDATA -> throw line.error("expected ROWS, found " + line.quoted(0));
    }
  }

  private boolean readHeaderOrComment() throws FileFormatException {
    if (line.firstByte(0) == '*') {
      // PuLP states the sense in a comment only.
      maximize |= !senseStated && line.is(0, "*SENSE:MAXIMIZE");
      return true;
    }
    Section opened = Section.openedBy(line, section);
    if (opened != null) {
      open(opened);
      return true;
    }
    boolean takesOneWord = section == Section.OBJSENSE || section == Section.OBJNAME;
    boolean likeHeader = line.count() == 1 || line.is(0, "QCMATRIX");
    if (line.startOf(0) == 0 && likeHeader && !takesOneWord) {
      throw line.error(
          "section %s is not one that Sluice reads: NAME, OBJSENSE, OBJNAME, ROWS, COLUMNS, RHS,"
                  .formatted(line.quoted(0))
              + " RANGES, BOUNDS, QUADOBJ, QMATRIX, QSECTION, ENDATA");
    }
    return false;
  }

  private void open(Section next) throws FileFormatException {
    if (section == Section.OBJSENSE && !senseStated) {
      throw line.error("OBJSENSE must be followed by MIN or MAX");
    }
    if (!seen.add(next)) {
      throw line.error("a second " + next + " section; each may appear once");
    }
    Section needed = next == Section.COLUMNS ? Section.ROWS : Section.COLUMNS;
    if (next.compareTo(Section.ROWS) > 0 && !seen.contains(needed)) {
      throw line.error("expected " + needed + " before " + next);
    }
    if (next == Section.OBJNAME && seen.contains(Section.ROWS)) {
      throw line.error("OBJNAME must come before ROWS");
    }
    section = next;
    if (next == Section.COLUMNS) {
      rows.endRows();
      matrix.begin();
    } else if (line.count() > 1) {
      switch (next) {
        case OBJSENSE -> readSense(1);
        case OBJNAME -> rows.nameObjective(rest(1));
        case QSECTION -> {
          if (rows.row(1) != rows.objective()) {
            throw line.error(
                "row " + line.quoted(1) + " has quadratic terms, but only the objective may");
          }
        }
        default -> name = rest(1);
      }
    }
  }

  private void readSense(int token) throws FileFormatException {
    if (senseStated || line.count() > token + 1) {
      throw line.error("OBJSENSE takes one word, MIN or MAX");
    }
    senseStated = true;
    maximize =
        switch (line.text(token).toUpperCase(Locale.ROOT)) {
          case "MAX", "MAXIMIZE", "MAXIMISE", "MAXIMUM" -> true;
          case "MIN", "MINIMIZE", "MINIMISE", "MINIMUM" -> false;
          default ->
              throw line.error("the sense is " + line.quoted(token) + ", but must be MIN or MAX");
        };
  }

  private boolean readMarker() throws FileFormatException {
    int last = line.count() - 1;
    if (line.firstByte(last - 1) != '\'' || !line.is(last - 1, "'MARKER'")) {
      return false;
    }
    if (!line.is(last, "'INTORG'") && !line.is(last, "'INTEND'")) {
      throw line.error("the marker is " + line.text(last) + ", but must be 'INTORG' or 'INTEND'");
    }
    if (!options.relaxIntegers()) {
      throw integersRefused(line, "this marker makes columns integer");
    }
    return true;
  }

  /** A dollar sign after the data starts a comment, unless it starts a name. */
  private void dropTrailingComment() {
    for (int token = 2; token < line.count(); token++) {
      if (line.firstByte(token) == '$'
          && line.find(token, rows.names()) == NameTable.NONE
          && line.find(token, matrix.names) == NameTable.NONE) {
        line.keepFirst(token);
      }
    }
  }

  private String rest(int token) {
    line.joinFrom(token);
    return line.text(token);
  }

  private ColumnSections columns() {
    if (columns == null) {
      columns = new ColumnSections(line, matrix.names, options.relaxIntegers());
    }
    return columns;
  }

  static double withInfinity(double limit) {
    return Math.abs(limit) >= INFINITY ? limit * Double.POSITIVE_INFINITY : limit;
  }

  static FileFormatException integersRefused(Lines line, String fact) {
    return line.error(
        fact + ", and Sluice solves continuous problems; give --relax to solve the relaxation");
  }
}
