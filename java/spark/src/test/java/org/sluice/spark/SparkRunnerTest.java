package org.sluice.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sluice.Backend;
import org.sluice.SolveOptions;
import org.sluice.Status;
import org.sluice.block.BlockProblem;
import org.sluice.block.BlockRunner;
import org.sluice.block.BlockSolution;
import org.sluice.block.ProgramBuilder;
import org.sluice.block.QuadraticProgram;
import org.sluice.block.Splitting;
import org.sluice.linalg.SparseMatrix;
import org.sluice.nonsmooth.LagrangianBound;
import org.sluice.nonsmooth.bundle.ProximalBundle;

/** On two executors, each a JVM of its own, reached over loopback. */
class SparkRunnerTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withGap(1e-3);
  private static final int PLANTS = 6;

  private static JavaSparkContext context;
  private static SparkRunner spark;

  @BeforeAll
  static void startCluster() throws Exception {
    Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
    context =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local-cluster[2,1,1024]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.locality.wait", "1m")
                .set("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .set("spark.executor.extraClassPath", System.getProperty("java.class.path")));

    spark = SparkRunner.of(context).withPartitions(2);
  }

  @AfterAll
  static void stopCluster() {
    context.close();
  }

  /** Each plant meets its demand from three sources, two of which all share. */
  private static BlockProblem.Block plant(int number) {
    var random = new SplittableRandom(number);
    ProgramBuilder plant = QuadraticProgram.builder();
    ProgramBuilder.Row demand = plant.row("demand").equalTo(10 + number);
    for (int source = 0; source < 3; source++) {
      demand.add(
          plant
              .column("source " + source)
              .between(0, 20)
              .cost(3 * source + random.nextDouble())
              .index(),
          1);
      plant.product(source, source, 0.05);
    }
    return new BlockProblem.Block(
        plant.build(), SparseMatrix.builder(2, 3).add(0, 0, 1).add(1, 1, 1).add(1, 0, 0.5).build());
  }

  private static BlockProblem plants() {
    return BlockProblem.of(
        PLANTS,
        SparkRunnerTest::plant,
        new double[] {Double.NEGATIVE_INFINITY, 5},
        new double[] {20, 35});
  }

  private static List<Long> executors() {
    try (BlockRunner.Loaded<Long> blocks =
        spark.load(2, block -> ProcessHandle.current().pid(), OPTIONS)) {
      return blocks.ask(pid -> pid);
    }
  }

  private static void assertEqualBits(BlockSolution actual, BlockSolution expected) {
    assertThat(actual.status()).isEqualTo(Status.OPTIMAL);
    assertThat(actual.backend()).isEqualTo(Backend.OPENBLAS);
    assertThat(actual.iterations()).isEqualTo(expected.iterations());
    assertThat(actual.lowerBound()).isEqualTo(expected.lowerBound());
    assertThat(actual.linkDuals()).isEqualTo(expected.linkDuals());
    for (int block = 0; block < PLANTS; block++) {
      assertThat(actual.values(block)).isEqualTo(expected.values(block));
    }
  }

  /** Spark lists an executor some time before it gives it tasks, so this waits for the tasks. */
  @BeforeEach
  void bothExecutorsAreUp() throws InterruptedException {
    List<Long> working = executors();
    for (int tries = 0; tries < 300 && working.get(0).equals(working.get(1)); tries++) {
      Thread.sleep(200);
      working = executors();
    }
    assertThat(working).doesNotHaveDuplicates().doesNotContain(ProcessHandle.current().pid());
  }

  @Test
  void eachSplittingGivesTheBitsOfThreads() {
    for (Splitting method :
        List.of(Splitting.activity(), Splitting.resource(), Splitting.activityAndResource())) {
      assertEqualBits(
          method.solve(plants().withRunner(spark), OPTIONS), method.solve(plants(), OPTIONS));
    }
    assertThat(context.parallelize(List.of(0, 1, 2, 3), 4).map(any -> Resident.count()).collect())
        .containsOnly(0);
  }

  @Test
  void anExecutorThatIsKilledMidwayChangesNothing() {
    ProcessHandle victim = ProcessHandle.of(executors().get(0)).orElseThrow();
    BlockSolution expected = Splitting.activity().solve(plants(), OPTIONS);
    SolveOptions killing =
        OPTIONS.withListener(
            progress ->
                progress.iterations() != expected.iterations() / 2 || victim.destroyForcibly());

    assertEqualBits(Splitting.activity().solve(plants().withRunner(spark), killing), expected);
    assertThat(victim.isAlive()).isFalse();
  }

  @Test
  void aLagrangianBoundGivesTheBitsOfThreads() {
    LagrangianBound expected = plants().bound(ProximalBundle.create(), OPTIONS);
    LagrangianBound actual = plants().withRunner(spark).bound(ProximalBundle.create(), OPTIONS);

    assertThat(actual.status()).isEqualTo(Status.OPTIMAL);
    assertThat(actual.prices()).isEqualTo(expected.prices());
    assertThat(actual.lowerBound()).isEqualTo(expected.lowerBound());
  }

  @Test
  void aSinkGetsTheValuesWhereTheyAreAndAnInterruptIsAStatus(@TempDir Path folder)
      throws IOException {
    String target = folder.toString();
    BlockProblem stored =
        plants()
            .withRunner(spark)
            .withSink(
                (block, values, duals) ->
                    Files.writeString(
                        Path.of(target, "" + block),
                        ProcessHandle.current().pid()
                            + " "
                            + Math.round(Arrays.stream(values).sum())));

    BlockSolution stopped =
        Splitting.resource()
            .solve(
                stored,
                OPTIONS.withListener(
                    progress -> {
                      Thread.currentThread().interrupt();
                      return true;
                    }));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(stopped.values(4)).isEmpty();
    assertThat(Files.readString(folder.resolve("4")))
        .endsWith(" 14")
        .doesNotStartWith(ProcessHandle.current().pid() + " ");
  }

  @Test
  void aLoadersFailureArrivesAsItIs() {
    assertThatThrownBy(
            () ->
                spark.load(
                    4,
                    block -> block < 3 ? "fine" : Files.readString(Path.of("no such block")),
                    OPTIONS))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessage("block 3 can't be loaded: no such block");
  }
}
