package org.sluice.nonsmooth.proximal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Constraints;
import org.sluice.nonsmooth.engine.Sample;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.Cut;
import org.sluice.nonsmooth.loop.Direction;
import org.sluice.nonsmooth.loop.Merit;
import org.sluice.nonsmooth.loop.Trial;

/**
 * The objective's parts, plus a penalty times the constraints' violation. The violation is one more
 * part, unless it shares the objective's model. The penalty may grow at any time: no cut turns
 * invalid.
 */
final class PenalizedSum implements Merit {
  /** A part's value must pass its model by this share to give a cut. */
  private static final double ROUNDING = 1e-14;

  private final Penalty penalty;
  private final Search search;
  private final Constraints constraints;
  private final int groups;
  private final boolean isShared;
  private final boolean isSeparate;

  /** Also the number of the objective's parts. */
  private final int violationPart;

  /** Present from the start on, if the objective has several parts. */
  private @Nullable Dormant dormant;

  PenalizedSum(Search search, int groups, Penalty penalty, boolean sharesModel) {
    this.search = search;
    this.groups = groups;
    this.penalty = penalty;
    constraints = new Constraints(search.model.constraints(), search.start.length);
    isShared = !search.model.constraints().isEmpty() && sharesModel;
    isSeparate = !search.model.constraints().isEmpty() && !sharesModel;
    violationPart = search.objective.parts(groups);
  }

  @Override
  public int simplices() {
    return parts() + (violationPart > 1 ? 1 : 0);
  }

  private int parts() {
    return violationPart + (isSeparate ? 1 : 0);
  }

  @Override
  public int simplexOf(int part) {
    return part;
  }

  @Override
  public double total(int simplex) {
    return isSeparate && simplex == violationPart ? penalty.value() : 1;
  }

  @Override
  public Trial evaluate(double[] point) {
    var trial =
        new Trial(point, search.objective.evaluate(point, groups), constraints.evaluate(point));
    search.offer(point, trial.value(), trial.violation());
    return trial;
  }

  double value(Trial trial) {
    return trial.value() + penalty.value() * trial.violation();
  }

  private double level(Trial trial, int part) {
    if (part == violationPart) {
      return trial.violation();
    }
    return isShared ? value(trial) : requireNonNull(trial.objective).values[part];
  }

  private Sample source(Trial trial, int part) {
    return requireNonNull(part == violationPart ? trial.constraint : trial.objective);
  }

  private Cut cut(Trial trial, int part) {
    Sample source = source(trial, part);
    if (isShared && trial.violation() > 0) {
      SparseVector slope =
          source.slopes[0].plus(penalty.value(), source(trial, violationPart).slopes[0]);
      return Cut.of(part, value(trial), slope, SparseVector.ZERO, source);
    }
    if (part == violationPart) {
      return trial.violation() > 0 ? Cut.of(part, source, 0) : floor(trial);
    }
    return Cut.of(part, source, part);
  }

  /** No violation is below 0. */
  private Cut floor(Trial trial) {
    return Cut.of(
        violationPart, 0, SparseVector.ZERO, SparseVector.ZERO, source(trial, violationPart));
  }

  @Override
  public List<Cut> cuts(Trial trial) {
    return IntStream.range(0, parts()).mapToObj(part -> cut(trial, part)).toList();
  }

  @Override
  public List<Cut> firstCuts(Trial start) {
    List<Cut> cuts = new ArrayList<>();
    dormant = violationPart > 1 ? new Dormant(source(start, 0), parts()) : null;
    cuts.add(dormant == null ? cut(start, 0) : dormant.renew(source(start, 0)));
    if (isSeparate) {
      cuts.add(floor(start));
      cuts.add(Cut.of(violationPart, source(start, violationPart), 0));
    }
    return cuts;
  }

  /** A part whose model was exact gets no cut. In a large sum, most are. */
  @Override
  public List<Cut> newCuts(Trial trial, Trial centre, Direction direction) {
    List<Cut> cuts = new ArrayList<>();
    double[] move = Vectors.plus(trial.point, -1, centre.point);
    boolean hasWoken = false;
    for (int part = 0; part < parts(); part++) {
      double before = level(centre, part);
      double after = level(trial, part);
      double noise = ROUNDING * (Math.abs(before) + Math.abs(after));
      if (dormant == null || !dormant.holds(part)) {
        if (after - before - direction.heights[part] > noise) {
          cuts.add(cut(trial, part));
        }
      } else if (Math.abs(after - before - dormant.height(part, move)) > noise) {
        cuts.add(dormant.wake(part, before, move));
        cuts.add(cut(trial, part));
        hasWoken = true;
      }
    }
    if (dormant != null && hasWoken) {
      cuts.add(dormant.renew(source(trial, 0)));
    }
    return cuts;
  }

  @Override
  public boolean isReplaced(Cut cut) {
    return dormant != null && dormant.hasReplaced(cut);
  }

  @Override
  public double offset(Cut cut, Trial centre) {
    if (cut.part == parts()) {
      return 0;
    }
    double inexactness = cut.part == violationPart ? 0 : search.model.inexactness();
    return cut.errorBelow(level(centre, cut.part), source(centre, cut.part), inexactness);
  }

  @Override
  public double rise(Trial centre, Trial trial) {
    return value(trial) - value(centre);
  }

  /** Returns how far the merit at the centre lies above its linearization at a trial. */
  double error(Trial centre, Trial trial) {
    double[] move = Vectors.plus(trial.point, -1, centre.point);
    double rate = 0;
    for (SparseVector slope : source(trial, 0).slopes) {
      rate += slope.dot(move);
    }
    if (trial.violation() > 0) {
      rate += penalty.value() * source(trial, violationPart).slopes[0].dot(move);
    }
    return rate - rise(centre, trial);
  }

  boolean isOfViolation(Cut cut) {
    return isSeparate && cut.part == violationPart;
  }
}
