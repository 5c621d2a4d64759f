package org.sluice.kernel.reference.bundle;

import java.util.List;
import java.util.stream.IntStream;
import org.sluice.internal.Vectors;
import org.sluice.kernel.bundle.DirectionTerms;

/**
 * Minimizes the dual objective over a {@link Face}, from which cuts leave as their multipliers
 * reach 0. A step is Newton's, with an exact search through the kinks of the box. If columns depend
 * on each other, the ridge makes it follow their null vector until one leaves.
 */
final class FaceDescent {
  /** Heights agree if the direction need move by no more than this share to make them equal. */
  private static final double RESOLUTION = 1e-12;

  private static final double ROUNDING = 2e-16;

  /** A row that pushes this much harder than anything else can't be met. */
  private static final double HOPELESS = 1e12;

  /** Newton needs one step on a face. After so many, the factor is made anew; at twice, it ends. */
  private static final int PATIENCE = 8;

  /**
   * Excesses within so many times the noise get only a few steps. At a degenerate corner of the
   * box, each step would free or clip a coordinate, and make new ones.
   */
  private static final double FAINT = 100;

  private static final int MOST_FAINT_STEPS = 4;

  private final Face face;
  private final DirectionTerms terms;
  private final Runnable poll;
  private final ClippedPoint point;

  /** By simplex, and 0 between steps. */
  private final double[] keyChange;

  /** The largest multiplier times its slope's norm, at the start and at any time. */
  private final double force;

  private double peakForce;
  private int steps;

  FaceDescent(Face face, DirectionTerms terms, List<Piece> pieces, Runnable poll) {
    this.face = face;
    this.terms = terms;
    this.poll = poll;
    point = new ClippedPoint(terms, pieces);
    keyChange = new double[terms.total.length];
    force = force(pieces);
    peakForce = force;
    face.setFree(point::isFree);
  }

  static double force(List<Piece> pieces) {
    double force = 0;
    for (Piece piece : pieces) {
      force = Math.max(force, piece.multiplier * piece.norm);
    }
    return force;
  }

  double peakForce() {
    return peakForce;
  }

  int steps() {
    return steps;
  }

  double[] direction() {
    return point.direction;
  }

  /** Returns the difference between a piece's height and its key's that rounding may explain. */
  double noise(Piece piece) {
    Piece key = face.keyOf(piece);
    double distance = RESOLUTION * point.size() + ROUNDING * force / terms.weight;
    double offsets = Math.abs(piece.offset) + Math.abs(key.offset);
    return distance * (piece.norm + key.norm) + ROUNDING * offsets;
  }

  /** Steps until all heights in each simplex agree, and those of the rows are 0. */
  void settle() {
    double[] change = new double[0];
    double lastEnergy = 0;
    int faintSteps = 0;
    for (int onFace = 0, moves = 0; onFace < 2 * PATIENCE && moves < mostMoves(); moves++) {
      poll.run();
      double[] excess = excesses();
      if (Vectors.largestMagnitude(excess) == 0
          || (isFaint(excess) && faintSteps++ == MOST_FAINT_STEPS)) {
        return;
      }
      double[] newton = face.solve(excess);
      double energy = Vectors.dot(newton, excess);
      // Conjugate gradients make up for the ridge where columns are nearly dependent.
      change = onFace % PATIENCE == 0 ? newton : Vectors.plus(newton, energy / lastEnergy, change);
      lastEnergy = energy;
      onFace = step(change, excess) ? 0 : onFace + 1;
      if (onFace == PATIENCE) {
        face.refresh();
      }
    }
  }

  private boolean isFaint(double[] excess) {
    return IntStream.range(0, excess.length)
        .allMatch(j -> Math.abs(excess[j]) <= FAINT * noise(face.columns.get(j)));
  }

  private long mostMoves() {
    return 100 + 10L * (point.direction.length + face.columns.size());
  }

  /** By column: its height above its key, or 0 if that is noise. */
  private double[] excesses() {
    double[] excess = new double[face.columns.size()];
    for (int j = 0; j < excess.length; j++) {
      Piece column = face.columns.get(j);
      double above =
          column.difference.dot(point.direction) - (column.offset - face.keyOf(column).offset);
      excess[j] = Math.abs(above) > noise(column) ? above : 0;
    }
    return excess;
  }

  /** Moves the columns' multipliers along a change, and tells whether the face is another. */
  private boolean step(double[] change, double[] excess) {
    steps++;
    double fall = Vectors.dot(change, excess);
    if (!(fall > 0 && Double.isFinite(fall))) {
      return false;
    }
    double[] slopeChange = new double[point.direction.length];
    for (int j = 0; j < change.length; j++) {
      face.columns.get(j).difference.addTo(slopeChange, change[j]);
    }
    Block block = firstBlock(change, excess);
    double step = point.stepFor(slopeChange, fall, block.step);
    if (step == block.step && block.isHopeless) {
      giveUp(block.piece);
    } else {
      point.move(slopeChange, step);
      shift(change, step * terms.weight);
      if (step == block.step) {
        face.leave(block.piece);
      }
    }
    return face.setFree(point::isFree) || step == block.step;
  }

  /** The piece that ends a step, as its multiplier reaches 0 or grows beyond all reason. */
  private record Block(Piece piece, double step, boolean isHopeless) {
    Block or(Piece other, double itsStep, boolean hopeless) {
      return itsStep < step ? new Block(other, itsStep, hopeless) : this;
    }
  }

  private Block firstBlock(double[] change, double[] excess) {
    double reach = point.size() + force / terms.weight;
    for (int j = 0; j < change.length; j++) {
      Piece column = face.columns.get(j);
      if (!column.isRow()) {
        keyChange[column.simplex] -= change[j];
      } else if (column.norm > 0) {
        reach = Math.max(reach, excess[j] / column.norm);
      }
    }
    var block = new Block(face.columns.get(change.length - 1), Double.POSITIVE_INFINITY, true);
    for (int j = 0; j < change.length; j++) {
      Piece column = face.columns.get(j);
      if (change[j] < 0) {
        block = block.or(column, column.multiplier / -change[j] / terms.weight, false);
      } else if (column.isRow()) {
        block = block.or(column, HOPELESS * reach / (change[j] * column.norm), true);
      }
      if (!column.isRow()) {
        Piece key = face.keyOf(column);
        if (keyChange[key.simplex] < 0) {
          block = block.or(key, key.multiplier / -keyChange[key.simplex] / terms.weight, false);
        }
        keyChange[key.simplex] = 0;
      }
    }
    return block;
  }

  private void shift(double[] change, double factor) {
    for (int j = 0; j < change.length; j++) {
      Piece column = face.columns.get(j);
      column.multiplier = Math.max(0, column.multiplier + factor * change[j]);
      peakForce = Math.max(peakForce, column.multiplier * column.norm);
      face.keyOf(column).multiplier -= column.isRow() ? 0 : factor * change[j];
    }
    for (Piece column : face.columns) {
      Piece key = face.keyOf(column);
      key.multiplier = Math.max(0, key.multiplier);
    }
  }

  private void giveUp(Piece column) {
    point.move(
        column.difference.toDense(point.direction.length), -column.multiplier / terms.weight);
    face.keyOf(column).multiplier += column.isRow() ? 0 : column.multiplier;
    column.barred = true;
    face.leave(column);
  }
}
