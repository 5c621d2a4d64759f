package org.sluice.nonsmooth.descent;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.sluice.UnsuitableProblemException;
import org.sluice.nonsmooth.engine.Constraints;
import org.sluice.nonsmooth.engine.Sample;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.Cut;
import org.sluice.nonsmooth.loop.Merit;
import org.sluice.nonsmooth.loop.Trial;

/**
 * Kiwiel's improvement function, the greater of the objective's rise and the constraint. Cuts of
 * both share one simplex. With no constraint, it is the objective's rise.
 */
final class Improvement implements Merit {
  static final int OBJECTIVE = 0;
  static final int CONSTRAINT = 1;

  private final Search search;
  private final Descent settings;
  private final Constraints constraints;

  Improvement(Search search, Descent settings) {
    this.search = search;
    this.settings = settings;
    constraints = new Constraints(search.model.constraints(), search.start.length);
  }

  @Override
  public int simplices() {
    return 1;
  }

  @Override
  public int simplexOf(int part) {
    return 0;
  }

  @Override
  public double total(int simplex) {
    return 1;
  }

  /** Deletion rules take one cut from each point, and so need the objective only where feasible. */
  @Override
  public Trial evaluate(double[] point) {
    Sample constraint = constraints.evaluate(point);
    if (settings.family != Family.DELETION) {
      return new Trial(point, search.objective.evaluate(point, 1), constraint);
    }
    return constraint != null && constraint.value() > 0
        ? new Trial(point, null, constraint)
        : new Trial(point, search.objective.evaluate(point, 1), null);
  }

  @Override
  public List<Cut> cuts(Trial trial) {
    List<Cut> cuts = new ArrayList<>();
    if (trial.constraint != null) {
      cuts.add(Cut.of(CONSTRAINT, trial.constraint, 0));
    }
    if (trial.objective != null) {
      cuts.add(Cut.of(OBJECTIVE, trial.objective, 0));
    }
    return cuts;
  }

  @Override
  public List<Cut> firstCuts(Trial start) {
    if (start.violation() > 0 && settings.starts != Descent.Starts.ANY) {
      throw new UnsuitableProblemException(
          "algorithm "
              + settings.section
              + " needs a feasible start, but a constraint is "
              + start.violation()
              + " there; 5.7.1, 5.7.5 and 6.9.1 take any");
    }
    return cuts(start);
  }

  @Override
  public double offset(Cut cut, Trial centre) {
    boolean ofObjective = cut.part == OBJECTIVE;
    double level = ofObjective ? centre.value() : centre.violation();
    double error;
    if (settings.isConvex) {
      Sample source = requireNonNull(ofObjective ? centre.objective : centre.constraint);
      error = cut.errorBelow(level, source, ofObjective ? search.model.inexactness() : 0);
    } else {
      error =
          Math.max(Math.abs(level - cut.value), settings.locality * cut.distance * cut.distance);
    }
    return ofObjective ? error + centre.violation() : error;
  }

  @Override
  public double rise(Trial centre, Trial trial) {
    if (trial.constraint == null) {
      return trial.value() - centre.value();
    }
    double constraint = trial.constraint.value();
    if (settings.centres) {
      return Math.max(trial.value() - centre.value(), constraint) - centre.violation();
    }
    if (centre.violation() > 0) {
      return constraint <= 0 ? Double.NEGATIVE_INFINITY : constraint - centre.violation();
    }
    return constraint <= 0 ? trial.value() - centre.value() : Double.POSITIVE_INFINITY;
  }
}
