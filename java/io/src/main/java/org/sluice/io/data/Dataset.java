package org.sluice.io.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sluice.composite.fit.Regression;
import org.sluice.io.FileFormatException;
import org.sluice.io.text.Lines;
import org.sluice.linalg.LinearOperator;

/** Rows of features, each with its target. */
public final class Dataset {
  public final LinearOperator features;
  public final IntFunction<String> featureNames;

  private final Path file;
  private final Targets targets;

  Dataset(Path file, LinearOperator features, IntFunction<String> featureNames, Targets targets) {
    this.file = file;
    this.features = features;
    this.featureNames = featureNames;
    this.targets = targets;
  }

  /**
   * Reads LIBSVM or CSV, as the first line of data tells.
   *
   * @param target a CSV column's name or number from 1, or null for the default
   */
  public static Dataset read(Path file, @Nullable String target) throws IOException {
    try (Lines lines = Lines.open(file)) {
      boolean hasLine = lines.next();
      while (hasLine && lines.firstByte(0) == '#' && !isTable(lines)) {
        hasLine = lines.next();
      }
      if (!hasLine) {
        throw new FileFormatException(file, "the file holds no data");
      }
      if (isTable(lines)) {
        return TableReader.read(file, target);
      }
      if (target != null) {
        throw new FileFormatException(
            file, "a LIBSVM file's target is its first column, and can't be chosen");
      }
      lines.hold();
      return LibsvmReader.read(lines);
    }
  }

  /** LIBSVM's lines have commas only in comments, or between several labels. */
  private static boolean isTable(Lines lines) {
    if (lines.firstByte(0) == '#'
        || (lines.count() > 1 && lines.text(1).matches("(qid|[-+]?\\d+):.*"))) {
      return false;
    }
    String first = lines.text(0);
    return first.contains(",")
        || first.contains(";")
        || (lines.count() > 1 && lines.firstByte(1) != '#');
  }

  public Regression leastSquares() throws FileFormatException {
    return Regression.leastSquares(features, targets.numbers(file));
  }

  public Regression logistic() throws FileFormatException {
    return Regression.logistic(features, targets.labels(file));
  }

  /** The sizes, and how the targets are read, for people to read. */
  public String describe(boolean hasLabels) {
    String sizes =
        features.rows()
            + (features.rows() == 1 ? " row, " : " rows, ")
            + features.columns()
            + (features.columns() == 1 ? " feature" : " features");
    return sizes + targets.describe(hasLabels);
  }
}
