package org.sluice.block.general;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.block.basis.NetworkRows;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.block.model.Verdict;
import org.sluice.block.presolve.Scaling;
import org.sluice.internal.DisjointSets;
import org.sluice.internal.DoubleList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * Gives each connected part of a model's network a unit of its own, and each other row one. A
 * network stays one, and nothing is rounded.
 */
final class NetworkUnits {
  /** Units are powers of two to this, so that data of ordinary size keep theirs. */
  private static final int STEP = 8;

  private static final double HUGE_ENTRY = 0x1p8;

  private static final double ENDS_PER_COLUMN = 1.5;

  final Model scaled;
  private final Model model;

  /** The factors of the rows, and the units of the columns. */
  private final double[] row;

  private final double[] column;

  NetworkUnits(Model model) {
    this.model = model;
    StoredMatrix a = model.matrix();
    double[] network = NetworkRows.find(model, any -> true);
    if (!isMostlyArcs(a, network)) {
      var general = new Scaling(model);
      row = general.row;
      column = general.column;
      scaled = scaled();
      return;
    }
    var parts = new DisjointSets(a.rows + a.columns);
    int[] columnOf = Matrices.columnsOfEntries(a);
    for (int place = 0; place < columnOf.length; place++) {
      if (network[a.index[place]] != 0) {
        parts.unite(a.index[place], a.rows + columnOf[place]);
      }
    }
    double[] largest = largestSupplies(model, network, parts);
    column =
        IntStream.range(0, a.columns)
            .mapToDouble(j -> unit(largest[parts.find(a.rows + j)]))
            .toArray();
    double[] entry = new double[a.rows];
    for (int place = 0; place < columnOf.length; place++) {
      entry[a.index[place]] =
          Math.max(entry[a.index[place]], Math.abs(a.value[place]) * column[columnOf[place]]);
    }
    row =
        IntStream.range(0, a.rows)
            .mapToDouble(
                i -> 1 / (network[i] == 0 ? unitOfLink(i, entry[i]) : unit(largest[parts.find(i)])))
            .toArray();
    scaled = scaled();
  }

  /**
   * Returns, by the member that stands for a part, its largest supply. The parts hold the rows and
   * then the columns.
   */
  private static double[] largestSupplies(Model model, double[] network, DisjointSets parts) {
    StoredMatrix a = model.matrix();
    double[] supplies = Vectors.products(model.rows().nearestToZero(), network);
    double[] largest = new double[a.rows + a.columns];
    for (int i = 0; i < a.rows; i++) {
      largest[parts.find(i)] = Math.max(largest[parts.find(i)], Math.abs(supplies[i]));
    }
    double[] otherwise =
        DoubleList.filled(
            largest.length, Vectors.largestMagnitude(largest)); // For a part with no supplies.
    for (int j = 0; j < a.columns; j++) {
      int part = parts.find(a.rows + j);
      double range = model.columns().upper[j] - model.columns().lower[j];
      otherwise[part] = range > 0 ? Math.min(range, otherwise[part]) : otherwise[part];
    }
    Arrays.setAll(largest, part -> largest[part] > 0 ? largest[part] : otherwise[part]);
    return largest;
  }

  /** Otherwise the model gets the scaling of the interior point. */
  private static boolean isMostlyArcs(StoredMatrix a, double[] network) {
    return Arrays.stream(a.index).filter(i -> network[i] != 0).count()
        >= ENDS_PER_COLUMN * IntStream.range(0, a.columns).filter(j -> a.entries(j) > 0).count();
  }

  private Model scaled() {
    return new Model(
        model.costs().scaled(column),
        Matrices.scaled(model.matrix(), row, column),
        model.rows().times(row),
        model.columns().times(Arrays.stream(column).map(size -> 1 / size).toArray()));
  }

  /**
   * A unit above the row's limit would loosen its tolerance, so that is taken only against huge
   * entries.
   */
  private double unitOfLink(int i, double entry) {
    double limit = Math.min(Math.abs(model.rows().lower[i]), Math.abs(model.rows().upper[i]));
    return unit(Math.min(entry, Math.max(Math.max(1, limit), entry / HUGE_ENTRY)));
  }

  private static double unit(double size) {
    return size == 0 ? 1 : Math.scalb(1.0, Math.getExponent(size) / STEP * STEP);
  }

  double[] scale(double[] duals) {
    return IntStream.range(0, row.length).mapToDouble(i -> duals[i] / row[i]).toArray();
  }

  Verdict restore(Verdict found) {
    return Verdict.of(
        found.status, model, Vectors.products(found.x, column), Vectors.products(found.y, row));
  }
}
