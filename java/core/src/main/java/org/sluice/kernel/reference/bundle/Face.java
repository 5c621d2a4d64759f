package org.sluice.kernel.reference.bundle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.kernel.bundle.DirectionQp;

/**
 * The working set. Each simplex has one <i>key</i>, whose multiplier is what the others leave. The
 * other working cuts, less their keys, and the working rows are the <i>columns</i>. Their Gram
 * matrix is taken over the <i>free</i> coordinates, which the box does not clip. So its order is at
 * most the dimension, however many simplices and bounds there are.
 */
final class Face {
  /** The share of a column's square that is added to its diagonal: a little above rounding. */
  static final double RIDGE = 1e-13;

  /** A new factor costs about as much as one update for this many columns. */
  private static final int COLUMNS_PER_UPDATE = 8;

  final List<Piece> columns = new ArrayList<>();

  private final GramFactor factor = new GramFactor();
  private final @Nullable Piece[] keys;
  private final boolean[] free;
  private final Runnable poll;

  /** Stands in for the key of a row, with a height of 0. */
  private final Piece ground = new Piece(DirectionQp.ROW, SparseVector.ZERO);

  Face(int dimension, int simplices, Runnable poll) {
    this.poll = poll;
    keys = new Piece[simplices];
    free = new boolean[dimension];
    Arrays.fill(free, true);
  }

  boolean hasKey(int simplex) {
    return keys[simplex] != null;
  }

  Piece keyOf(Piece piece) {
    return piece.isRow() ? ground : requireNonNull(keys[piece.simplex]);
  }

  void enter(Piece piece) {
    piece.working = true;
    if (!piece.isRow() && !hasKey(piece.simplex)) {
      keys[piece.simplex] = piece;
      return;
    }
    poll.run();
    piece.difference = piece.slope.plus(-1, keyOf(piece).slope);
    columns.add(piece);
    double[] spread = new double[free.length];
    for (int place = 0; place < piece.difference.size(); place++) {
      int i = piece.difference.index[place];
      spread[i] = free[i] ? piece.difference.value[place] : 0;
    }
    double[] products = new double[columns.size()];
    Arrays.setAll(products, j -> columns.get(j).difference.dot(spread));
    double square = Vectors.dot(piece.difference.value, piece.difference.value);
    factor.append(products, RIDGE * (square > 0 ? square : 1));
  }

  /** If a key leaves, the cut with the largest multiplier takes over, and the others enter anew. */
  void leave(Piece piece) {
    piece.working = false;
    piece.multiplier = 0;
    if (!keyOf(piece).equals(piece)) {
      removeColumn(columns.indexOf(piece));
      return;
    }
    keys[piece.simplex] = null;
    renew(column -> column.simplex == piece.simplex);
  }

  /** Computes all from the slopes again, which clears the errors that updates have left. */
  void refresh() {
    renew(column -> true);
  }

  private void renew(Predicate<Piece> chosen) {
    List<Piece> taken = new ArrayList<>();
    for (int j = columns.size() - 1; j >= 0; j--) {
      if (chosen.test(columns.get(j))) {
        taken.add(removeColumn(j));
      }
    }
    taken.sort(Comparator.comparingDouble(piece -> -piece.multiplier));
    taken.forEach(this::enter);
  }

  private Piece removeColumn(int j) {
    factor.remove(j);
    return columns.remove(j);
  }

  /** Sets which coordinates are free, and tells whether the Gram matrix changed. */
  boolean setFree(IntPredicate isFree) {
    int updates = 0;
    boolean stale = false;
    for (int i = 0; i < free.length; i++) {
      if (free[i] != isFree.test(i)) {
        poll.run();
        free[i] = !free[i];
        double[] row = row(i);
        if (Vectors.largestMagnitude(row) > 0) {
          factor.changeGram(row, free[i] ? 1 : -1);
          stale |= updates++ > columns.size() / COLUMNS_PER_UPDATE;
          stale = stale || !updateFactor(row, free[i]);
        }
      }
    }
    if (stale) {
      factor.refactorize(poll);
    }
    return updates > 0;
  }

  private double[] row(int coordinate) {
    double[] row = new double[columns.size()];
    Arrays.setAll(row, j -> columns.get(j).difference.get(coordinate));
    return row;
  }

  private boolean updateFactor(double[] row, boolean adds) {
    if (adds) {
      factor.update(row, 0);
    }
    return adds || factor.downdate(row);
  }

  /** Returns the inverse of the Gram matrix times a vector by column. */
  double[] solve(double[] vector) {
    return factor.solve(vector);
  }
}
