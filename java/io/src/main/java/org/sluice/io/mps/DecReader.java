package org.sluice.io.mps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.block.QuadraticProgram;
import org.sluice.internal.IntList;
import org.sluice.io.FileFormatException;
import org.sluice.io.input.Inputs;
import org.sluice.io.text.Limits;
import org.sluice.io.text.Lines;
import org.sluice.io.text.NameTable;

/** Reads the blocks of a program from a {@code .dec} file, in the format of GCG. */
public final class DecReader {
  private enum Expecting {
    KEYWORD,
    PRESOLVED,
    NBLOCKS,
    DEFAULT,
    BLOCK_NUMBER,
    ROWS,
    VARIABLES
  }

  private static final int UNLISTED = -2;

  private final Lines line;
  private final NameTable names = new NameTable();
  private final int[] blockOfRow;
  private Expecting expecting = Expecting.KEYWORD;
  private int blocks = -1;
  private int block;

  private DecReader(Lines line, QuadraticProgram program) {
    this.line = line;
    blockOfRow = IntList.filled(program.rows(), UNLISTED);
    IntStream.range(0, program.rows()).mapToObj(program::rowName).forEach(names::add);
  }

  /**
   * Rows that the file does not list are linking rows. Columns follow their rows, whatever it says
   * of them.
   */
  public static QuadraticProgram read(Inputs inputs, Path file, QuadraticProgram program)
      throws IOException {
    try (Lines lines = inputs.lines(file)) {
      var reader = new DecReader(lines, program);
      while (lines.next()) {
        reader.readLine();
      }
      if (Arrays.stream(reader.blockOfRow).allMatch(block -> block < 0)) {
        throw new FileFormatException(file, "no BLOCK section lists a row");
      }
      return program.withBlocks(
          Arrays.stream(reader.blockOfRow)
              .map(block -> Math.max(block, QuadraticProgram.LINKING))
              .toArray());
    } catch (IllegalArgumentException joined) {
      throw new FileFormatException(file, String.valueOf(joined.getMessage()));
    }
  }

  private void readLine() throws FileFormatException {
    if (expecting == Expecting.ROWS && line.count() > 1 && joinsToAName()) {
      return;
    }
    for (int token = 0; token < line.count() && line.firstByte(token) != '\\'; token++) {
      if (!readKeyword(token)) {
        readValue(token);
      }
    }
  }

  /** Fixed MPS allows blanks in a name. */
  private boolean joinsToAName() throws FileFormatException {
    if (line.find(0, names) != NameTable.NONE || line.firstByte(0) == '\\' || keyword(0) != null) {
      return false;
    }
    line.joinFrom(0);
    readRow(0);
    return true;
  }

  private @Nullable Expecting keyword(int token) {
    return switch (line.text(token).toUpperCase(Locale.ROOT)) {
      case "PRESOLVED" -> Expecting.PRESOLVED;
      case "NBLOCKS" -> Expecting.NBLOCKS;
      case "CONSDEFAULTMASTER" -> Expecting.DEFAULT;
      case "BLOCK", "BLOCKCONS", "BLOCKCONSS" -> Expecting.BLOCK_NUMBER;
      case "MASTERCONS", "MASTERCONSS" -> Expecting.ROWS;
      case "BLOCKVAR", "BLOCKVARS", "MASTERVAR", "MASTERVARS", "LINKINGVAR", "LINKINGVARS" ->
          Expecting.VARIABLES;
      default -> null;
    };
  }

  private boolean readKeyword(int token) {
    Expecting next = keyword(token);
    if (next != null) {
      expecting = next;
      block = QuadraticProgram.LINKING;
    }
    return next != null;
  }

  private void readValue(int token) throws FileFormatException {
    switch (expecting) {
      case KEYWORD ->
          throw line.error(
              "expected PRESOLVED, NBLOCKS, BLOCK or MASTERCONSS, found " + line.quoted(token));
      case PRESOLVED -> {
        if (line.integer(token, "PRESOLVED", 0, 1) == 1) {
          throw line.error(
              "these are the blocks of a presolved problem; write those of the original");
        }
      }
      case NBLOCKS -> blocks = line.integer(token, "NBLOCKS", 1, Limits.COUNT);
      case DEFAULT -> line.integer(token, "CONSDEFAULTMASTER", 0, 1);
      case BLOCK_NUMBER -> {
        if (blocks < 0) {
          throw line.error("NBLOCKS must come before the first BLOCK");
        }
        block = line.integer(token, "the block", 0, blocks); // Some writers count from 0.
      }
      case ROWS -> readRow(token);
      case VARIABLES -> {}
    }
    expecting =
        switch (expecting) {
          case BLOCK_NUMBER, ROWS -> Expecting.ROWS;
          case VARIABLES -> Expecting.VARIABLES;
          default -> Expecting.KEYWORD;
        };
  }

  private void readRow(int token) throws FileFormatException {
    int row = line.find(token, names);
    if (row == NameTable.NONE) {
      throw line.error("the program has no row " + line.quoted(token));
    }
    if (blockOfRow[row] != UNLISTED) {
      throw line.error("row " + line.quoted(token) + " is listed twice");
    }
    blockOfRow[row] = block;
  }
}
