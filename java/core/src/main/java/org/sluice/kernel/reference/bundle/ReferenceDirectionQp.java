package org.sluice.kernel.reference.bundle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sluice.internal.SparseVector;
import org.sluice.kernel.Cancellation;
import org.sluice.kernel.Sizes;
import org.sluice.kernel.bundle.Cuts;
import org.sluice.kernel.bundle.DirectionQp;
import org.sluice.kernel.bundle.DirectionTerms;
import org.sluice.kernel.reference.Readiness;

/**
 * An active-set method on the dual, as in Kiwiel, <i>A method for solving certain quadratic
 * programming problems arising in nonsmooth optimization</i>: the cut that most exceeds its
 * simplex's height enters the {@link Face}, on which the multipliers then settle.
 */
public final class ReferenceDirectionQp implements DirectionQp {
  /** A cut must exceed its key by this many times what working cuts may. */
  private static final double CLEARLY = 10;

  /**
   * If slopes this much larger than the last ones have passed through, the direction is summed
   * anew.
   */
  private static final double CANCELLATION = 1e3;

  private static final int MOST_PASSES = 4;
  private static final int SHORTLIST = 32;

  private record Candidate(Piece piece, double merit) {}

  private final int dimension;
  private final int simplices;
  private final Cancellation cancellation;
  private final Face face;
  private List<Piece> pieces = new ArrayList<>();
  private final Readiness readiness = new Readiness();

  public ReferenceDirectionQp(int dimension, int simplices, Cancellation cancellation) {
    this.dimension = Sizes.requireBetween("dimension", dimension, 0, Integer.MAX_VALUE);
    this.simplices = Sizes.requireBetween("simplices", simplices, 0, Integer.MAX_VALUE);
    this.cancellation = cancellation;
    face = new Face(dimension, simplices, cancellation::poll);
  }

  @Override
  public void add(Cuts cuts) {
    requireOpen();
    cuts.check(dimension, simplices);
    for (int cut = 0; cut < cuts.simplex.length; cut++) {
      int[] index = Arrays.copyOfRange(cuts.index, cuts.start[cut], cuts.start[cut + 1]);
      double[] value = Arrays.copyOfRange(cuts.value, cuts.start[cut], cuts.start[cut + 1]);
      pieces.add(new Piece(cuts.simplex[cut], new SparseVector(index, value)));
    }
  }

  @Override
  public void retain(boolean[] kept) {
    requireOpen();
    Sizes.requireBetween("the length of kept", kept.length, pieces.size(), pieces.size());
    List<Piece> staying = new ArrayList<>();
    List<Piece> going = new ArrayList<>();
    for (int cut = 0; cut < kept.length; cut++) {
      (kept[cut] ? staying : going).add(pieces.get(cut));
    }
    going.removeIf(piece -> !piece.working);
    going.sort(Comparator.comparing(piece -> face.keyOf(piece).equals(piece))); // Keys last.
    going.forEach(face::leave);
    pieces = staying;
  }

  @Override
  public int solve(DirectionTerms terms, double[] multiplier, double[] direction) {
    requireOpen();
    terms.check(dimension, simplices, pieces.size(), multiplier, direction);
    int steps = 0;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      makeFeasible(terms);
      var descent = new FaceDescent(face, terms, pieces, cancellation::poll);
      optimize(descent);
      steps += descent.steps();
      System.arraycopy(descent.direction(), 0, direction, 0, dimension);
      if (descent.peakForce() <= CANCELLATION * FaceDescent.force(pieces)) {
        break;
      }
    }
    Arrays.setAll(multiplier, cut -> pieces.get(cut).multiplier);
    return steps;
  }

  /**
   * Gives each new simplex its first cut as the key, and scales all multipliers to their totals.
   */
  private void makeFeasible(DirectionTerms terms) {
    double[] sum = new double[simplices];

    for (int cut = 0; cut < pieces.size(); cut++) {
      Piece piece = pieces.get(cut);
      piece.offset = terms.offset[cut];
      piece.barred = false;
      if (!piece.isRow()) {
        sum[piece.simplex] += piece.multiplier;
        if (!face.hasKey(piece.simplex)) {
          face.enter(piece);
        }
      }
    }

    for (Piece piece : pieces) {
      if (piece.working && !piece.isRow()) {
        double share = face.keyOf(piece).equals(piece) ? 1 : 0;
        share = sum[piece.simplex] > 0 ? piece.multiplier / sum[piece.simplex] : share;
        piece.multiplier = share * terms.total[piece.simplex];
      }
    }
  }

  /** A cut that leaves as it enters was chosen by rounding, and is not tried again. */
  private void optimize(FaceDescent descent) {
    long mostSteps = 1000 + 100L * (pieces.size() + dimension);
    descent.settle();
    List<Piece> shortlist = List.of();
    while (descent.steps() < mostSteps) {
      shortlist = best(shortlist, descent);
      shortlist = shortlist.isEmpty() ? best(pieces, descent) : shortlist;
      if (shortlist.isEmpty()) {
        return;
      }
      Piece entering = shortlist.get(0);
      face.enter(entering);
      descent.settle();
      entering.barred |= !entering.working;
    }
  }

  /** Returns the pieces that most exceed their keys for their slopes' size, best first. */
  private List<Piece> best(List<Piece> among, FaceDescent descent) {
    List<Candidate> candidates = new ArrayList<>();
    double[] direction = descent.direction();
    for (Piece piece : among) {
      if (!piece.working && !piece.barred) {
        Piece key = face.keyOf(piece);
        double excess =
            piece.slope.dot(direction) - key.slope.dot(direction) - (piece.offset - key.offset);
        if (excess > CLEARLY * descent.noise(piece)) {
          candidates.add(new Candidate(piece, excess / (piece.norm + key.norm)));
        }
      }
    }
    candidates.sort(Comparator.comparingDouble(candidate -> -candidate.merit));
    return candidates.stream().limit(SHORTLIST).map(Candidate::piece).toList();
  }

  private void requireOpen() {
    readiness.requireOpen();
    cancellation.poll();
  }

  @Override
  public void close() {
    readiness.close();
  }
}
