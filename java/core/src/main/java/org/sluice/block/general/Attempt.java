package org.sluice.block.general;

import java.util.Arrays;
import java.util.function.Supplier;
import org.sluice.block.interior.Descent;
import org.sluice.block.interior.Iterate;
import org.sluice.block.model.Verdict;
import org.sluice.block.newton.Plan;
import org.sluice.block.newton.RefinedSystem;
import org.sluice.block.presolve.Presolved;
import org.sluice.internal.Vectors;
import org.sluice.kernel.Session;

/** The interior-point method set up on one presolved model. It holds the kernels' memory. */
final class Attempt implements AutoCloseable {
  /** Hears of each iterate and can restore it, and tells whether it ends the run. */
  interface Judge {
    boolean accepts(Iterate iterate, Supplier<Verdict> restored);
  }

  /** A scaled variable of this size seems to be running off along a ray. */
  private static final double ASTRAY = 1e9;

  private final Presolved presolved;
  private final StandardForm form;
  private final RefinedSystem system;
  private final Descent descent;
  private boolean hasStrayed;

  /** Takes the least distance of the start from the bounds, where a typical variable is 1. */
  Attempt(Presolved presolved, double margin, Session session, Plan plan) {
    this.presolved = presolved;
    form = new StandardForm(presolved.model, margin);
    session.driver.poll();
    system = new RefinedSystem(session, form.model, plan.on(presolved.rows));
    descent = new Descent(form, system, session.kernels(), session.workers, session.driver);
  }

  /** Starts the method, or lets it go on from where it ended. */
  Descent.End run(Judge judge) {
    boolean[] isAccepted = {false};
    Descent.End end =
        descent.run(
            iterate -> {
              system.follow(iterate);
              isAccepted[0] = judge.accepts(iterate, () -> restore(iterate.x(), iterate.y()));
              boolean strays = !hasStrayed && Vectors.largestMagnitude(iterate.x()) > ASTRAY;
              hasStrayed |= strays;
              return isAccepted[0] || strays;
            });
    return end == Descent.End.ACCEPTED && !isAccepted[0] ? Descent.End.SUSPECT : end;
  }

  /** Runs on past any suspicion, and tells whether the judge has accepted a point. */
  boolean finish(Judge judge) {
    Descent.End end = run(judge);
    return end == Descent.End.SUSPECT ? finish(judge) : end == Descent.End.ACCEPTED;
  }

  Verdict best() {
    return restore(descent.bestX(), descent.bestY());
  }

  private Verdict restore(double[] x, double[] y) {
    double[] values = form.scaling.values(x);

    Arrays.setAll(values, j -> presolved.model.columns().clamp(j, values[j]));

    return presolved.restore(values, presolved.model.rows().withRightSigns(form.scaling.duals(y)));
  }

  @Override
  public void close() {
    descent.close();
    system.close();
  }
}
