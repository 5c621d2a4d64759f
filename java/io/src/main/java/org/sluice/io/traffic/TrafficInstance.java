package org.sluice.io.traffic;

import java.util.List;
import org.sluice.flow.traffic.TrafficProblem;

/**
 * A congested network as its files state it.
 *
 * @param zones each with a node of its own. Every commodity runs between two of them, and no two of
 *     one user class between the same
 * @param warnings what was assumed or left out in reading, each with its file
 */
public record TrafficInstance(TrafficProblem problem, List<Zone> zones, List<String> warnings) {
  /** Follows an undirected link's id in the name of its arc from head to tail. */
  public static final String REVERSE = " reversed";

  /** A place where trips start and end. */
  public record Zone(String name, int node) {}
}
