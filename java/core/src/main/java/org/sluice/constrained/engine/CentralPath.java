package org.sluice.constrained.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sluice.Status;
import org.sluice.UnsuitableProblemException;
import org.sluice.composite.Smooth;
import org.sluice.composite.engine.Standing;
import org.sluice.internal.Parameters;
import org.sluice.internal.Tolerance;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Kernels;

/**
 * Minimizes {@code objective / weight + barrier} for ever smaller weights. A ball round the start
 * is one more constraint, so that each has a minimum. It grows while it binds.
 */
public final class CentralPath {
  /** The first radius over the start's size, its growth, and the size at which that ends. */
  private static final double FIRST_RADIUS = 10;

  private static final double GROWTH = 100;
  private static final double FARTHEST = 1e13;

  /** The ball binds at a centre that leaves this share of its square. */
  private static final double BINDS = 1e-3;

  /**
   * A point with at most this squared decrement is a centre. The bound then holds with its degrees
   * raised by the second share.
   */
  private static final double CENTRAL = 1e-3;

  private static final double OFF_CENTRE = 1.05;

  private static final double STEADY = 0.95;

  /**
   * A problem is called infeasible only at a gap this small, where any way out would have shown.
   */
  private static final double CLEAR = 1e-6;

  private final Smooth objective;
  private final List<Term> cones;
  private final Cones barriers;
  private final Newton newton;
  private final Standing loop;
  private final double shrinking;
  private final double[] origin;
  private final int degree;
  private double radius;
  private double weight;
  private double earlierRoom;
  private double[] point;

  private CentralPath(
      Smooth objective,
      List<Term> cones,
      Cones barriers,
      Newton newton,
      Standing loop,
      double shrinking,
      double[] origin,
      double[] start) {
    this.objective = objective;
    this.cones = cones;
    this.barriers = barriers;
    this.newton = newton;
    this.loop = loop;
    this.shrinking = shrinking;
    this.origin = origin;
    point = start;
    degree = 1 + cones.stream().mapToInt(Cones::degree).sum();
    radius = FIRST_RADIUS * (1 + Vectors.norm(origin));
    weight = Math.max(1, Math.abs(objective.value(start))) / degree;
  }

  /**
   * Runs both phases.
   *
   * @param multipliers gets those of the last centre, by term
   */
  public static Status solve(
      Smooth objective,
      List<Term> terms,
      double[] start,
      double shrinking,
      Standing loop,
      List<double[]> multipliers) {
    List<Term> cones = terms.stream().filter(term -> term.kind != Term.Kind.ZERO).toList();
    Equations equations = Equations.among(terms, start.length);
    Kernels kernels = loop.session.kernels();
    try (var barriers = new Cones(kernels);
        var newton = new Newton(kernels, equations, start.length)) {
      double[] first = equations.project(equations.project(start));
      if (equations.violation(first) > Tolerance.ofRows(loop.gap())) {
        return equations.areIndependent() ? Status.STALLED : Status.INFEASIBLE;
      }
      Parameters.finite("the objective at the start", objective.value(first));
      if (!isInside(cones, barriers, first)) {
        try (var wider = new Newton(kernels, equations.widened(), start.length + 1)) {
          CentralPath phaseOne = phaseOne(cones, barriers, wider, loop, shrinking, first);
          Status status = phaseOne.findInterior();
          if (status != Status.CONVERGED) {
            return status;
          }
          first =
              withinDomain(
                  objective,
                  x -> isInside(cones, barriers, x),
                  first,
                  Arrays.copyOf(phaseOne.point, start.length));
        }
      }
      var path = new CentralPath(objective, cones, barriers, newton, loop, shrinking, first, first);
      return path.optimize(() -> path.recordMultipliers(terms, multipliers));
    }
  }

  /**
   * Bisects the way from a point of the objective's domain to a strictly feasible one, for a point
   * that is both.
   */
  private static double[] withinDomain(
      Smooth objective, Predicate<double[]> isInside, double[] from, double[] to) {
    double share = 1;
    for (double step = 0.5; step > Math.ulp(1.0); step /= 2) {
      double[] point = Vectors.toward(from, to, share);
      if (isInside.test(point) && Double.isFinite(objective.value(point))) {
        return point;
      }
      share += isInside.test(point) ? -step : step;
    }
    throw new UnsuitableProblemException(
        "the feasible point that was found is outside the objective's domain; state that domain as constraints");
  }

  private static boolean isInside(List<Term> cones, Cones barriers, double[] x) {
    return cones.stream()
        .allMatch(term -> barriers.barrier(term.kind, term.at(x).value).isPresent());
  }

  /** A last variable moves each h along its cone's axis, and is to be least. */
  private static CentralPath phaseOne(
      List<Term> cones,
      Cones barriers,
      Newton newton,
      Standing loop,
      double shrinking,
      double[] start) {
    double far =
        1
            + 2
                * cones.stream()
                    .mapToDouble(term -> Vectors.norm(term.at(start).value))
                    .max()
                    .orElseThrow();
    Smooth shift =
        (x, gradient) -> {
          Arrays.setAll(gradient, j -> j == start.length ? 1 : 0);
          return x[start.length];
        };
    return new CentralPath(
        shift,
        cones.stream().map(term -> term.shifted(Cones.axis(term))).toList(),
        barriers,
        newton,
        loop,
        shrinking,
        start,
        Vectors.joined(start, new double[] {far}));
  }

  private Status findInterior() {
    int last = origin.length;
    while (true) {
      boolean isCentral = centre(x -> x[last] < 0);
      loop.report(
          Arrays.copyOf(point, last), Double.NaN, Double.NaN, Math.max(0, point[last]), Double.NaN);
      if (point[last] < 0) {
        return Status.CONVERGED;
      } else if (!isCentral || !widenIfBinding()) {
        return Status.STALLED;
      } else if (gapBound() <= Math.min(BINDS * point[last], CLEAR) && isFree()) {
        return Status.INFEASIBLE;
      } else if (gapBound() <= Tolerance.ofRows(0) * BINDS) {
        return Status.STALLED; // There may be feasible points, but none inside.
      }
      weight *= shrinking;
    }
  }

  private Status optimize(Runnable atCentre) {
    for (; centre(x -> false); weight *= shrinking) {
      double value = objective.value(point);
      boolean isClose = gapBound() <= loop.tolerance(value) && isFree();
      double violation = newton.equations.violation(point);
      atCentre.run();
      loop.report(
          point,
          value,
          isClose ? value - gapBound() : Double.NaN,
          violation,
          Math.sqrt(Math.abs(newton.decrement)));
      if (isClose) {
        return violation <= Tolerance.ofRows(loop.gap()) ? Status.CONVERGED : Status.STALLED;
      } else if (!widenIfBinding()) {
        break;
      }
    }
    return Status.STALLED;
  }

  private double gapBound() {
    return OFF_CENTRE * degree * weight;
  }

  private boolean centre(Predicate<double[]> suffices) {
    loop.next();
    earlierRoom = room();
    point =
        newton.minimize(
            this::at,
            point,
            x -> {
              loop.session.driver.poll();
              return suffices.test(x);
            });
    return newton.decrement <= CENTRAL;
  }

  private double[] offset(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(j -> j < origin.length ? x[j] - origin[j] : 0)
        .toArray();
  }

  /** The share of the ball's square that the point leaves. */
  private double room() {
    return 1 - Math.pow(Vectors.norm(offset(point)) / radius, 2);
  }

  /** Tells whether the last centre is neither at the ball's edge nor on its way there. */
  private boolean isFree() {
    return room() > BINDS && room() > STEADY * earlierRoom;
  }

  /** Tells whether the ball is of a size that makes sense. */
  private boolean widenIfBinding() {
    if (room() <= BINDS) {
      radius *= GROWTH;
      weight *= GROWTH * GROWTH / BINDS;
    }
    return radius < FARTHEST;
  }

  private Optional<Newton.Local> at(double[] x) {
    double[] offset = offset(x);
    double room = radius * radius - Vectors.dot(offset, offset);
    if (!(room > 0)) {
      return Optional.empty();
    }
    double[] push = Vectors.times(2 / room, offset);
    List<Newton.Local> parts = new ArrayList<>();
    parts.add(
        new Newton.Local(
            push,
            move ->
                Vectors.plus(
                    Vectors.times(
                        2 / room, Arrays.copyOf(Arrays.copyOf(move, origin.length), x.length)),
                    Vectors.dot(push, move),
                    push)));
    for (Term term : cones) {
      Term.Image image = term.at(x);
      Optional<Newton.Local> barrier = barriers.barrier(term.kind, image.value);
      if (barrier.isEmpty()) {
        return barrier;
      }
      parts.add(composed(barrier.get(), image, term.isAffine));
    }
    return Newton.Local.of(objective, x, 1 / weight).map(own -> own.plus(Newton.Local.sum(parts)));
  }

  private static Newton.Local composed(Newton.Local barrier, Term.Image image, boolean isAffine) {
    return new Newton.Local(
        image.transposeTimes(barrier.gradient),
        move -> {
          double[] bent = image.transposeTimes(barrier.bend.apply(image.jacobian.times(move)));
          return isAffine ? bent : Vectors.plus(bent, barrier.gradient[0], image.bend.apply(move));
        });
  }

  /**
   * A cone's are its barrier's gradient, times the weight. The equations' cancel what is left of
   * the gradient.
   */
  private void recordMultipliers(List<Term> terms, List<double[]> multipliers) {
    double[] ofRows =
        Vectors.times(-weight, newton.equations.weights(at(point).orElseThrow().gradient));
    int row = 0;
    for (int i = 0; i < multipliers.size(); i++) {
      Term term = terms.get(i);
      boolean isEquation = term.kind == Term.Kind.ZERO;
      multipliers.set(
          i,
          isEquation
              ? Arrays.copyOfRange(ofRows, row, row + term.rows)
              : Vectors.times(
                  weight,
                  barriers.barrier(term.kind, term.at(point).value).orElseThrow().gradient));
      row += isEquation ? term.rows : 0;
    }
  }
}
