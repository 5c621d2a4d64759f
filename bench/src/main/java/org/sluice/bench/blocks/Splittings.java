package org.sluice.bench.blocks;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.ProgramSolution;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.Splitting;

/** Runs the splittings on instances of their paper's sizes. */
public final class Splittings {
  private static final double AGREEMENT = 1e-4;
  private static final int WARM_UPS = 3;
  private static final int REPEATS = 7;

  /** The paper's table 1: nodes, and then the arcs for each number of commodities. */
  private static final int[][] SIZES = {
    {50, 111, 120, 120, 121},
    {100, 227, 230, 241, 244},
    {200, 450, 450, 450, 449},
    {300, 683, 687, 713, 682},
    {400, 844, 839, 818, 832}
  };

  private static final int[] COMMODITIES = {4, 8, 16, 31};
  private static final double[] PULLS = {0, 0.05, 0.5};
  private static final List<Splitting> METHODS =
      List.of(Splitting.activity(), Splitting.resource(), Splitting.activityAndResource());
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withGap(AGREEMENT);

  private Splittings() {}

  /** Takes {@code agree} or {@code threads}. */
  public static void main(String[] args) {
    if (List.of(args).equals(List.of("threads"))) {
      threads();
    } else if (List.of(args).equals(List.of("agree"))) {
      System.exit(agree() ? 0 : 1);
    } else {
      System.err.println("usage: bench/run splittings agree|threads");
      System.exit(2);
    }
  }

  private static boolean agree() {
    System.out.println(
        "| r | Method | Median iterations | Range | Seconds, all 20 | Interior point | Largest difference |");
    System.out.println("|---|---|---:|---:|---:|---:|---:|");
    boolean agrees = true;
    for (double pull : PULLS) {
      List<QuadraticProgram> programs =
          Arrays.stream(SIZES)
              .flatMap(
                  size ->
                      IntStream.range(0, COMMODITIES.length)
                          .mapToObj(
                              k ->
                                  new PaperFamily(
                                          size[0], size[1 + k], COMMODITIES[k], pull, size[0] + k)
                                      .whole()))
              .toList();
      List<ProgramSolution> exact = programs.stream().map(ProgramSolver.auto()::solve).toList();
      for (Splitting method : METHODS) {
        List<ProgramSolution> found =
            programs.stream().map(program -> method.solve(program, OPTIONS)).toList();
        int[] iterations = found.stream().mapToInt(ProgramSolution::iterations).sorted().toArray();
        double difference =
            IntStream.range(0, found.size())
                .mapToDouble(k -> Math.abs(found.get(k).objective() / exact.get(k).objective() - 1))
                .max()
                .orElseThrow();
        agrees &=
            difference <= AGREEMENT
                && Stream.concat(found.stream(), exact.stream())
                    .allMatch(run -> run.status() == Status.OPTIMAL);
        System.out.printf(
            Locale.ROOT,
            "| %s | `%s` | %d | %d to %d | %.1f | %.1f | %.0e |%n",
            pull,
            found.get(0).method(),
            iterations[iterations.length / 2],
            iterations[0],
            iterations[iterations.length - 1],
            seconds(found),
            seconds(exact),
            difference);
      }
    }
    System.out.println(agrees ? "All agree." : "MISS: a run is not optimal, or disagrees.");
    return agrees;
  }

  private static double seconds(List<ProgramSolution> runs) {
    return runs.stream().mapToLong(run -> run.elapsed().toNanos()).sum() / 1e9;
  }

  /** The two take turns, once the JVM has compiled: its compiler would take the second core. */
  private static void threads() {
    System.out.println("| Method | Iterations | 1 thread s | 2 threads s | Ratio |");
    System.out.println("|---|---:|---:|---:|---:|");
    QuadraticProgram program = new PaperFamily(400, 832, 32, 0.5, 1).whole();
    for (int run = 0; run < WARM_UPS * METHODS.size(); run++) {
      METHODS.get(run % METHODS.size()).solve(program, OPTIONS);
    }
    for (Splitting method : METHODS) {
      ProgramSolution first = method.solve(program, OPTIONS);
      double[][] times = new double[2][REPEATS];
      for (int run = 0; run < 2 * REPEATS; run++) {
        times[run % 2][run / 2] =
            seconds(List.of(method.solve(program, OPTIONS.withThreads(1 + run % 2))));
      }
      Arrays.stream(times).forEach(Arrays::sort);
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %d | %.2f | %.2f | %.2fx |%n",
          first.method(),
          first.iterations(),
          times[0][REPEATS / 2],
          times[1][REPEATS / 2],
          times[0][REPEATS / 2] / times[1][REPEATS / 2]);
    }
  }
}
