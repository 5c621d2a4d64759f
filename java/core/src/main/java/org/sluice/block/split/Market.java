package org.sluice.block.split;

import java.util.List;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Matrices;
import org.sluice.internal.Vectors;
import org.sluice.kernel.composite.StoredMatrix;
import org.sluice.linalg.SparseMatrix;
import org.sluice.linalg.storage.Storage;

/**
 * The prices of the linking rows. A change of prices moves the blocks' offers by {@code -M} times
 * it. New prices are those that bring the offers within the limits, and are 0 on rows that are then
 * slack. M is diagonal unless AP meets a column in several rows. Projected Gauss-Seidel sweeps then
 * solve the complementarity problem.
 */
final class Market {
  private static final int MOST_SWEEPS = 500;

  /** Sweeps end once they move the offers by this share of what the first did. */
  private static final double SETTLED = 1e-8;

  private final Limits limits;
  private StoredMatrix response;
  private double[] diagonal;
  private double[] prices;

  /**
   * ARP's resources take up the slack of a row with one limit, so they must add up to that limit.
   */
  Market(Limits links, Kind kind) {
    limits = links.copy();
    for (int row = 0; row < links.count() && kind == Kind.ARP; row++) {
      limits.lower[row] =
          Double.isFinite(links.lower[row]) || links.isFree(row)
              ? links.lower[row]
              : links.upper[row];
      limits.upper[row] =
          Double.isFinite(links.upper[row]) || links.isFree(row)
              ? links.upper[row]
              : links.lower[row];
    }
    prices = new double[links.count()];
    diagonal = prices.clone();
    response = Matrices.zero(prices.length, prices.length);
  }

  /** Takes each block's part of M, and the rows that it is in. */
  void setResponse(List<Reports.Response> parts, List<int[]> rows) {
    SparseMatrix.Builder sum = SparseMatrix.builder(prices.length, prices.length);
    for (int block = 0; block < parts.size(); block++) {
      Reports.Response part = parts.get(block);
      int[] own = rows.get(block);
      for (int k = 0; k < part.values().length; k++) {
        sum.addSymmetric(own[part.first()[k]], own[part.second()[k]], part.values()[k]);
      }
    }
    SparseMatrix matrix = sum.build();
    response = Storage.of(matrix);
    diagonal = matrix.diagonal();
  }

  /** Takes over the array of the offers' sums. */
  void clear(double[] offers) {
    prices = prices.clone();
    double first = sweep(offers);
    double moved = response.value.length > prices.length ? first : 0;
    for (int sweeps = 1; sweeps < MOST_SWEEPS && moved > SETTLED * first; sweeps++) {
      moved = sweep(offers);
    }
  }

  private double sweep(double[] offers) {
    double moved = 0;
    for (int row = 0; row < prices.length; row++) {
      if (diagonal[row] > 0) {
        double unpriced = offers[row] + diagonal[row] * prices[row];
        double price = (unpriced - limits.clamp(row, unpriced)) / diagonal[row];
        response.addTo(row, prices[row] - price, offers);
        moved = Math.max(moved, diagonal[row] * Math.abs(price - prices[row]));
        prices[row] = price;
      }
    }
    return moved;
  }

  /** Returns an array that is never changed. */
  double[] prices() {
    return prices;
  }

  /** Returns a change's square under M, which weighs it as the penalties weigh the centres. */
  double size(double[] change) {
    return Vectors.dot(change, Matrices.times(response, change));
  }
}
