package org.sluice.cli.display;

import org.sluice.Status;
import org.sluice.io.bound.BoundAnswer;
import org.sluice.io.bound.BoundInstance;
import org.sluice.io.text.Digits;

/** A Lagrangian bound for people to read. */
public final class BoundText extends ResultText {
  private final BoundInstance instance;
  private final BoundAnswer answer;

  public BoundText(BoundInstance instance, BoundAnswer answer) {
    this.instance = instance;
    this.answer = answer;
  }

  @Override
  void printCause(Fields fields, Status status) {
    fields.field(
        "Cause",
        "the multipliers bound the cost by %s, but no solution can cost more than %s"
            .formatted(Digits.brief(answer.figures.bound()), Digits.brief(instance.costCeiling())));
    printDetails(fields);
  }

  @Override
  void printDetails(Fields fields) {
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
            : ", the highest " + Digits.brief(prices[highest]) + " at number " + (highest + 1);
    fields.field("Multipliers", positive + " of " + prices.length + " above 0" + most);
  }
}
