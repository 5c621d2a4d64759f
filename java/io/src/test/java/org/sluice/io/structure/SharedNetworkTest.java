package org.sluice.io.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sluice.flow.FlowProblem;
import org.sluice.flow.IndexedFlowBuilder;
import org.sluice.io.Fixtures;
import org.sluice.io.ReadOptions;

class SharedNetworkTest {
  /** The distinct node pairs of all commodities, over those of the one with most. */
  private static double unionOverLargest(FlowProblem problem) {
    Set<List<Integer>> union = new HashSet<>();
    int largest = 0;
    for (int commodity = 0; commodity < problem.commodities(); commodity++) {
      Set<List<Integer>> pairs = new HashSet<>();
      int end = problem.firstVariable(commodity + 1);
      for (int variable = problem.firstVariable(commodity); variable < end; variable++) {
        int tail = problem.tail(problem.arcOf(variable));
        int head = problem.head(problem.arcOf(variable));
        pairs.add(List.of(Math.min(tail, head), Math.max(tail, head)));
      }
      largest = Math.max(largest, pairs.size());
      union.addAll(pairs);
    }
    return (double) union.size() / largest;
  }

  private static FlowProblem shuffled(FlowProblem problem, double... rowFactors) throws Exception {
    Random random = new Random(7);
    Model model = new Model(problem).shuffle(random).scaleRows(random, rowFactors);
    return Embedding.find(model.build()).problem();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0.02", "3, 0.1"})
  void shuffledCommoditiesWithMissingArcsAndMixedSignsFindTheirNetwork(int seed, double missing)
      throws Exception {
    FlowProblem original = Model.randomFlow(200, 8, missing, new Random(seed));
    FlowProblem found = shuffled(original, 1, -1);
    assertThat(found.commodities()).isEqualTo(8);
    assertThat(found.variables()).isEqualTo(original.variables());
    assertThat(unionOverLargest(found)).isLessThanOrEqualTo(1.02 * unionOverLargest(original));
  }

  @Test
  void aGridWhoseLinksShareCapacitiesBothWaysIsAligned() throws Exception {
    int side = 12;
    IndexedFlowBuilder builder = FlowProblem.indexedBuilder(side * side, 4);
    for (int node = 0; node < side * side; node++) {
      for (int next :
          new int[] {(node + 1) % side + node / side * side, (node + side) % (side * side)}) {
        int joint = builder.addJointCapacity(5);
        for (int arc :
            new int[] {builder.addArc(node, next, joint), builder.addArc(next, node, joint)}) {
          for (int commodity = 0; commodity < 4; commodity++) {
            builder.addVariable(commodity, arc, 1, 9);
          }
        }
      }
    }
    assertThat(shuffled(builder.build(), 1).arcs()).isEqualTo(4 * side * side);
  }

  @Test
  void unrelatedNetworksKeepTheirOwnNodes() throws Exception {
    IndexedFlowBuilder builder = FlowProblem.indexedBuilder(20, 2);
    for (int node = 1; node < 20; node++) {
      builder.addVariable(0, builder.addArc(0, node, FlowProblem.NONE), 1, 9);
      builder.addVariable(1, builder.addArc(node - 1, node, FlowProblem.NONE), 1, 9);
    }
    assertThat(shuffled(builder.build(), 1).nodes()).isEqualTo(40);
  }

  @ParameterizedTest
  @CsvSource({"pds/pds-20.mps.gz, 11, 2447", "ken/ken-11.mps.gz, 121, 53"})
  void publicInstancesAreAlignedInAnyOrder(String name, int commodities, int joints)
      throws Exception {
    Model model = new Model(Fixtures.program(Fixtures.data(name), ReadOptions.defaults()));
    for (var program : List.of(model.build(), model.shuffle(new Random(1)).build())) {
      FlowProblem problem = Embedding.find(program).problem();
      assertThat(problem.commodities()).isEqualTo(commodities);
      assertThat(problem.jointCapacities()).isEqualTo(joints);
      assertThat(unionOverLargest(problem)).isLessThan(1.04);
    }
  }
}
