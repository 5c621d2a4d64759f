package org.sluice.cli.display;

import org.sluice.Status;
import org.sluice.io.bound.BoundAnswer;
import org.sluice.io.bound.BoundInstance;

/** A Lagrangian bound for people to read. */
public final class BoundText extends ResultText {
  private final BoundInstance instance;
  private final BoundAnswer answer;

  public BoundText(BoundInstance instance, BoundAnswer answer) {
    this.instance = instance;
    this.answer = answer;
  }

  @Override
  void printCause(Console console, Status status) {
    console.field(
        "Cause",
        "the multipliers bound the cost by %s, but no solution can cost more than %s"
            .formatted(Words.brief(answer.figures.bound()), Words.brief(instance.costCeiling())));
    printDetails(console);
  }

  @Override
  void printDetails(Console console) {
    double[] prices = answer.prices;
    int highest = 0;
    int positive = 0;
    for (int row = 0; row < prices.length; row++) {
      highest = prices[row] > prices[highest] ? row : highest;
      positive += prices[row] > 0 ? 1 : 0;
    }
    String most =
        positive == 0
            ? ""
            : ", the highest " + Words.brief(prices[highest]) + " at number " + (highest + 1);
    console.field("Multipliers", positive + " of " + prices.length + " above 0" + most);
  }
}
