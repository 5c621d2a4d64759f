import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sluice.Minimum;
import org.sluice.SolveOptions;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.ProgramSolver;
import org.sluice.block.QuadraticProgram;
import org.sluice.nonsmooth.Components;
import org.sluice.nonsmooth.NonsmoothProblem;
import org.sluice.nonsmooth.subgradient.IncrementalProximal;
import org.sluice.nonsmooth.subgradient.Operation;
import org.sluice.nonsmooth.subgradient.Order;
import org.sluice.nonsmooth.subgradient.StepRule;
import org.sluice.prox.ConvexSet;

/**
 * The portfolio with the least mean shortfall below a target over many days, with no short sales
 * and a cap on each sector. Each step takes one day, and one sector. A linear program with a row
 * for each day checks it.
 */
public final class Portfolio {
  private static final int ASSETS = 8;
  private static final int DAYS = 500;
  private static final double TARGET = 0.5;
  private static final double CAP = 0.45;
  private static final double[][] SECTORS = {{1, 1, 1, 0, 0, 0, 0, 0}, {0, 0, 0, 1, 1, 1, 0, 0}};

  private Portfolio() {}

  /** Fails if the two differ. */
  public static void main(String[] args) {
    var random = new Random(1);
    double[][] returns = new double[DAYS][ASSETS];
    for (double[] day : returns) {
      double market = random.nextGaussian();
      Arrays.setAll(day, j -> 0.05 * j + (0.5 + 0.3 * j) * (market / 2 + random.nextGaussian()));
    }
    Components shortfalls =
        new Components() {
          @Override
          public int count() {
            return DAYS;
          }

          @Override
          public double evaluate(int day, double[] x, Entries slope) {
            double shortfall =
                TARGET - IntStream.range(0, ASSETS).mapToDouble(j -> returns[day][j] * x[j]).sum();
            for (int j = 0; j < ASSETS && shortfall > 0; j++) {
              slope.add(j, -returns[day][j] / DAYS);
            }
            return Math.max(0, shortfall) / DAYS;
          }
        };
    List<ConvexSet> caps =
        Arrays.stream(SECTORS).map(sector -> ConvexSet.halfSpace(sector, CAP)).toList();

    Minimum found =
        IncrementalProximal.of(
                Operation.subgradient(shortfalls).andThen(Operation.projection(caps)),
                Order.RESHUFFLED,
                StepRule.squareSummable(5, 1),
                1)
            .minimize(
                NonsmoothProblem.ofSum(shortfalls).withDomain(ConvexSet.simplex(1)),
                new double[ASSETS],
                SolveOptions.defaults().withMaxIterations(300));

    double checked = byLinearProgram(returns);
    System.out.println(
        found + " at " + Arrays.toString(found.point()) + ", and by the program " + checked);
    System.exit(
        Math.abs(found.objective() - checked) < 1e-3 && found.infeasibility() < 1e-3 ? 0 : 1);
  }

  private static double byLinearProgram(double[][] returns) {
    ProgramBuilder program = QuadraticProgram.builder();
    ProgramBuilder.Row budget = program.row("budget").equalTo(1);
    IntStream.range(0, ASSETS).forEach(j -> budget.add(program.column("asset " + j).index(), 1));
    for (int sector = 0; sector < SECTORS.length; sector++) {
      addAll(program.row("sector " + sector).atMost(CAP), SECTORS[sector]);
    }
    for (int day = 0; day < DAYS; day++) {
      int shortfall = program.column("shortfall " + day).cost(1.0 / DAYS).index();
      addAll(program.row("day " + day).add(shortfall, 1).atLeast(TARGET), returns[day]);
    }
    return ProgramSolver.auto().solve(program.build()).objective();
  }

  private static void addAll(ProgramBuilder.Row row, double[] factors) {
    IntStream.range(0, ASSETS).forEach(j -> row.add(j, factors[j]));
  }
}
