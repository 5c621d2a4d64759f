package org.sluice.io.result.nodearc;

import static org.sluice.flow.FlowProblem.NONE;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.sluice.Status;
import org.sluice.block.model.Matrices;
import org.sluice.flow.FlowProblem;
import org.sluice.io.result.ArcLoad;
import org.sluice.io.result.NetworkTabulation;
import org.sluice.io.result.Table;
import org.sluice.io.table.Rows;
import org.sluice.linalg.storage.Storage;

/** The tables of a node-arc result. */
public final class NodeArcTabulation extends NetworkTabulation {
  private final Answer answer;
  private final FlowProblem problem;
  private final Status status;
  private final double[] sidePrices;

  /** A certificate of infeasibility is a dual solution of the problem without its costs. */
  private final double costShare;

  public NodeArcTabulation(Answer answer, Status status) {
    super(answer.instance.problem(), answer.prices);
    this.answer = answer;
    this.status = status;
    problem = answer.instance.problem();
    sidePrices = Arrays.copyOfRange(answer.prices, problem.jointCapacities(), answer.prices.length);
    costShare = status == Status.INFEASIBLE ? 0 : 1;
  }

  @Override
  protected Set<Table> tables() {
    Set<Table> tables = EnumSet.range(Table.ARCS, Table.POTENTIALS);
    answer.onProgram(status).ifPresent(program -> tables.addAll(program.tables()));
    if (problem.sideConstraints() > 0) {
      tables.add(Table.CONSTRAINTS);
    }
    if (status == Status.UNBOUNDED) {
      tables.add(Table.CYCLE);
    }
    return tables;
  }

  @Override
  protected void emit(Table table, Rows sink) throws IOException {
    switch (table) {
      case ARCS -> arcs(sink);
      case FLOWS -> flows(sink);
      case CAPACITIES -> capacities(sink);
      case POTENTIALS -> potentials(sink);
      case CONSTRAINTS -> constraints(sink);
      case CYCLE -> cycle(sink);
      default -> answer.onProgram(status).orElseThrow().emit(table, sink);
    }
  }

  @Override
  protected double[] totalFlows() {
    double[] totals = new double[problem.arcs()];
    for (int variable = 0; variable < problem.variables(); variable++) {
      totals[problem.arcOf(variable)] += answer.flows[variable];
    }
    return totals;
  }

  @Override
  protected ArcLoad underOwnLimit(int arc, double flow) {
    int only = problem.commodities() == 1 ? problem.variable(0, arc) : NONE;
    if (only == NONE || Double.isInfinite(problem.upper(only))) {
      return super.underOwnLimit(arc, flow);
    }
    double price = priceOfBound(only);
    return new ArcLoad(flow, flow, problem.upper(only), price, price);
  }

  /** With a single commodity, an arc's upper bound is its capacity. */
  private double priceOfBound(int variable) {
    double marginal =
        problem.cost(variable) + problem.quadraticCost(variable) * problem.upper(variable);
    double drop =
        answer.potentials[problem.tailBalance(variable)]
            - answer.potentials[problem.headBalance(variable)];
    double toll = Storage.of(problem.sideFactors()).dot(variable, sidePrices);
    return Math.max(0, drop - toll - costShare * marginal);
  }

  private void flows(Rows sink) throws IOException {
    for (int commodity = 0; commodity < problem.commodities(); commodity++) {
      String name = problem.commodityName(commodity);
      int end = problem.firstVariable(commodity + 1);
      for (int variable = problem.firstVariable(commodity); variable < end; variable++) {
        if (answer.flows[variable] != 0) {
          sink.name(name).name(problem.arcName(problem.arcOf(variable)));
          sink.number(answer.flows[variable]).endRow();
        }
      }
    }
  }

  @Override
  protected double[] jointLoads() {
    double[] loads = new double[problem.jointCapacities()];
    for (int variable = 0; variable < problem.variables(); variable++) {
      int joint = problem.jointCapacityOf(problem.arcOf(variable));
      if (joint != NONE) {
        loads[joint] += problem.weight(variable) * answer.flows[variable];
      }
    }
    return loads;
  }

  private void constraints(Rows sink) throws IOException {
    double[] sums = Matrices.times(Storage.of(problem.sideFactors()), answer.flows);
    for (int side = 0; side < sums.length; side++) {
      sink.name(problem.sideName(side))
          .number(sums[side])
          .number(problem.sideLower(side))
          .number(problem.sideUpper(side));
      sink.number(answer.prices[problem.jointCapacities() + side]).endRow();
    }
  }

  private void potentials(Rows sink) throws IOException {
    for (int commodity = 0; commodity < problem.commodities(); commodity++) {
      String name = problem.commodityName(commodity);
      int end = problem.firstBalance(commodity + 1);
      for (int balance = problem.firstBalance(commodity); balance < end; balance++) {
        if (answer.potentials[balance] != 0) {
          sink.name(name).name(problem.nodeName(problem.nodeOf(balance)));
          sink.number(answer.potentials[balance]).endRow();
        }
      }
    }
  }

  private void cycle(Rows sink) throws IOException {
    int commodity = 0;
    for (int variable : answer.cycle) {
      while (variable >= problem.firstVariable(commodity + 1)) {
        commodity++;
      }
      sink.name(problem.commodityName(commodity));
      sink.name(problem.arcName(problem.arcOf(variable))).endRow();
    }
  }
}
