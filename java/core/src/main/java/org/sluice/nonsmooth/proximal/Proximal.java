package org.sluice.nonsmooth.proximal;

import org.sluice.Status;
import org.sluice.nonsmooth.engine.Algorithm;
import org.sluice.nonsmooth.engine.Search;
import org.sluice.nonsmooth.loop.BundleLoop;
import org.sluice.nonsmooth.loop.LineSearch;

/**
 * The proximal bundle method's settings.
 *
 * @param models the most groups of components that get a model of their own
 * @param capacity the most cuts in a model, or 0 to go by the dimension
 * @param penalty the first coefficient of the constraints' violation
 * @param penaltyGrowth 1 if it is fixed
 * @param sharesModel whether objective and penalty have one model
 */
public record Proximal(
    int models, int capacity, double penalty, double penaltyGrowth, boolean sharesModel)
    implements Algorithm {
  public static final Proximal DEFAULT = new Proximal(Integer.MAX_VALUE, 0, 10, 10, false);

  /** The share of the predicted fall that makes a step serious. */
  private static final double SERIOUS = 0.1;

  @Override
  public String name() {
    return models == 1 ? "aggregate" : "bundle";
  }

  @Override
  public int iterationBudget() {
    return 50_000;
  }

  @Override
  public Status run(Search search) {
    var coefficient = new Penalty(penalty, penaltyGrowth);
    var merit = new PenalizedSum(search, sharesModel ? 1 : models, coefficient, sharesModel);
    var compression =
        new Pruning(capacity > 0 ? capacity : Pruning.capacityFor(search.start.length));
    var control = new ProximityControl(search, merit, coefficient);
    return new BundleLoop(merit, control, LineSearch.wholeStep(SERIOUS), compression).run(search);
  }
}
