package org.sluice.nonsmooth.subgradient;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Sizes;
import org.sluice.prox.ConvexSet;

/** The operations that know of sets, or keep a state. */
final class Operations {
  private Operations() {}

  record Both(Operation first, Operation second) implements Operation {
    @Override
    public void apply(int component, double[] point, double size) {
      first.apply(component, point, size);
      second.apply(component, point, size);
    }

    @Override
    public OptionalDouble violation(double[] point) {
      return DoubleStream.concat(first.violation(point).stream(), second.violation(point).stream())
          .max();
    }

    @Override
    public Operation start(long seed) {
      var seeds = new SplittableRandom(seed);
      return new Both(first.start(seeds.nextLong()), second.start(seeds.nextLong()));
    }
  }

  /** Moves toward the sets in turn, or toward one that is drawn. */
  static final class Toward implements Operation {
    private final List<ConvexSet> sets;
    private final boolean draws;
    private final DoubleBinaryOperator share;
    private final SplittableRandom random;
    private int next;

    /** Takes the share of the way to go, by the step's size and the distance. */
    Toward(List<? extends ConvexSet> sets, boolean draws, DoubleBinaryOperator share, long seed) {
      Sizes.requireBetween("the number of sets", sets.size(), 1, Integer.MAX_VALUE);
      this.sets = List.copyOf(sets);
      this.draws = draws;
      this.share = share;
      random = new SplittableRandom(seed).split();
    }

    @Override
    public void apply(int component, double[] point, double size) {
      double[] way = point.clone();
      sets.get(draws ? random.nextInt(sets.size()) : next).project(way);
      next = (next + 1) % sets.size();
      Vectors.add(way, -1, point);
      double distance = Vectors.norm(way);
      Vectors.add(point, distance > 0 ? share.applyAsDouble(size, distance) : 0, way);
    }

    @Override
    public OptionalDouble violation(double[] point) {
      return sets.stream().mapToDouble(set -> set.distance(point)).max();
    }

    @Override
    public Operation start(long seed) {
      return new Toward(sets, draws, share, seed);
    }
  }
}
