package org.sluice.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sluice.flow.routing.Route;
import org.sluice.flow.routing.RoutingBuilder;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.flow.routing.RoutingSolution;
import org.sluice.flow.routing.RoutingSolver;

class ReadmeTest {
  @Test
  void theExampleGivesWhatItsCommentsSay() {
    RoutingBuilder network = RoutingProblem.builder();
    int canal = network.arc("mill", "port").cost(2).capacity(10).index();
    network.arc("mill", "port").cost(5);
    int wheat = network.demand("mill", "port", 12).index();

    RoutingSolution best = RoutingSolver.auto().solve(network.build());
    double cost = best.objective(); // 30
    List<Route> routes = best.routes(wheat); // 10 by the canal, and 2 by the other arc
    double worth = best.price(canal); // 3: what one more unit of the canal would save

    assertThat(new double[] {cost, routes.get(0).flow(), routes.get(1).flow(), worth})
        .containsExactly(new double[] {30, 10, 2, 3}, within(1e-4));
    assertThat(routes.get(0).arcs()).containsExactly(canal);
  }

  @Test
  void thatIsTheExampleInTheReadme() throws IOException {
    Path root = Path.of(System.getProperty("sluice.root"));
    String readme = Files.readString(root.resolve("README.md"));
    int start = readme.indexOf("```java") + "```java".length();
    String example = readme.substring(start, readme.indexOf("```", start));

    assertThat(root.resolve("java/tests/src/test/java/org/sluice/solving/ReadmeTest.java"))
        .content()
        .containsIgnoringWhitespaces(example);
  }

  @Test
  void theTablesInTheReadmeAreThoseOfTheExampleFolder() throws IOException {
    Path root = Path.of(System.getProperty("sluice.root"));
    for (String table : List.of("arcs.csv", "demands.csv")) {
      assertThat(root.resolve("README.md"))
          .content()
          .contains(Files.readString(root.resolve("examples/valley").resolve(table)));
    }
  }
}
