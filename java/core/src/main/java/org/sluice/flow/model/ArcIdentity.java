package org.sluice.flow.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sluice.flow.Network;
import org.sluice.internal.Buckets;
import org.sluice.internal.IntList;

/**
 * What finds an arc again in a changed network: the names of its ends, and among parallel arcs its
 * own.
 */
public record ArcIdentity(String name, String tail, String head) {
  public ArcIdentity {
    requireNonNull(name, "name");
    requireNonNull(tail, "tail");
    requireNonNull(head, "head");
  }

  public static List<ArcIdentity> allOf(Network network) {
    return IntStream.range(0, network.arcs())
        .mapToObj(
            arc ->
                new ArcIdentity(
                    network.arcName(arc),
                    network.nodeName(network.tail(arc)),
                    network.nodeName(network.head(arc))))
        .toList();
  }

  /**
   * Returns the network's arc for each earlier one, or {@link Network#NONE}. Arcs that kept their
   * names go first, so that a renumbered one can't take their place.
   */
  public static int[] find(List<ArcIdentity> earlierArcs, Network network) {
    Map<String, Integer> nodes = new HashMap<>();
    for (int node = 0; node < network.nodes(); node++) {
      nodes.putIfAbsent(network.nodeName(node), node);
    }
    int[] arcOf = IntList.filled(earlierArcs.size(), Network.NONE);
    Buckets byTail = Buckets.of(network.nodes(), network.arcs(), network::tail);
    boolean[] taken = new boolean[network.arcs()];
    for (boolean byName : new boolean[] {true, false}) {
      for (int earlier = 0; earlier < arcOf.length; earlier++) {
        ArcIdentity wanted = earlierArcs.get(earlier);
        Integer tail = arcOf[earlier] == Network.NONE ? nodes.get(wanted.tail) : null;
        Integer head = tail == null ? null : nodes.get(wanted.head);
        if (tail == null || head == null) {
          continue;
        }
        for (int i = byTail.start(tail); i < byTail.end(tail); i++) {
          int arc = byTail.item(i);
          if (network.head(arc) == head
              && !taken[arc]
              && (!byName || network.arcName(arc).equals(wanted.name))) {
            taken[arc] = true;
            arcOf[earlier] = arc;
            break;
          }
        }
      }
    }
    return arcOf;
  }
}
