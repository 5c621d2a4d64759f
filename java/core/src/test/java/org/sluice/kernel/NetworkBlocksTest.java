package org.sluice.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sluice.Refusals.assertRefused;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spoils one array at a time of two blocks, each with two nodes and an arc. */
final class NetworkBlocksTest {
  private int[] nodeStart = {0, 2, 4};
  private int[] arcStart = {0, 1, 2};
  private int[] label = {0, 5, 0, 5};
  private int[] tail = {0, 2};
  private int[] head = {1, 3};
  private int[] link = {0, -1};
  private double[] weight = {1, 1};
  private int links = 1;

  @Test
  void countsItsParts() {
    NetworkBlocks network = build();
    assertThat(new int[] {network.blocks(), network.nodes(), network.arcs()})
        .containsExactly(2, 4, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "nodeStart, 1 2 4, nodeStart",
    "nodeStart, 0 5 4, nodeStart",
    "nodeStart, 0 2 3, the end of nodeStart",
    "arcStart, 0 2, the length of arcStart",
    "arcStart, 0 -1 2, arcStart",
    "arcStart, 0 1 3, the end of arcStart",
    "label, -1 5 0 5, label",
    "label, 0 5 5 5, label",
    "tail, 0 1, tail",
    "head, 2 3, head",
    "head, 1, the length of head",
    "link, 1 0, link",
    "link, 0 -2, link",
    "link, 0, the length of link",
    "weight, 1, weight",
    "links, -1, links",
    "links, 2147483647, links"
  })
  void namesWhatIsInconsistent(String field, String text, String named) {
    int[] numbers = Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    switch (field) {
      case "nodeStart" -> nodeStart = numbers;
      case "arcStart" -> arcStart = numbers;
      case "label" -> label = numbers;
      case "tail" -> tail = numbers;
      case "head" -> head = numbers;
      case "link" -> link = numbers;
      case "weight" -> weight = new double[numbers.length];
      default -> links = numbers[0];
    }
    assertRefused(named, this::build);
  }

  private NetworkBlocks build() {
    return new NetworkBlocks(nodeStart, arcStart, label, tail, head, link, weight, links);
  }
}
