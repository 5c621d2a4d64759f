package org.sluice.block.basis;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.block.model.Model;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;

/**
 * A model's rows as <i>nodes</i> and <i>links</i>, scaled. The variables are its columns, and then
 * a <i>logical</i> for the activity of each node and each link. So all right-hand sides are 0. Each
 * variable is an arc, with 1 in the row of its tail and -1 in that of its head. The root, which has
 * no row, stands for a missing end. Duals are by node, then 0 for the root, and then by link.
 */
public final class NetworkForm {
  public final int columns;
  public final int variables;

  /** It is also the number of the root. */
  public final int nodes;

  public final int links;
  public final int[] tail;
  public final int[] head;
  public final Limits bounds;

  /** The links' entries by variable, and by link. */
  public final StoredMatrix coupling;

  final StoredMatrix byLink;

  /** By logical, from 0: the model's row, and its factor. */
  private final int[] rowOf;

  private final double[] scale;
  private final int modelRows;

  /** Takes the scales of {@link NetworkRows}. Rows without limits are left out. */
  public NetworkForm(Model model, double[] networkScale) {
    StoredMatrix a = model.matrix();
    modelRows = a.rows;
    int[] nodeRows = IntStream.range(0, a.rows).filter(row -> networkScale[row] != 0).toArray();
    int[] linkRows =
        IntStream.range(0, a.rows)
            .filter(row -> networkScale[row] == 0 && !model.rows().isFree(row))
            .toArray();
    columns = a.columns;
    nodes = nodeRows.length;
    links = linkRows.length;
    variables = columns + nodes + links;
    rowOf = IntStream.concat(Arrays.stream(nodeRows), Arrays.stream(linkRows)).toArray();
    StoredMatrix unscaled =
        links == 0 ? Matrices.zero(0, columns) : Matrices.selectRows(a, linkRows);
    double[] linkScale = scalesOf(unscaled);
    scale = Vectors.joined(Vectors.select(networkScale, nodeRows), linkScale);
    coupling =
        Matrices.beside(
            Matrices.beside(
                Matrices.scaled(unscaled, linkScale, DoubleList.filled(columns, 1)),
                Matrices.zero(links, nodes)),
            Matrices.singletons(
                links, IntStream.range(0, links).toArray(), DoubleList.filled(links, -1)));
    byLink = Matrices.transposed(coupling);
    bounds = model.columns().then(scaled(model.rows().select(rowOf)));
    tail = IntList.filled(variables, nodes);
    head = IntList.filled(variables, nodes);
    findEnds(a, Matrices.places(a.rows, nodeRows), networkScale);
  }

  private void findEnds(StoredMatrix a, int[] nodeOf, double[] networkScale) {
    for (int j = 0; j < columns; j++) {
      for (int place = a.start[j]; place < a.start[j + 1]; place++) {
        if (nodeOf[a.index[place]] >= 0) {
          (a.value[place] * networkScale[a.index[place]] > 0 ? tail : head)[j] =
              nodeOf[a.index[place]];
        }
      }
    }
    for (int node = 0; node < nodes; node++) {
      head[columns + node] = node;
    }
  }

  /** Powers of two that bring each row's largest entry near 1. */
  public static double[] scalesOf(StoredMatrix a) {
    double[] largest = new double[a.rows];
    for (int place = 0; place < a.value.length; place++) {
      largest[a.index[place]] = Math.max(largest[a.index[place]], Math.abs(a.value[place]));
    }
    return Arrays.stream(largest)
        .map(size -> size == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(size)))
        .toArray();
  }

  private Limits scaled(Limits rows) {
    var scaled = new Limits(new double[scale.length], new double[scale.length]);
    Arrays.setAll(scaled.lower, i -> scale[i] * (scale[i] > 0 ? rows.lower : rows.upper)[i]);
    Arrays.setAll(scaled.upper, i -> scale[i] * (scale[i] > 0 ? rows.upper : rows.lower)[i]);
    return scaled;
  }

  /** Returns the length of a vector of duals. */
  public int duals() {
    return nodes + 1 + links;
  }

  /** Returns the place of a logical's row among the duals. */
  public int dualOf(int logical) {
    return logical - columns + (logical - columns < nodes ? 0 : 1);
  }

  /** Returns the model's row of a logical. */
  public int rowOf(int logical) {
    return rowOf[logical - columns];
  }

  /** Returns a variable's entries times duals. */
  public double dot(int variable, double[] y) {
    double sum = y[tail[variable]] - y[head[variable]];
    for (int place = coupling.start[variable]; place < coupling.start[variable + 1]; place++) {
      sum += coupling.value[place] * y[nodes + 1 + coupling.index[place]];
    }
    return sum;
  }

  /** Adds to a column, and so to the logicals of its rows. */
  public void raise(int column, double amount, double[] x) {
    x[column] += amount;
    if (tail[column] != nodes) {
      x[columns + tail[column]] += amount;
    }
    if (head[column] != nodes) {
      x[columns + head[column]] -= amount;
    }
    for (int place = coupling.start[column]; place < coupling.start[column + 1]; place++) {
      x[columns + nodes + coupling.index[place]] += amount * coupling.value[place];
    }
  }

  /** Returns the variables at a point of the model, given its rows' activities. */
  public double[] variablesAt(double[] x, double[] activities) {
    return Vectors.joined(x, Vectors.products(scale, Vectors.select(activities, rowOf)));
  }

  /** Returns duals by the model's rows. */
  public double[] toModel(double[] y) {
    double[] duals = new double[modelRows];
    for (int i = 0; i < rowOf.length; i++) {
      duals[rowOf[i]] = scale[i] * y[dualOf(columns + i)];
    }
    return duals;
  }

  /** The reverse. */
  public double[] fromModel(double[] duals) {
    double[] y = new double[duals()];
    for (int i = 0; i < rowOf.length; i++) {
      y[dualOf(columns + i)] = duals[rowOf[i]] / scale[i];
    }
    return y;
  }
}
