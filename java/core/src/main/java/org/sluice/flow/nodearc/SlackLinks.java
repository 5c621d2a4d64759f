package org.sluice.flow.nodearc;

import java.util.Arrays;
import org.sluice.block.interior.Iterate;

/**
 * Castro's removal of the joint capacities that will not bind. A dropped link has no price, no
 * barrier and no row in the Schur complement. Its slack is still kept up and kept positive, so it
 * is never violated, and it is taken back for good if the slack dwindles.
 */
final class SlackLinks {
  /** Links are dropped only once the relative complementarity is below this. */
  private static final double GAP = 1;

  /** A link must have more than this share of its capacity free. */
  private static final double FREE_SHARE = 0.1;

  /** It must have a price below this, where a typical cost is 1. */
  private static final double PRICE = 0.01;

  /**
   * And the last step must have changed its slack by less than this share. The paper doesn't ask
   * that, but a link that is dropped too early blocks the steps until it is back.
   */
  private static final double STEADY = 0.05;

  /** A link is taken back at this share of the slack that it was dropped with. */
  private static final double DWINDLED = 0.5;

  private enum State {
    KEPT,
    DROPPED,
    TAKEN_BACK
  }

  private final FlowProgram program;
  private final State[] states;

  /** Each link's slack when it was last seen as kept. */
  private final double[] lastSlack;

  SlackLinks(FlowProgram program) {
    this.program = program;
    states = new State[program.network.links];
    lastSlack = new double[states.length];
    Arrays.fill(states, State.KEPT);
  }

  /** Drops links and takes them back, at the point that a step has reached. */
  void review(Iterate iterate) {
    double[] y = iterate.y();
    for (int link = 0; link < states.length; link++) {
      int row = program.linkRow(link);
      double slack = iterate.x()[program.slack(link)];
      if (states[link] == State.KEPT) {
        if (iterate.complementarity() < GAP && isIdle(link, slack, -y[row])) {
          states[link] = State.DROPPED;
          iterate.release(program.slack(link));
          y[row] = 0;
        }
        lastSlack[link] = slack;
      } else if (states[link] == State.DROPPED && slack < DWINDLED * lastSlack[link]) {
        states[link] = State.TAKEN_BACK;
        y[row] = -iterate.restore(program.slack(link));
      }
    }
  }

  private boolean isIdle(int link, double slack, double price) {
    return slack > FREE_SHARE * Math.abs(program.capacity(link))
        && Math.abs(price) < PRICE
        && Math.abs(slack - lastSlack[link]) < STEADY * slack;
  }
}
