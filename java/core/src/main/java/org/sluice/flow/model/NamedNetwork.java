package org.sluice.flow.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sluice.flow.Network;

/** The nodes, arcs and capacities of a builder that takes them by name. */
public final class NamedNetwork {
  private final Map<String, Integer> nodes = new LinkedHashMap<>();
  private final Map<String, Double> sharedCapacities = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();

  /** Returns the number of a name, and gives it the next one at its first mention. */
  public static int number(Map<String, Integer> numbers, String name) {
    return numbers.computeIfAbsent(requireNonNull(name, "name"), added -> numbers.size());
  }

  public int node(String name) {
    return number(nodes, name);
  }

  public Link addArc(String tail, String head) {
    var link = new Link(links.size(), node(tail), node(head));
    links.add(link);
    return link;
  }

  public void addSharedCapacity(String name, double limit) {
    Require.notNegative("capacity", limit);
    if (sharedCapacities.putIfAbsent(requireNonNull(name), limit) != null) {
      throw new IllegalArgumentException("the shared capacity \"" + name + "\" exists already");
    }
  }

  /** Returns what was added so far, by number. The shared capacities come first. */
  public Topology.Draft draft() {
    var draft = new Topology.Draft(nodes.size());
    Map<String, Integer> shared = new LinkedHashMap<>();
    sharedCapacities.forEach((name, limit) -> shared.put(name, draft.addJointCapacity(limit)));
    List<String> capacityNames = new ArrayList<>(shared.keySet());
    for (Link link : links) {
      int joint = shared.getOrDefault(link.jointCapacity, Network.NONE);
      if (link.capacity < Double.POSITIVE_INFINITY) {
        joint = draft.addJointCapacity(link.capacity);
        capacityNames.add(link.name);
      }
      draft.addArc(link.tail, link.head, joint);
    }
    draft.nodeNames = List.copyOf(nodes.keySet())::get;
    draft.arcNames = links.stream().map(link -> link.name).toList()::get;
    draft.jointCapacityNames = capacityNames::get;
    return draft;
  }

  /** One arc, with a capacity of its own, a shared one, or none. */
  public final class Link {
    public final int index;
    private final int tail;
    private final int head;
    private String name;
    private double capacity = Double.POSITIVE_INFINITY;
    private @Nullable String jointCapacity;

    private Link(int index, int tail, int head) {
      this.index = index;
      this.tail = tail;
      this.head = head;
      name = Names.FROM_ONE.apply(index);
    }

    public void name(String name) {
      this.name = requireNonNull(name, "name");
    }

    public void capacity(double limit) {
      capacity = Require.notNegative("capacity", limit);
      jointCapacity = null;
    }

    public void shares(String jointCapacity) {
      if (!sharedCapacities.containsKey(jointCapacity)) {
        throw new IllegalArgumentException(
            "there is no shared capacity \"" + jointCapacity + "\"; declare it first");
      }
      this.jointCapacity = jointCapacity;
      capacity = Double.POSITIVE_INFINITY;
    }
  }
}
