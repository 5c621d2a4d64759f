package org.sluice.composite.alternating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sluice.internal.IntList;
import org.sluice.internal.Parameters;
import org.sluice.kernel.Sizes;
import org.sluice.prox.Prox;
import org.sluice.prox.maps.Separable;

/**
 * A stochastic program in stages. Each scenario has a convex cost of its own decisions, stage after
 * stage, and scenarios that look alike at a stage must decide alike there. Immutable: {@link
 * #withScenario} makes a copy.
 */
public final class ScenarioTree {
  /** Where each stage's decisions start within a scenario's, and then their number. */
  private final int[] start;

  private final List<Prox> costs;

  /** By scenario: what has been seen by each stage. */
  private final List<List<Integer>> histories;

  private ScenarioTree(int[] start, List<Prox> costs, List<List<Integer>> histories) {
    this.start = start;
    this.costs = costs;
    this.histories = histories;
  }

  /** Returns a tree with no scenarios, and so many decisions in each stage. */
  public static ScenarioTree ofStages(int... decisions) {
    Sizes.requireBetween("the number of stages", decisions.length, 1, Integer.MAX_VALUE);
    return new ScenarioTree(Separable.starts(decisions), List.of(), List.of());
  }

  /**
   * Adds a scenario, with a positive probability. Scenarios look alike at a stage if their outcomes
   * until then are equal.
   *
   * @param cost of all its decisions, stage after stage; infinite where they break a constraint
   * @param outcomes a label for what is learned before each stage but the first
   */
  public ScenarioTree withScenario(double probability, Prox cost, int... outcomes) {
    Sizes.requireBetween(
        "the number of outcomes", outcomes.length, start.length - 2, start.length - 2);
    Prox weighted = cost.times(Parameters.positive("probability", probability));
    return new ScenarioTree(
        start,
        Stream.concat(costs.stream(), Stream.of(weighted)).toList(),
        Stream.concat(histories.stream(), Stream.of(Arrays.stream(outcomes).boxed().toList()))
            .toList());
  }

  /** Returns the number of all scenarios' decisions. */
  public int dimension() {
    return Math.multiplyExact(costs.size(), length());
  }

  private int length() {
    return start[start.length - 1];
  }

  Prox expectedCost() {
    return Prox.separable(costs, IntList.filled(costs.size(), length()));
  }

  /** Returns each decision's plain mean over the scenarios that look alike at its stage. */
  double[] averaged(double[] w) {
    double[] mean = new double[w.length];
    for (int stage = 0; stage + 1 < start.length; stage++) {
      Map<List<Integer>, List<Integer>> alike = new HashMap<>();
      for (int scenario = 0; scenario < costs.size(); scenario++) {
        alike
            .computeIfAbsent(histories.get(scenario).subList(0, stage), seen -> new ArrayList<>())
            .add(scenario * length());
      }
      for (List<Integer> offsets : alike.values()) {
        for (int i = start[stage]; i < start[stage + 1]; i++) {
          double sum = 0;
          for (int offset : offsets) {
            sum += w[offset + i];
          }
          for (int offset : offsets) {
            mean[offset + i] = sum / offsets.size();
          }
        }
      }
    }
    return mean;
  }
}
