package org.sluice.nonsmooth.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.sluice.internal.IntList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.kernel.bundle.Cuts;
import org.sluice.kernel.bundle.DirectionQp;
import org.sluice.nonsmooth.engine.Model;
import org.sluice.nonsmooth.engine.Search;

/** The centre and the cuts, with the program that turns them into a direction. */
public final class Bundle implements AutoCloseable {
  /** The share of its length by which a direction may miss the rows. */
  private static final double MOST_DRIFT = 1e-6;

  private static final double ROUNDING = 1e-13;

  public final Search search;
  public final Merit merit;

  private final Region region;
  private final DirectionQp program;
  private final double[] rowMultipliers;

  /** Oldest first. The program holds the rows, and then the first {@code sent} of these. */
  private List<Cut> cuts = new ArrayList<>();

  private int sent;
  private Trial centre;

  Bundle(Search search, Merit merit, Region region, Trial start) {
    this.search = search;
    this.merit = merit;
    this.region = region;
    centre = start;
    cuts.addAll(merit.firstCuts(start));
    rowMultipliers = new double[region.rows.size()];
    program = search.session.kernels().directionQp(start.point.length, merit.simplices());
    program.add(
        new Cuts(
            IntList.filled(rowMultipliers.length, DirectionQp.ROW),
            region.rows.stream().map(Model.Row::normal).toList()));
  }

  public Trial centre() {
    return centre;
  }

  /** Oldest first. Change the list only through {@link #add} and {@link #retain}. */
  public List<Cut> cuts() {
    return cuts;
  }

  public void add(Cut cut) {
    cuts.add(cut);
  }

  /** Asks of each cut in turn, oldest first, whether it stays. */
  public void retain(Predicate<Cut> stays) {
    boolean[] kept = new boolean[rowMultipliers.length + sent];
    Arrays.fill(kept, true);
    List<Cut> staying = new ArrayList<>(cuts.size());
    int dropped = 0;
    for (int j = 0; j < cuts.size(); j++) {
      if (stays.test(cuts.get(j))) {
        staying.add(cuts.get(j));
      } else if (j < sent) {
        kept[rowMultipliers.length + j] = false;
        dropped++;
      }
    }
    if (dropped > 0) {
      program.retain(kept);
    }
    sent -= dropped;
    cuts = staying;
  }

  public double offset(Cut cut) {
    return merit.offset(cut, centre);
  }

  /** Evaluates the merit a share of the way along a direction. */
  public Trial evaluate(Direction direction, double share) {
    search.session.driver.poll();
    double[] point = region.advance(centre.point, share, direction.vector);
    return merit.evaluate(
        Entry.into(region, search, point).point); // Undoes any drift off the rows.
  }

  /**
   * Tells whether a direction keeps the rows, which rounding prevents under a very light weight.
   */
  public boolean admits(Direction direction) {
    double drift = MOST_DRIFT * direction.norm + region.distanceOutside(centre.point);
    return region.rows.isEmpty()
        || region.holds(region.advance(centre.point, 1, direction.vector), drift);
  }

  /** Tells whether the last direction's slope is no more than the rounding in its sum. */
  public boolean isRounding(Direction direction) {
    double force =
        cuts.stream()
            .filter(cut -> cut.multiplier > 0)
            .mapToDouble(cut -> cut.multiplier * cut.slope.norm())
            .max()
            .orElse(0);
    return direction.slope() <= ROUNDING * force;
  }

  public double rise(Trial trial) {
    return merit.rise(centre, trial);
  }

  /** Returns a trial's cuts as seen from another's point. */
  public List<Cut> cutsOf(Trial trial, Trial from) {
    return shifted(merit.cuts(trial), trial, from);
  }

  private static List<Cut> shifted(List<Cut> some, Trial from, Trial to) {
    if (!from.equals(to)) {
      double[] move = Vectors.plus(to.point, -1, from.point);
      double length = Vectors.norm(move);
      some.forEach(cut -> cut.shift(move, length));
    }
    return some;
  }

  /** Moves the centre and adds the trial's cuts. Tells whether that changed anything. */
  boolean take(Direction direction, Step step) {
    List<Cut> fresh =
        shifted(merit.newCuts(step.trial(), centre, direction), step.trial(), step.centre());
    retain(cut -> !merit.isReplaced(cut));
    shifted(cuts, centre, step.centre());
    centre = step.centre();
    cuts.addAll(fresh);
    return step.isSerious() || !fresh.isEmpty();
  }

  /** Solves for the direction, with each cut's offset times a factor, and sets the multipliers. */
  public Direction solve(double weight, double offsetFactor) {
    send();
    int rows = rowMultipliers.length;
    double[] offset = new double[rows + cuts.size()];
    for (int j = 0; j < cuts.size(); j++) {
      offset[rows + j] = offsetFactor * offset(cuts.get(j));
    }
    double[] total = new double[merit.simplices()];
    Arrays.setAll(total, merit::total);
    double[] multiplier = new double[offset.length];
    double[] vector = new double[centre.point.length];
    program.solve(region.terms(centre.point, offset, total, weight), multiplier, vector);
    System.arraycopy(multiplier, 0, rowMultipliers, 0, rows);

    double[] heights = new double[total.length];
    double[] slope = new double[vector.length];
    double cutError = 0;
    for (int j = 0; j < cuts.size(); j++) {
      Cut cut = cuts.get(j);
      cut.multiplier = multiplier[rows + j];
      if (cut.multiplier > 0) {
        int simplex = merit.simplexOf(cut.part);
        heights[simplex] +=
            cut.multiplier / total[simplex] * (cut.slope.dot(vector) - offset[rows + j]);
        cut.slope.addTo(slope, cut.multiplier);
        cutError += cut.multiplier * offset[rows + j];
      }
    }
    return new Direction(
        vector, weight, heights, cutError, edgeError(slope, vector, weight, offset));
  }

  /** The multipliers of the rows and the bounds, times the centre's distances from them. */
  private double edgeError(double[] slope, double[] vector, double weight, double[] offset) {
    double error = 0;
    for (int row = 0; row < rowMultipliers.length; row++) {
      region.rows.get(row).normal().addTo(slope, rowMultipliers[row]);
      error += rowMultipliers[row] * offset[row];
    }
    for (int i = 0; i < vector.length; i++) {
      if (vector[i] == region.box.lower(i) - centre.point[i]
          || vector[i] == region.box.upper(i) - centre.point[i]) {
        error += Math.max(0, -(slope[i] + weight * vector[i]) * vector[i]);
      }
    }
    return error;
  }

  private void send() {
    List<Cut> unsent = cuts.subList(sent, cuts.size());
    program.add(
        new Cuts(
            unsent.stream().mapToInt(cut -> merit.simplexOf(cut.part)).toArray(),
            unsent.stream().map(cut -> cut.slope).toList()));
    sent = cuts.size();
  }

  /** Returns the sum of the rows and of some cuts, each times its multiplier. */
  public Minorant minorant(Predicate<Cut> chosen) {
    var minorant = new Minorant(region, centre.point);
    for (int row = 0; row < rowMultipliers.length; row++) {
      minorant.add(
          rowMultipliers[row],
          -region.slack(row, centre.point),
          region.rows.get(row).normal(),
          SparseVector.ZERO);
    }
    for (Cut cut : cuts) {
      if (cut.multiplier > 0 && chosen.test(cut)) {
        minorant.add(cut);
      }
    }
    return minorant;
  }

  @Override
  public void close() {
    program.close();
  }
}
