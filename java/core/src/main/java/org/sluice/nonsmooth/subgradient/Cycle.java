package org.sluice.nonsmooth.subgradient;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sluice.block.basis.Basis;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Sample;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.engine.Slate;

/** One pass over the components, with a step for each. The linear part is spread over all steps. */
final class Cycle implements Move {
  private static final int STEPS_PER_POLL = 16;

  private final Search search;
  private final Order order;
  private final boolean projectsEachStep;
  private final double givenBound;
  private final int groups;
  private final int[] sequence;
  private final SplittableRandom random;
  private final Slate slate;
  private double[] slopes = new double[0];
  private int cycles;
  private @Nullable Operation operation;

  Cycle(Search search, IncrementalSubgradient.Settings settings) {
    this.search = search;
    order = settings.order();
    projectsEachStep = settings.projectsEachStep();
    givenBound = settings.bound();
    groups = Math.min(settings.groups(), search.objective.count());
    sequence = IntStream.range(0, groups).toArray();
    random = new SplittableRandom(settings.seed());
    slate = new Slate(search.start.length);
  }

  /** Takes an operation in place of the subgradient step. */
  Cycle with(Operation other) {
    operation = other;
    return this;
  }

  @Override
  public OptionalDouble violation(double[] point) {
    return operation == null ? OptionalDouble.empty() : operation.violation(point);
  }

  @Override
  public double aim(double[] subgradient) {
    double norm = givenBound > 0 ? givenBound : Vectors.norm(subgradient);
    return norm > 0 ? norm : 1; // An operation goes on from a minimum that is outside its sets.
  }

  @Override
  public double[] from(double[] start, double size) {
    arrange();
    double[] point = start.clone();
    slopes = search.objective.linear().toDense(point.length);
    slate.payload.clear();
    for (int step = 0; step < groups; step++) {
      if (step % STEPS_PER_POLL == 0) {
        search.session.driver.poll();
      }
      if (operation == null) {
        descend(sequence[step], point, size);
      } else {
        operation.apply(sequence[step], point, Math.max(size, Double.MIN_NORMAL));
      }
      search.objective.linear().addTo(point, -size / groups);
      if (projectsEachStep || step == groups - 1) {
        search.project(point);
      }
    }
    cycles++;
    return point;
  }

  private void descend(int group, double[] point, double size) {
    search.objective.evaluateEvery(groups, group, point, slate);
    slate.slope.addTo(point, -size);
    slate.slope.addTo(slopes, 1);
    slate.slope.clear();
  }

  /** Random draws take some blocks twice and others never, which gives no solution. */
  @Override
  public Basis basis(Sample from) {
    return order == Order.RANDOM || operation != null
        ? Move.super.basis(from)
        : new Basis(SparseVector.of(slopes), slate.payload.value());
  }

  private void arrange() {
    for (int step = 0; step < groups; step++) {
      switch (order) {
        case CYCLIC -> sequence[step] = step;
        case SHIFTED -> sequence[step] = (int) (((long) step + cycles) % groups);
        case RANDOM -> sequence[step] = random.nextInt(groups);
        case RESHUFFLED -> {
          int other = random.nextInt(step + 1);
          sequence[step] = sequence[other];
          sequence[other] = step;
        }
      }
    }
  }
}
