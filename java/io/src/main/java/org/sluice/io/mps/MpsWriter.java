package org.sluice.io.mps;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.StagedFile;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Writes MPS that reads both as free and, where names have at most eight characters, as fixed. Each
 * line has one value, at its end, so that it can run over its field to full precision.
 */
public final class MpsWriter {
  private static final int NAME_WIDTH = 8;

  private final LinearProgram program;
  private final Path file;
  private final Writer out;
  private String pendingHeader = "";

  private MpsWriter(LinearProgram program, Path file, Writer out) {
    this.program = program;
    this.file = file;
    this.out = out;
  }

  public static void write(LinearProgram program, Path file) throws IOException {
    try (StagedFile staged = new StagedFile(file)) {
      new MpsWriter(program, file, staged.writer()).write();
      staged.commit();
    }
  }

  private void write() throws IOException {
    out.write(("NAME          " + program.name()).stripTrailing() + "\n");
    if (program.maximize()) {
      out.write("OBJSENSE\n    MAX\n");
    }
    writeRows();
    writeColumns();
    writeRightSides();
    writeRanges();
    writeBounds();
    writeQuadratic();
    out.write("ENDATA\n");
  }

  private void writeRows() throws IOException {
    out.write("ROWS\n");
    int objective = program.rows().objective();
    if (objective >= 0) {
      out.write(" N  " + program.rowName(objective) + "\n");
    }
    for (int row = 0; row < program.rowCount(); row++) {
      if (row != objective) {
        out.write(" " + typeOf(row) + "  " + program.rowName(row) + "\n");
      }
    }
  }

  private char typeOf(int row) {
    double lower = program.rows().lower()[row];
    double upper = program.rows().upper()[row];
    if (lower == upper) {
      return 'E';
    }
    if (upper == POSITIVE_INFINITY) {
      return lower == NEGATIVE_INFINITY ? 'N' : 'G';
    }
    // A range is stated from the side from which the other comes back exactly.
    return lower == NEGATIVE_INFINITY || upper - (upper - lower) == lower ? 'L' : 'G';
  }

  private void writeColumns() throws IOException {
    out.write("COLUMNS\n");
    for (int column = 0; column < program.columnCount(); column++) {
      String name = program.columnName(column);
      int start = program.columnStart()[column];
      int end = program.columnStart()[column + 1];
      double cost = program.columns().cost()[column];
      if (cost != 0 || start == end) {
        line("", name, program.rowName(Math.max(0, program.rows().objective())), cost);
      }
      for (int entry = start; entry < end; entry++) {
        line("", name, program.rowName(program.entryRow()[entry]), program.entryValue()[entry]);
      }
    }
  }

  private void writeRightSides() throws IOException {
    out.write("RHS\n");
    if (program.constantCost() != 0) {
      limit("", "RHS", program.rowName(program.rows().objective()), -program.constantCost());
    }
    for (int row = 0; row < program.rowCount(); row++) {
      double side = typeOf(row) == 'L' ? program.rows().upper()[row] : program.rows().lower()[row];
      if (side != 0 && Double.isFinite(side)) {
        limit("", "RHS", program.rowName(row), side);
      }
    }
  }

  private void writeRanges() throws IOException {
    pendingHeader = "RANGES\n";
    for (int row = 0; row < program.rowCount(); row++) {
      double range = program.rows().upper()[row] - program.rows().lower()[row];
      if (range != 0 && Double.isFinite(range)) {
        limit("", "RANGE", program.rowName(row), range);
      }
    }
  }

  private void writeBounds() throws IOException {
    pendingHeader = "BOUNDS\n";
    for (int column = 0; column < program.columnCount(); column++) {
      double lower = program.columns().lower()[column];
      double upper = program.columns().upper()[column];
      String name = program.columnName(column);
      if (lower == upper) {
        limit("FX", "BOUND", name, lower);
        continue;
      }
      if (lower == NEGATIVE_INFINITY) {
        start(upper == POSITIVE_INFINITY ? "FR" : "MI", "BOUND");
        out.write(name + "\n");
      } else if (lower != 0 || upper < 0) {
        limit("LO", "BOUND", name, lower);
      }
      if (upper < POSITIVE_INFINITY) {
        limit("UP", "BOUND", name, upper);
      }
    }
  }

  private void writeQuadratic() throws IOException {
    pendingHeader = "QUADOBJ\n";
    for (int column = 0; column < program.columnCount(); column++) {
      double quadratic = program.columns().quadratic()[column];
      if (quadratic != 0) {
        line("", program.columnName(column), program.columnName(column), quadratic);
      }
      StoredMatrix cross = program.columns().cross();
      for (int place = cross.start[column]; place < cross.start[column + 1]; place++) {
        if (cross.index[place] > column) {
          line(
              "",
              program.columnName(column),
              program.columnName(cross.index[place]),
              cross.value[place]);
        }
      }
    }
  }

  private void limit(String type, String vector, String name, double value) throws IOException {
    if (Math.abs(value) >= MpsReader.INFINITY) {
      throw new FileFormatException(
          file, "MPS takes 1e30 and more for infinity, so it cannot hold the limit " + value);
    }
    line(type, vector, name, value);
  }

  private void line(String type, String first, String second, double value) throws IOException {
    start(type, first);
    field(second);
    out.write(Decimals.format(value));
    out.write('\n');
  }

  private void start(String type, String first) throws IOException {
    out.write(pendingHeader);
    pendingHeader = "";
    out.write(type.isEmpty() ? "    " : " " + type + " ");
    field(first);
  }

  private void field(String name) throws IOException {
    out.write(name);
    out.write("          ", 0, Math.max(0, NAME_WIDTH - name.length()) + 2);
  }
}
