package org.sluice.io.result.traffic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sluice.flow.traffic.TrafficProblem;
import org.sluice.io.FileFormatException;
import org.sluice.io.format.TrafficSource;
import org.sluice.io.input.Inputs;
import org.sluice.io.result.options.TrafficTerms;
import org.sluice.io.text.Quotes;
import org.sluice.io.traffic.TrafficInstance;
import org.sluice.io.traffic.TrafficInstance.Zone;

/** An instance under the terms of one run. Solving and checking both begin here. */
public final class TrafficCase {
  final TrafficTerms terms;

  /** With all its demand. */
  final TrafficProblem stated;

  final List<Zone> zones;

  /** The commodities whose demand the {@link #problem} lacks. */
  final List<Integer> dropped;

  /** The arcs of each select-link analysis, by its name. */
  final Map<String, int[]> selections = new LinkedHashMap<>();

  private final TrafficProblem problem;
  private final List<String> warnings;
  private final int[] zoneOfNode;

  /** Reads a network, and the trips that the terms name. */
  public TrafficCase(Inputs inputs, Path network, TrafficTerms terms) throws IOException {
    this.terms = terms;
    TrafficInstance instance =
        TrafficSource.read(
            inputs, network, terms.formula(), terms.classes(), terms.dropsUnconnected());
    stated = instance.problem().withObjective(terms.objective());
    zones = instance.zones();
    warnings = new ArrayList<>(instance.warnings());
    if (overlooksTolls()) {
      warnings.add(network + ": some links have tolls, which count only under a --toll-factor");
    }
    zoneOfNode = new int[stated.nodes()];
    for (int zone = 0; zone < zones.size(); zone++) {
      zoneOfNode[zones.get(zone).node()] = zone;
    }
    for (String selection : terms.selections()) {
      selections.put(selection, select(network, selection));
    }
    dropped = terms.dropsUnconnected() ? stated.unconnected() : List.of();
    problem = dropped.isEmpty() ? stated : withoutDropped();
  }

  /** Whether there are tolls that nobody minds, though the user did not say so. */
  private boolean overlooksTolls() {
    for (int number = 0; number < terms.classes().size(); number++) {
      if (terms.classes().get(number).tollFactor().isPresent()
          || stated.userClasses().get(number).tollFactor() > 0) {
        return false;
      }
    }
    for (int arc = 0; arc < stated.arcs(); arc++) {
      if (stated.toll(arc) > 0) {
        return true;
      }
    }
    return false;
  }

  private TrafficProblem withoutDropped() {
    var isDropped = new BitSet();
    dropped.forEach(isDropped::set);
    return stated.withDemands(k -> isDropped.get(k) ? 0 : stated.demand(k));
  }

  /** Takes links with commas between them, each as its id or as {@code TAIL:HEAD}. */
  private int[] select(Path network, String selection) throws FileFormatException {
    var selected = new BitSet();
    for (String item : selection.split(",", -1)) {
      String link = item.strip();
      int[] found = IntStream.range(0, stated.arcs()).filter(arc -> isNamed(arc, link)).toArray();
      if (found.length == 0) {
        throw new FileFormatException(
            network,
            "there is no link %s to select; name one by its id or number, or as TAIL:HEAD"
                .formatted(Quotes.of(link)));
      }
      IntStream.of(found).forEach(selected::set);
    }
    return selected.stream().toArray();
  }

  private boolean isNamed(int arc, String link) {
    return link.equals(stated.arcName(arc))
        || (link + TrafficInstance.REVERSE).equals(stated.arcName(arc))
        || link.equals(stated.nodeName(stated.tail(arc)) + ":" + stated.nodeName(stated.head(arc)));
  }

  /** The problem that the run solves. */
  public TrafficProblem problem() {
    return problem;
  }

  /** What the readers assumed or left out. */
  public List<String> warnings() {
    return warnings;
  }

  public int zones() {
    return zones.size();
  }

  int zoneOf(int node) {
    return zoneOfNode[node];
  }

  /** A commodity as the files state it, even if it was dropped. */
  public Trip trip(int commodity) {
    return new Trip(
        stated.userClasses().get(stated.userClassOf(commodity)).name(),
        zones.get(zoneOf(stated.origin(commodity))).name(),
        zones.get(zoneOf(stated.destination(commodity))).name(),
        stated.demand(commodity));
  }

  /** The demand of a user class between two zones, all by name. */
  public record Trip(String userClass, String origin, String destination, double demand) {}
}
