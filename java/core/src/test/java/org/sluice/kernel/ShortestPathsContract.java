package org.sluice.kernel;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.Backend;
import org.sluice.kernel.paths.PairGraph;
import org.sluice.kernel.paths.ShortestPaths;
import org.sluice.kernel.paths.ShortestPaths.Found;

/** What every {@link ShortestPaths} does, against the method of Bellman and Ford. */
public abstract class ShortestPathsContract {
  private final Backend backend;
  private final Kernels kernels;
  private final Random random = new Random(1);

  protected ShortestPathsContract(Backend backend) {
    this.backend = backend;
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  /**
   * Lengths are small integers, so sums are exact, and ties and cycles of length zero abound. Many
   * pairs in a graph whose arcs span few nodes call for a hierarchy; the other graphs do not.
   */
  @ParameterizedTest
  @CsvSource({
    "0,0,1,0",
    "1,2,1,2",
    "5,0,1,9",
    "6,20,6,0",
    "8,30,8,60",
    "60,150,60,40",
    "500,3000,500,30",
    "300,1500,4,4000",
    "400,2400,12,3000"
  })
  void lowersCutoffsToTheShortestDistances(int nodes, int arcs, int span, int pairs) {
    assertExact(randomGraph(nodes, arcs, span, pairs));
  }

  @Test
  void findsTheOnePathOfEachOriginAmongDeadEnds() {
    for (int nodes = 1; nodes < 80; nodes++) {
      PairGraph graph = randomGraph(nodes, (2 + nodes % 3) * nodes, nodes, nodes);
      int[] everyNode = IntStream.range(0, nodes).toArray();
      assertExact(
          new PairGraph(graph.tail, graph.head, graph.through, everyNode, graph.destination));
    }
  }

  private void assertExact(PairGraph graph) {
    int arcs = graph.arcs();
    int pairs = graph.pairs();
    try (ShortestPaths paths = kernels.shortestPaths(graph)) {
      for (double activeShare : new double[] {1, 1, 0.5, 0.002, 0, 1}) {
        int longest = 1 + random.nextInt(9);
        double[] length = new double[arcs];
        Arrays.setAll(length, arc -> oneIn(20) ? POSITIVE_INFINITY : random.nextInt(longest));
        double[] exact = bellmanFord(graph, length);
        double[] cutoff = new double[pairs];
        Arrays.setAll(cutoff, p -> random.nextDouble() < activeShare ? cutoffNear(exact[p]) : 0);
        double[] expected = new double[pairs];
        Arrays.setAll(expected, pair -> Math.min(cutoff[pair], exact[pair]));
        double[] measured = cutoff.clone();
        double[] searched = cutoff.clone();

        paths.measure(length, measured);
        Found found = paths.search(length, searched);

        assertThat(measured).isEqualTo(expected);
        assertThat(searched).isEqualTo(expected);
        assertThat(found.pair)
            .isEqualTo(IntStream.range(0, pairs).filter(p -> exact[p] < cutoff[p]).toArray());
        assertSimplePaths(graph, found, length, exact);
      }
    }
  }

  @Test
  void aPathMayStartAndEndWhereItMayNotPass() {
    int[] tail = {0, 1, 0, 3};
    int[] head = {1, 2, 3, 2};
    boolean[] through = {false, false, false, true};
    var graph = new PairGraph(tail, head, through, new int[] {0, 0, 1, 2}, new int[] {2, 1, 1, 0});
    double[] distance = {99, 99, 99, 99};
    try (ShortestPaths paths = kernels.shortestPaths(graph)) {
      Found found = paths.search(new double[] {1, 1, 5, 5}, distance);

      assertThat(distance).containsExactly(10, 1, 0, 99);
      assertThat(found.start).containsExactly(0, 2, 3, 3);
      assertThat(found.arcs).containsExactly(2, 3, 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"8,5000", "600,100"})
  void givesTheSameBitsOnAnyNumberOfThreads(int span, int pairs) {
    PairGraph graph = randomGraph(600, 4000, span, pairs);
    double[] length = random.ints(graph.arcs(), 0, 5).mapToDouble(tenths -> 0.1 * tenths).toArray();
    double[][] distance = new double[2][pairs];
    int[][] arcs = new int[2][];
    for (int run = 0; run < 2; run++) {
      Arrays.fill(distance[run], POSITIVE_INFINITY);
      try (Kernels own = Backends.open(backend, 1 + 2 * run);
          ShortestPaths paths = own.shortestPaths(graph)) {
        arcs[run] = paths.search(length, distance[run]).arcs;
      }
    }
    assertThat(distance[0]).isEqualTo(distance[1]);
    assertThat(arcs[0]).isNotEmpty().isEqualTo(arcs[1]);
  }

  @Test
  void refusesBadArgumentsAndStopsWhenCancelled() {
    int[] first = {0};
    int[] second = {1};
    double[] one = {1};
    assertRefused("head is 1,", () -> new PairGraph(first, second, new boolean[1], first, first));
    var graph = new PairGraph(first, second, new boolean[2], first, second);
    try (ShortestPaths paths = kernels.shortestPaths(graph)) {
      assertRefused("length has", () -> paths.measure(new double[2], one));
      assertRefused("distance has", () -> paths.search(one, new double[0]));
      assertRefused("a length is -1.0,", () -> paths.search(new double[] {-1}, one));
      assertRefused("a length is NaN,", () -> paths.measure(new double[] {Double.NaN}, one));
      kernels.cancel();
      assertThatThrownBy(() -> paths.search(one, one)).isInstanceOf(CancellationException.class);
    }
  }

  private static void assertSimplePaths(
      PairGraph graph, Found found, double[] length, double[] distance) {
    assertThat(found.start)
        .hasSize(found.pair.length + 1)
        .startsWith(0)
        .endsWith(found.arcs.length);
    for (int path = 0; path < found.pair.length; path++) {
      int pair = found.pair[path];
      int node = graph.origin[pair];
      var visited = new BitSet();
      visited.set(node);
      double sum = 0;
      for (int place = found.start[path]; place < found.start[path + 1]; place++) {
        int arc = found.arcs[place];
        assertThat(graph.tail[arc] == node && mayLeave(graph, graph.origin[pair], node)).isTrue();
        node = graph.head[arc];
        visited.set(node);
        sum += length[arc];
      }
      assertThat(node).isEqualTo(graph.destination[pair]);
      assertThat(visited.cardinality()).isEqualTo(found.start[path + 1] - found.start[path] + 1);
      assertThat(sum).isEqualTo(distance[pair]);
    }
  }

  private static double[] bellmanFord(PairGraph graph, double[] length) {
    double[][] from = new double[graph.nodes()][graph.nodes()];
    for (int origin = 0; origin < graph.nodes(); origin++) {
      double[] to = from[origin];
      Arrays.fill(to, POSITIVE_INFINITY);
      to[origin] = 0;
      for (boolean changed = true; changed; ) {
        changed = false;
        for (int arc = 0; arc < graph.arcs(); arc++) {
          double there = to[graph.tail[arc]] + length[arc];
          if (there < to[graph.head[arc]] && mayLeave(graph, origin, graph.tail[arc])) {
            to[graph.head[arc]] = there;
            changed = true;
          }
        }
      }
    }
    return IntStream.range(0, graph.pairs())
        .mapToDouble(pair -> from[graph.origin[pair]][graph.destination[pair]])
        .toArray();
  }

  private static boolean mayLeave(PairGraph graph, int origin, int node) {
    return node == origin || graph.through[node];
  }

  /** Arcs join nodes at most {@code span} apart on a ring. Loops and repeats come by chance. */
  private PairGraph randomGraph(int nodes, int arcs, int span, int pairs) {
    int[] tail = randomNodes(arcs, nodes);
    int[] head = new int[arcs];
    Arrays.setAll(head, arc -> Math.floorMod(tail[arc] + random.nextInt(-span, span + 1), nodes));
    boolean[] through = new boolean[nodes];
    for (int node = 0; node < nodes; node++) {
      through[node] = !oneIn(6);
    }
    return new PairGraph(tail, head, through, randomNodes(pairs, nodes), randomNodes(pairs, nodes));
  }

  private int[] randomNodes(int count, int nodes) {
    return IntStream.generate(() -> random.nextInt(nodes)).limit(count).toArray();
  }

  private double cutoffNear(double distance) {
    return oneIn(2) ? POSITIVE_INFINITY : Math.min(distance, 50) + random.nextInt(-1, 2);
  }

  private boolean oneIn(int cases) {
    return random.nextInt(cases) == 0;
  }
}
