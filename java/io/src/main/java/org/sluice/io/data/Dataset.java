package org.sluice.io.data;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sluice.composite.fit.Regression;
import org.sluice.io.FileFormatException;
import org.sluice.io.input.Inputs;
import org.sluice.io.table.TableCursor;
import org.sluice.io.text.Text;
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
   * Reads LIBSVM or a table, as the first lines tell.
   *
   * @param target a table column's name or number from 1, or null for the default
   */
  public static Dataset read(Inputs inputs, Path file, @Nullable String target) throws IOException {
    if (Inputs.isSheet(file)) {
      try (TableCursor table = inputs.table(file)) {
        return TableReader.read(table, target);
      }
    }
    try (Text text = inputs.text(file)) {
      if (!LibsvmReader.startsWith(text.head())) {
        return TableReader.read(TableCursor.of(text), target);
      }
      if (target != null) {
        throw new FileFormatException(
            text.file(), "a LIBSVM file's target is its first column, and can't be chosen");
      }
      return LibsvmReader.read(inputs.lines(text));
    }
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
