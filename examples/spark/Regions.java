import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.sluice.SolveOptions;
import org.sluice.block.BlockProblem;
import org.sluice.block.BlockSolution;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.Splitting;
import org.sluice.linalg.SparseMatrix;
import org.sluice.spark.SparkRunner;

/**
 * Each region meets its hourly demand for power from gas, and from coal. All share each hour's gas
 * and one cap on emissions. The regions are built on the executors, which also write their plans.
 */
public final class Regions {
  private static final int REGIONS = 16;
  private static final int HOURS = 24;

  private Regions() {}

  /** Takes the folder for the plans, which all executors must see. */
  public static void main(String[] args) throws IOException {
    String folder = Files.createDirectories(Path.of(args[0])).toAbsolutePath().toString();
    double[] least = new double[HOURS + 1];
    double[] most = new double[HOURS + 1];
    Arrays.fill(most, 70 * REGIONS);
    most[HOURS] = 65 * HOURS * REGIONS;

    try (var context = new JavaSparkContext(new SparkConf().setAppName("regions"))) {
      BlockProblem problem =
          BlockProblem.of(REGIONS, Regions::region, least, most)
              .withRunner(SparkRunner.of(context))
              .withSink(
                  (region, plan, duals) ->
                      Files.writeString(Path.of(folder, region + ".txt"), Arrays.toString(plan)));

      BlockSolution best =
          Splitting.resource().solve(problem, SolveOptions.defaults().withGap(1e-4));
      System.out.println(best + ", price of emissions " + -best.linkDuals()[HOURS]);
    }
  }

  /** A real loader might call ProgramFiles.read on a shared disk. */
  private static BlockProblem.Block region(int number) {
    var random = new SplittableRandom(number);
    ProgramBuilder plan = QuadraticProgram.builder();
    SparseMatrix.Builder links = SparseMatrix.builder(HOURS + 1, 2 * HOURS);
    for (int hour = 0; hour < HOURS; hour++) {
      int gas = plan.column("gas " + hour).cost(random.nextDouble(50, 70)).index();
      int coal = plan.column("coal " + hour).cost(random.nextDouble(20, 40)).index();
      plan.product(gas, gas, 0.05).product(coal, coal, 0.05);
      plan.row("demand " + hour).add(gas, 1).add(coal, 1).equalTo(random.nextDouble(60, 140));
      if (hour > 0) {
        plan.row("ramp " + hour).add(coal, 1).add(coal - 2, -1).between(-10, 10);
      }
      links.add(hour, gas, 1).add(HOURS, gas, 0.4).add(HOURS, coal, 1);
    }
    return new BlockProblem.Block(plan.build(), links.build());
  }
}
