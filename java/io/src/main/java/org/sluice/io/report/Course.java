package org.sluice.io.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sluice.Progress;

/** How a solve went, step by step. Of a long one it keeps evenly spaced steps, and the last. */
public final class Course {
  /** A chart has fewer pixels across. */
  private static final int MOST_STEPS = 1024;

  record Step(long iteration, double objective, double bound, double gap, double violation) {}

  private final double sense;
  private final List<Step> steps = new ArrayList<>();
  private @Nullable Step last;
  private long heard;
  private long stride = 1;

  /** The iterations of earlier solves in this run, as along a path of fits. */
  private long earlier;

  /** Takes whether the file maximizes, so that its objective is the negative of the solver's. */
  public Course(boolean maximizes) {
    sense = maximizes ? -1 : 1;
  }

  public void add(Progress progress) {
    if (last != null && earlier + progress.iterations() < last.iteration) {
      earlier = last.iteration;
    }
    last =
        new Step(
            earlier + progress.iterations(),
            sense * progress.objective(),
            sense * progress.lowerBound(),
            progress.gap(),
            progress.infeasibility());
    if (heard++ % stride == 0) {
      steps.add(last);
    }
    if (steps.size() > MOST_STEPS) {
      for (int kept = 0; 2 * kept <= MOST_STEPS; kept++) {
        steps.set(kept, steps.get(2 * kept));
      }
      steps.subList(MOST_STEPS / 2 + 1, steps.size()).clear();
      stride *= 2;
    }
  }

  List<Step> steps() {
    List<Step> all = new ArrayList<>(steps);
    if (last != null && (heard - 1) % stride != 0) {
      all.add(last);
    }
    return all;
  }
}
