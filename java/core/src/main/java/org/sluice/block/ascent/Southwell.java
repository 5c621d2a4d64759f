package org.sluice.block.ascent;

import org.sluice.internal.SparseSum;
import org.sluice.kernel.composite.StoredMatrix;

/** Keeps the rows' activities, and finds the row with the largest residual by a tournament. */
final class Southwell implements Response.Listener {
  private final Response response;
  private final double[] activities;
  private final double[] residual;
  private final SparseSum changes = new SparseSum();

  /**
   * The second half holds the rows, and each earlier place the winner of the two at twice its
   * number.
   */
  private final int[] winner;

  Southwell(Response response) {
    this.response = response;
    activities = new double[response.y.length];
    residual = new double[activities.length];
    winner = new int[2 * activities.length];
  }

  /** Starts again from the values. */
  void refresh() {
    changes.clear();
    for (int row = 0; row < activities.length; row++) {
      activities[row] = response.byRow.dot(row, response.x);
      winner[activities.length + row] = row;
      measure(row);
    }
    for (int place = activities.length - 1; place > 0; place--) {
      play(place);
    }
  }

  @Override
  public void changed(int column, double amount) {
    StoredMatrix a = response.model.matrix();
    for (int place = a.start[column]; place < a.start[column + 1]; place++) {
      changes.add(a.index[place], amount * a.value[place]);
    }
  }

  /** Hears that a row's price may have changed. */
  void relaxed(int row) {
    changes.add(row, 0);
  }

  int worst() {
    for (int i = 0; i < changes.size(); i++) {
      int row = changes.index(i);
      activities[row] += changes.get(row);
      measure(row);
      for (int place = (activities.length + row) / 2; place > 0; place /= 2) {
        play(place);
      }
    }
    changes.clear();
    return winner[1];
  }

  private void measure(int row) {
    double miss = response.target(row, activities[row]) - activities[row];
    residual[row] = Math.min(Math.abs(miss), response.room(row, miss));
  }

  private void play(int place) {
    int left = winner[2 * place];
    int right = winner[2 * place + 1];
    winner[place] = residual[left] >= residual[right] ? left : right;
  }
}
