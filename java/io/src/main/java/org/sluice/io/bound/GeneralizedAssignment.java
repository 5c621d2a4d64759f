package org.sluice.io.bound;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.sluice.internal.DoubleList;
import org.sluice.internal.SparseVector;
import org.sluice.internal.Sum;
import org.sluice.internal.Vectors;
import org.sluice.io.FileFormatException;
import org.sluice.io.input.Inputs;
import org.sluice.io.result.Table;
import org.sluice.io.table.Rows;
import org.sluice.io.text.Limits;

/**
 * Each job goes to one agent, at a cost and with a use of that agent's capacity. The capacities are
 * relaxed, and so each job is a block. The variable of a job and an agent is {@code job * agents +
 * agent}.
 */
public final class GeneralizedAssignment implements BoundInstance {
  private final int agents;
  private final int jobs;

  /** By variable. */
  private final double[] cost;

  private final double[] use;
  private final double[] capacity;
  private final double[] perUnit;

  private GeneralizedAssignment(Numbers numbers) throws FileFormatException {
    agents = numbers.integer("the number of agents", 1, Limits.COUNT);
    jobs = numbers.integer("the number of jobs", 1, Limits.COUNT);
    String sizes = " of " + sizes();
    cost = byJob(numbers.take((long) agents * jobs, "costs" + sizes));
    use = byJob(numbers.take((long) agents * jobs, "uses" + sizes));
    capacity = numbers.take(agents, "capacities" + sizes);
    numbers.requireEnd("the capacities" + sizes);
    perUnit = new double[agents];
    Arrays.setAll(perUnit, this::inverseUnit);
  }

  /**
   * The unit is the mean use, if a violation of that much is not looser than the check. A power of
   * 2 adds no rounding.
   */
  private double inverseUnit(int agent) {
    double sum = 0;
    for (int variable = agent; variable < use.length; variable += agents) {
      sum += Math.abs(use[variable]);
    }
    double unit = Math.min(sum / jobs, Math.max(1, Math.abs(capacity[agent])));
    return unit > 1e-30 ? Math.scalb(1.0, -Math.getExponent(unit)) : 1;
  }

  @Override
  public double unit(int row) {
    return 1 / perUnit[row];
  }

  /** Reads the sizes, the costs and the uses agent by agent, and the capacities. */
  public static GeneralizedAssignment read(Inputs inputs, Path file) throws IOException {
    Numbers numbers = Numbers.read(inputs, file);
    try {
      return new GeneralizedAssignment(numbers);
    } catch (FileFormatException notOne) {
      if (!isCollection(numbers)) {
        throw notOne;
      }
      if (numbers.at(0) > 1) {
        throw numbers.errorAt(
            0,
            "this is a collection of "
                + (int) numbers.at(0)
                + " instances; save one of them as a file of its own");
      }
      numbers.moveTo(1);
      return new GeneralizedAssignment(numbers);
    }
  }

  /** OR-Library's files begin with a count of instances. */
  private static boolean isCollection(Numbers numbers) {
    double place = 1;
    int found = 0;
    for (; place + 1 < numbers.size(); found++) {
      double agents = numbers.at((int) place);
      double jobs = numbers.at((int) place + 1);
      if (agents < 1 || jobs < 1) {
        return false;
      }
      place += 2 + agents * (2 * jobs + 1);
    }
    return place == numbers.size() && found > 0 && found == numbers.at(0);
  }

  private double[] byJob(double[] byAgent) {
    double[] byJob = new double[byAgent.length];
    for (int variable = 0; variable < byJob.length; variable++) {
      byJob[variable] = byAgent[variable % agents * jobs + variable / agents];
    }
    return byJob;
  }

  @Override
  public int count() {
    return jobs;
  }

  @Override
  public void solve(int job, double[] prices, Solution solution) {
    int first = job * agents;
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int agent = 0; agent < agents; agent++) {
      double priced = cost[first + agent] + prices[agent] * perUnit[agent] * use[first + agent];
      if (priced < least) {
        least = priced;
        best = agent;
      }
    }
    solution.cost(cost[first + best]);
    solution.use(best, perUnit[best] * use[first + best]);
    solution.set(first + best, 1);
  }

  @Override
  public String sizes() {
    return agents
        + (agents == 1 ? " agent and " : " agents and ")
        + jobs
        + (jobs == 1 ? " job" : " jobs");
  }

  @Override
  public double[] limits() {
    return Vectors.products(capacity, perUnit);
  }

  @Override
  public double costCeiling() {
    double ceiling = 0;
    for (int job = 0; job < jobs; job++) {
      double most = Double.NEGATIVE_INFINITY;
      for (int agent = 0; agent < agents; agent++) {
        most = Math.max(most, cost[job * agents + agent]);
      }
      ceiling += most;
    }
    return ceiling;
  }

  @Override
  public double[] firstPrices() {
    return new double[agents];
  }

  @Override
  public int entries() {
    return cost.length;
  }

  @Override
  public double bound(double[] prices) {
    double[] least = DoubleList.filled(jobs, Double.POSITIVE_INFINITY);
    var bound = new Sum();
    for (int agent = 0; agent < agents; agent++) {
      bound.addProduct(-prices[agent], capacity[agent]);
      for (int job = 0, variable = agent; job < jobs; job++, variable += agents) {
        least[job] = Math.min(least[job], cost[variable] + prices[agent] * use[variable]);
      }
    }
    for (double priced : least) {
      bound.add(priced);
    }
    return bound.value();
  }

  @Override
  public Activity activity(SparseVector point) {
    var activity = new Activity(capacity);
    double[] assigned = new double[jobs];
    for (int place = 0; place < point.size(); place++) {
      int variable = point.index[place];
      activity.take(point.value[place], cost[variable]);
      activity.use(variable % agents, point.value[place] * use[variable]);
      assigned[variable / agents] += point.value[place];
    }
    for (double share : assigned) {
      activity.violate(Math.abs(share - 1));
    }
    return activity;
  }

  @Override
  public Table solutionTable() {
    return Table.ASSIGNMENT;
  }

  @Override
  public Rows name(int variable, Rows rows) throws IOException {
    return rows.name(Integer.toString(variable / agents + 1))
        .name(Integer.toString(variable % agents + 1));
  }
}
