package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.sluice.flow.FlowBuilder;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.FlowSolution;
import org.sluice.flow.FlowSolver;

class ReadmeTest {
  @Test
  void theExampleGivesWhatItsCommentsSay() {
    FlowBuilder network = FlowProblem.builder();
    int canal = network.arc("mill", "port").cost(2).capacity(10).index();
    network.arc("mill", "port").cost(5).forCommodity("rye").cost(9);
    network.demand("wheat", "mill", "port", 8).demand("rye", "mill", "port", 4);

    FlowSolution best = FlowSolver.auto().solve(network.build());
    double cost = best.objective(); // 30
    double rye = best.flow("rye", canal); // 4
    double worth = best.price(canal); // 3: what one more unit of the canal would save

    assertThat(new double[] {cost, rye, worth})
        .containsExactly(new double[] {30, 4, 3}, within(1e-4));
  }

  @Test
  void thatIsTheExampleInTheReadme() throws IOException {
    Path root = Path.of(System.getProperty("sluice.root"));
    String readme = Files.readString(root.resolve("README.md"));
    int start = readme.indexOf("```java") + "```java".length();
    String example = readme.substring(start, readme.indexOf("```", start));

    assertThat(root.resolve("java/sluice/src/test/java/org/sluice/solving/ReadmeTest.java"))
        .content()
        .containsIgnoringWhitespaces(example);
  }
}
