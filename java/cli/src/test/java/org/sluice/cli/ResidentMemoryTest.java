package org.sluice.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.sluice.Result;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.PriceDecomposition;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.composite.fit.Regression;
import org.sluice.composite.fit.RegressionSolver;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.InteriorPoint;
import org.sluice.flow.routing.PathGeneration;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.flow.traffic.TrafficSolver;
import org.sluice.io.FlowFiles;
import org.sluice.io.ProgramFiles;
import org.sluice.io.ReadOptions;
import org.sluice.io.TrafficFiles;
import org.sluice.io.data.Dataset;
import org.sluice.io.input.Inputs;
import org.sluice.io.json.JsonText;

/**
 * Over 10,000 solves in a JVM whose heap is all resident from the start. The JVM's own memory grows
 * in rare steps, and a leak grows in every round, so the median round tells them apart.
 */
@EnabledOnOs(OS.LINUX)
class ResidentMemoryTest {
  /** Has each family equally often, both stopped and not. */
  private static final int SOLVES_IN_A_ROUND = 6 * 7 * 10;

  private static final int WARMING_ROUNDS = 4;
  private static final int ROUNDS = 25;

  @Test
  void residentMemoryAndThreadsStayFlat() throws Exception {
    List<String> options =
        List.of(
            "-Xms48m",
            "-Xmx48m",
            "-XX:+AlwaysPreTouch",
            "-XX:+UseSerialGC",
            "-Dsluice.root=" + System.getProperty("sluice.root"));
    Run growth = Run.finish(Run.jvm(options, Solves.class).start()).exits(0);
    assertThat(growth.number("median")).as("kilobytes a solve").isLessThan(0.75);
    assertThat(growth.number("VmRSS")).as("kilobytes in all").isLessThan(6_000);
    assertThat(growth.number("Threads")).isLessThan(8);
  }

  static final class Solves {
    public static void main(String[] args) throws IOException {
      List<Function<SolveOptions, Result>> solves = oneOfEachFamily();
      for (int round = 0; round < WARMING_ROUNDS; round++) {
        solveOneRound(solves);
      }
      long memory = status("VmRSS");
      long threads = status("Threads");
      double[] growth = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        long before = status("VmRSS");
        solveOneRound(solves);
        growth[round] = (double) (status("VmRSS") - before) / SOLVES_IN_A_ROUND;
      }
      Arrays.sort(growth);
      System.out.println(
          new JsonText()
              .add("median", growth[ROUNDS / 2])
              .add("VmRSS", status("VmRSS") - memory)
              .add("Threads", status("Threads") - threads));
    }

    private static void solveOneRound(List<Function<SolveOptions, Result>> solves) {
      SolveOptions options = SolveOptions.defaults().withThreads(2);
      for (int solve = 0; solve < SOLVES_IN_A_ROUND; solve++) {
        boolean stops = solve % 7 == 0; // A stopped solve leaves by another way.
        Result result =
            solves.get(solve % solves.size()).apply(stops ? options.withMaxIterations(1) : options);
        assertThat(stops || result.status() == Status.OPTIMAL).isTrue();
      }
    }

    private static List<Function<SolveOptions, Result>> oneOfEachFamily() throws IOException {
      var inputs = new Inputs(ReadOptions.defaults());
      FlowProblem freight = FlowFiles.read(Run.FREIGHT);
      RoutingProblem valley = FlowFiles.readRouting(Run.VALLEY);
      TrafficProblem harbour = TrafficFiles.read(Run.HARBOUR);
      QuadraticProgram mills = ProgramFiles.read(Run.MILLS);
      Regression bikes = Dataset.read(inputs, Run.BIKES, null).leastSquares().withL1(1);
      return List.of(
          options -> InteriorPoint.create().solve(freight, options),
          options -> PathGeneration.create().solve(valley, options),
          options -> TrafficSolver.auto().solve(harbour, options),
          options -> ProgramSolver.auto().solve(mills, options),
          options -> PriceDecomposition.create().solve(freight.toProgram(), options),
          options -> RegressionSolver.auto().solve(bikes, options));
    }

    private static long status(String key) throws IOException {
      return Long.parseLong(
          Files.readString(Path.of("/proc/self/status"))
              .replaceAll("(?s).*" + key + ":\\s*(\\d+).*", "$1"));
    }
  }
}
