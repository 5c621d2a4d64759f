package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sluice.Backend;

/** What {@link Kernels#order} does. Fill is counted by playing the elimination out on bit sets. */
public abstract class OrderingContract {
  private static final double ENDLESS_REUSE = 1e9;

  private final Kernels kernels;
  private final Random random = new Random(1);

  protected OrderingContract(Backend backend) {
    kernels = Backends.open(backend, 2);
  }

  @AfterEach
  void closeKernels() {
    kernels.close();
  }

  @ParameterizedTest
  @EnumSource
  void isAPermutationOfAnyGraph(Ordering ordering) {
    for (int order : new int[] {0, 1, 2, 9, 80, 900}) {
      for (int edgesPerNode : new int[] {0, 1, 2, 3, 40}) {
        int hubs = edgesPerNode % 2;
        Pattern pattern =
            SymmetricEntries.random(random, order, order * edgesPerNode, hubs).pattern();

        int[] permutation = kernels.order(pattern, ordering, ENDLESS_REUSE);

        Arrays.sort(permutation);
        assertThat(permutation).isEqualTo(IntStream.range(0, order).toArray());
      }
    }
  }

  @Test
  void minimumDegreeLeavesAForestWithoutFill() {
    var forest = new SymmetricEntries(2000);
    for (int node = 5; node < forest.order; node++) {
      forest.join(node, random.nextInt(node), 1);
    }

    assertThat(nonzeros(forest.pattern(), Ordering.MINIMUM_DEGREE)).isEqualTo(2000 + 1995);
  }

  @ParameterizedTest
  @EnumSource
  void putsTheCentreOfAStarLast(Ordering ordering) {
    var star = new SymmetricEntries(1000);
    for (int node = 1; node < star.order; node++) {
      star.join(0, node, 1);
    }

    assertThat(kernels.order(star.pattern(), ordering, 1)).endsWith(0);
  }

  @ParameterizedTest
  @EnumSource
  void fillsAGridWithinHalfOfGeorgesBound(Ordering ordering) {
    // Dissecting the 9-point mesh of side k = 2^6 gives 31/4 k^2 log2(k) nonzeros.
    Pattern grid = SymmetricEntries.grid(64, 64, 1).pattern();

    assertThat(nonzeros(grid, ordering)).isLessThan(31 * 64 * 64 * 6 / 8);
  }

  @Test
  void dissectionWinsInThreeDimensionsAndReuseFindsIt() {
    Pattern cube = SymmetricEntries.grid(16, 16, 16).pattern();
    double greedy = nonzeros(cube, Ordering.MINIMUM_DEGREE);

    assertThat(nonzeros(cube, Ordering.NESTED_DISSECTION) / greedy).isLessThan(0.85);
    assertThat(nonzeros(cube, Ordering.AUTOMATIC) / greedy).isLessThan(0.85);
  }

  /** The second column is the size of L under SuiteSparse's AMD. */
  @ParameterizedTest
  @CsvSource({"494_bus, 1414", "bcsstk01, 489", "bcsstk13, 265942", "LFAT5, 33"})
  void fillsPublicMatricesAboutAsLittleAsAmd(String name, int amd) throws IOException {
    Pattern pattern = SymmetricEntries.matrixMarket(name).pattern();

    assertThat(nonzeros(pattern, Ordering.MINIMUM_DEGREE)).isLessThan(amd * 105 / 100);
    assertThat(nonzeros(pattern, Ordering.AUTOMATIC)).isLessThan(amd * 105 / 100);
    assertThat(nonzeros(pattern, Ordering.NESTED_DISSECTION)).isLessThan(amd * 115 / 100);
  }

  @ParameterizedTest
  @EnumSource
  void doesNotDependOnTheThreads(Ordering ordering) {
    Pattern pattern = SymmetricEntries.grid(30, 12, 5).pattern();
    try (Kernels serial = Backends.open(kernels.backend(), 1)) {
      assertThat(kernels.order(pattern, ordering, ENDLESS_REUSE))
          .isEqualTo(serial.order(pattern, ordering, ENDLESS_REUSE));
    }
  }

  @ParameterizedTest
  @EnumSource
  void stopsWhenCancelled(Ordering ordering) {
    Pattern pattern = SymmetricEntries.grid(30, 30, 1).pattern();
    kernels.cancel();

    assertThatThrownBy(() -> kernels.order(pattern, ordering, 1))
        .isInstanceOf(CancellationException.class);
  }

  private int nonzeros(Pattern pattern, Ordering ordering) {
    int[] permutation = kernels.order(pattern, ordering, ENDLESS_REUSE);
    BitSet[] neighbours = new BitSet[pattern.order()];
    for (int node = 0; node < neighbours.length; node++) {
      neighbours[node] = new BitSet();
      Arrays.stream(pattern.neighbours(node)).forEach(neighbours[node]::set);
    }
    var eliminated = new BitSet();
    int nonzeros = 0;
    for (int pivot : permutation) {
      eliminated.set(pivot);
      BitSet clique = neighbours[pivot];
      clique.andNot(eliminated);
      clique.stream().forEach(node -> neighbours[node].or(clique));
      nonzeros += 1 + clique.cardinality();
    }
    return nonzeros;
  }
}
