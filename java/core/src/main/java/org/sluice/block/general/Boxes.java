package org.sluice.block.general;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.sluice.Status;
import org.sluice.block.basis.NetworkForm;
import org.sluice.block.model.Limits;
import org.sluice.block.model.Model;
import org.sluice.block.model.Refutation;
import org.sluice.block.model.Verdict;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/**
 * Runs a method that needs finite bounds, in {@link NetworkUnits}. Missing and huge bounds are set
 * well outside what the data suggest, and moved out again for as long as they spoil the proof. The
 * first time that there is no proof, a {@link Diagnosis} looks for a certificate.
 */
public final class Boxes {
  /** A bound is huge if it is this many times what the limits force the variables to add up to. */
  private static final double HUGE = 1e4;

  private static final double ROOM = 4;
  private static final double GROWTH = 1e3;
  private static final int ROUNDS = 5;

  private Boxes() {}

  /**
   * The method takes a model, and the first duals in its units. A stop is a status, whether the
   * method returns or throws it.
   */
  public static Verdict solve(
      Model model,
      double[] duals,
      Session session,
      double gap,
      BiFunction<Model, double[], Verdict> method) {
    var units = new NetworkUnits(model);
    Model scaled = units.scaled;
    Verdict found = null;
    try {
      for (int round = 0; ; round++) {
        session.driver.poll();
        double size = firstSize(scaled) * Math.pow(GROWTH, round);
        Verdict inBox =
            method.apply(
                new Model(
                    scaled.costs(), scaled.matrix(), scaled.rows(), cut(scaled.columns(), size)),
                units.scale(duals));
        found = units.restore(inBox);
        if (holds(found, model, gap)) {
          return found;
        }
        boolean isBoxed =
            found.status == Status.INFEASIBLE
                || (found.status == Status.OPTIMAL && Vectors.largestMagnitude(inBox.x) > size / 2);
        Optional<Verdict> proof =
            round == 0 && (isBoxed || found.status == Status.STALLED)
                ? Diagnosis.of(model, session)
                : Optional.empty();
        if (proof.isPresent() || !isBoxed || round == ROUNDS) {
          return proof.orElse(found.as(Status.STALLED));
        }
      }
    } catch (CancellationException stop) {
      Status status = session.driver.stopStatus(stop);
      return found == null ? Verdict.unstarted(status, model) : found.as(status);
    }
  }

  private static boolean holds(Verdict found, Model model, double gap) {
    return switch (found.status) {
      case OPTIMAL -> found.checked.distance(gap) <= 1;
      case INFEASIBLE -> Refutation.of(model, found.y).holds();
      case STALLED -> false;
      default -> true;
    };
  }

  private static double firstSize(Model model) {
    Limits all = model.rows().times(NetworkForm.scalesOf(model.matrix())).then(model.columns());
    double forced = 1 + Arrays.stream(all.nearestToZero()).map(Math::abs).sum();
    return ROOM
        * Arrays.stream(Vectors.joined(all.lower, all.upper))
            .map(Math::abs)
            .filter(limit -> limit < HUGE * forced)
            .reduce(forced, Math::max);
  }

  private static Limits cut(Limits bounds, double size) {
    return new Limits(
        Arrays.stream(bounds.lower).map(bound -> Math.max(bound, -size)).toArray(),
        Arrays.stream(bounds.upper).map(bound -> Math.min(bound, size)).toArray());
  }
}
