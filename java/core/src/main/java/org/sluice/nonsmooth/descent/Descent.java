package org.sluice.nonsmooth.descent;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.nonsmooth.bundle.DescentBundle.Reset;
import org.sluice.nonsmooth.bundle.DescentBundle.Steps;
import org.sluice.nonsmooth.bundle.Preset;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.engine.Model;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.BundleLoop;
import org.sluice.nonsmooth.loop.LineSearch;

/** One of the book's algorithms. Its fields change only while a copy is being made. */
public final class Descent implements Algorithm {
  /** Which starts it takes under constraints. */
  enum Starts {
    NONE,
    FEASIBLE,
    ANY
  }

  /** m_L: the share of the predicted fall that makes a step serious. */
  static final double SERIOUS = 0.1;

  /** m_R: a new cut must leave no more than this share of the predicted fall. */
  static final double BLOCKING = 0.5;

  /** t-bar: a serious step of this share needs no further cut. */
  static final double LONG_STEP = 0.01;

  /** a-bar: no cut is kept or sought farther away. */
  static final double HORIZON = 1e3;

  /** theta-bar. */
  static final double CONTRACTION = 0.5;

  final String section;
  final Family family;
  final Starts starts;
  final boolean isConvex;

  /** Whether it keeps all cuts that are in use, rather than their aggregate. */
  final boolean selects;

  Steps steps;
  Reset reset;

  /** Gamma, the weight of a cut's squared distance. */
  double locality;

  /** Whether a step must lower the improvement function, and not only be feasible. */
  boolean centres;

  boolean usesErrors = true;

  /** The most cuts, or 0 for the dimension plus 4. */
  private int capacity;

  private final Preset preset;

  /**
   * The book's numbering tells most: its chapters are the families, and each fifth section selects.
   */
  private Descent(Preset preset) {
    this.preset = preset;
    section = preset.section();
    family =
        section.equals("7.6.1")
            ? Family.FALLING_EPSILON
            : isIn("7.") ? Family.EPSILON : isIn("4.", "6.7.") ? Family.DELETION : Family.OFFSETS;
    starts =
        isIn("5.7.", "6.9.")
            ? Starts.ANY
            : isIn("5.", "6.", "7.8.", "7.9.") ? Starts.FEASIBLE : Starts.NONE;
    isConvex = isIn("2.", "3.6.", "5.", "7.3.", "7.5.", "7.6.", "7.8.");
    selects = section.endsWith(".5.1") || isIn("5.7.5", "6.7.9");
    steps = isIn("2.", "5.") ? Steps.WHOLE : Steps.SEARCH;
    reset =
        isIn("4.6.", "6.7.11") ? Reset.MEAN_DISTANCE : isIn("6.7.14") ? Reset.BULK : Reset.RADIUS;
    locality = isConvex || family == Family.DELETION ? 0 : 1;
    centres = isIn("5.");
  }

  private boolean isIn(String... beginnings) {
    return Arrays.stream(beginnings).anyMatch(section::startsWith);
  }

  public static Descent of(Preset preset) {
    return new Descent(preset);
  }

  private Descent with(boolean applies, String what, Consumer<Descent> change) {
    if (!applies) {
      throw new IllegalStateException("algorithm " + section + " has no " + what);
    }
    var copy = new Descent(preset);
    copy.steps = steps;
    copy.reset = reset;
    copy.locality = locality;
    copy.centres = centres;
    copy.usesErrors = usesErrors;
    copy.capacity = capacity;
    change.accept(copy);
    return copy;
  }

  public Descent withCapacity(int cuts) {
    return with(true, "capacity", copy -> copy.capacity = cuts);
  }

  public Descent withSteps(Steps chosen) {
    return with(
        isConvex && family == Family.OFFSETS, "choice of steps", copy -> copy.steps = chosen);
  }

  public Descent withFeasibleDirections() {
    return with(isIn("5."), "method of centres to replace", copy -> copy.centres = false);
  }

  public Descent withLocality(double gamma) {
    return with(locality > 0, "locality measure", copy -> copy.locality = gamma);
  }

  public Descent withReset(Reset rule) {
    return with(family == Family.DELETION, "deletion rule", copy -> copy.reset = rule);
  }

  public Descent withoutErrors() {
    return with(family == Family.DELETION, "deletion rule", copy -> copy.usesErrors = false);
  }

  @Override
  public String name() {
    return "descent-" + section;
  }

  @Override
  public int iterationBudget() {
    return 20_000;
  }

  @Override
  public Status run(Search search) {
    List<Model.Constraint> constraints = search.model.constraints();
    if (constraints.stream().anyMatch(Model.Constraint::isEquality)) {
      throw new UnsuitableProblemException(
          "a descent method takes no equality; give it as two rows, or use ProximalBundle");
    }
    if (starts == Starts.NONE && !constraints.isEmpty()) {
      throw new UnsuitableProblemException(
          "algorithm "
              + section
              + " takes a box and rows, but no inequality; FEASIBLE and PHASED presets do");
    }
    DescentControl control =
        switch (family) {
          case OFFSETS -> new OffsetControl(search, this);
          case DELETION -> new DeletionControl(search, this);
          case EPSILON, FALLING_EPSILON -> new EpsilonControl(search, this);
        };
    int fresh = constraints.isEmpty() || family == Family.DELETION ? 1 : 2;
    var keeping = new Keeping(selects, capacity > 0 ? capacity : search.start.length + 4, fresh);
    return new BundleLoop(new Improvement(search, this), control, lineSearch(control), keeping)
        .run(search);
  }

  private LineSearch lineSearch(DescentControl control) {
    if (control instanceof EpsilonControl epsilon) {
      return new EpsilonSearch(epsilon);
    }
    return switch (steps) {
      case WHOLE -> LineSearch.wholeStep(SERIOUS);
      case BACKTRACKING -> new Backtracking();
      case SEARCH -> new TwoPointSearch(control);
    };
  }
}
