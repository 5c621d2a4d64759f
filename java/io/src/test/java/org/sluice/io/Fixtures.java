package org.sluice.io;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.PairNetwork;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.io.input.Inputs;
import org.sluice.io.mps.LinearProgram;
import org.sluice.io.mps.MpsReader;
import org.sluice.io.text.Decimals;
import org.sluice.io.text.Lines;

/** What the tests of several packages share. */
public final class Fixtures {
  private Fixtures() {}

  public static Inputs inputs() {
    return new Inputs(ReadOptions.defaults());
  }

  /** A public instance; the test is skipped if it is not on this machine. */
  public static Path data(String name) {
    Path file = Path.of(System.getProperty("sluice.data", "no-data"), name);
    assumeTrue(Files.exists(file), "no public instance at " + file);
    return file;
  }

  public static LinearProgram program(Path file, ReadOptions options) throws IOException {
    try (Lines lines = new Inputs(options).lines(file)) {
      return MpsReader.read(lines, options);
    }
  }

  /** Writes lines that are given with a bar between them. */
  public static Path write(Path file, String lines) throws IOException {
    return Files.writeString(file, lines.replace('|', '\n') + "\n");
  }

  /** Each commodity as "origin>destination demand". */
  public static List<String> demands(PairNetwork problem) {
    List<String> demands = new ArrayList<>();
    for (int k = 0; k < problem.commodities(); k++) {
      String pair =
          problem.nodeName(problem.origin(k)) + ">" + problem.nodeName(problem.destination(k));
      demands.add(pair + " " + Decimals.format(problem.demand(k)));
    }
    return demands;
  }

  /** Each variable as "commodity: tail>head cost [lower,upper]", and "in capacity" if it is. */
  public static List<String> variables(FlowProblem problem) {
    List<String> variables = new ArrayList<>();
    for (int commodity = 0; commodity < problem.commodities(); commodity++) {
      int end = problem.firstVariable(commodity + 1);
      for (int variable = problem.firstVariable(commodity); variable < end; variable++) {
        int arc = problem.arcOf(variable);
        int joint = problem.jointCapacityOf(arc);
        variables.add(
            "%s: %s>%s %s [%s,%s]%s"
                .formatted(
                    commodity + 1,
                    problem.tail(arc) + 1,
                    problem.head(arc) + 1,
                    Decimals.format(problem.cost(variable)),
                    Decimals.format(problem.lower(variable)),
                    Decimals.format(problem.upper(variable)).replace("Infinity", ""),
                    joint < 0 ? "" : " in " + Decimals.format(problem.capacity(joint))));
      }
    }
    return variables;
  }

  /** For each commodity its nonzero supplies, as "node=amount". */
  public static List<String> supplies(FlowProblem problem) {
    List<String> supplies = new ArrayList<>();
    for (int commodity = 0; commodity < problem.commodities(); commodity++) {
      StringJoiner text = new StringJoiner(" ");
      int end = problem.firstBalance(commodity + 1);
      for (int balance = problem.firstBalance(commodity); balance < end; balance++) {
        if (problem.supply(balance) != 0) {
          text.add((problem.nodeOf(balance) + 1) + "=" + Decimals.format(problem.supply(balance)));
        }
      }
      supplies.add(text.toString());
    }
    return supplies;
  }

  /** Each arc as "name: tail>head cost", and "in name=limit" if it has a capacity. */
  public static List<String> arcs(RoutingProblem problem) {
    List<String> arcs = new ArrayList<>();
    for (int arc = 0; arc < problem.arcs(); arc++) {
      int joint = problem.jointCapacityOf(arc);
      arcs.add(
          "%s: %s>%s %s%s"
              .formatted(
                  problem.arcName(arc),
                  problem.nodeName(problem.tail(arc)),
                  problem.nodeName(problem.head(arc)),
                  Decimals.format(problem.cost(arc)),
                  joint < 0
                      ? ""
                      : " in "
                          + problem.jointCapacityName(joint)
                          + "="
                          + Decimals.format(problem.capacity(joint))));
    }
    return arcs;
  }

  /** Each commodity as "name: origin>destination demand", and "or price" if it has one. */
  public static List<String> demands(RoutingProblem problem) {
    List<String> demands = new ArrayList<>();
    for (int k = 0; k < problem.commodities(); k++) {
      double price = problem.unservedPrice(k);
      demands.add(
          "%s: %s>%s %s%s"
              .formatted(
                  problem.commodityName(k),
                  problem.nodeName(problem.origin(k)),
                  problem.nodeName(problem.destination(k)),
                  Decimals.format(problem.demand(k)),
                  Double.isFinite(price) ? " or " + Decimals.format(price) : ""));
    }
    return demands;
  }
}
