package org.sluice.flow.paths;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.sluice.flow.Network;
import org.sluice.flow.paths.pool.Goal;
import org.sluice.flow.paths.pool.Path;
import org.sluice.flow.paths.pool.Pool;
import org.sluice.flow.routing.RoutingProblem;
import org.sluice.internal.IntList;
import org.sluice.kernel.paths.PathColumns;

/**
 * The choices that a {@link Pool} offers. Each commodity that is free and has several paths is a
 * block, and each path a column: its <i>difference</i> to the commodity's main path, on the joint
 * capacities. That is short, and empty for the main path itself.
 */
final class Differences {
  final int[] commodityOfBlock;

  /** By joint capacity: what the flows off the main paths add to its load. */
  final double[] shifted;

  /** By joint capacity: a bound on how far other flows on these paths could raise its load. */
  final double[] mostRise;

  private final int[] limitOf;
  private final IntList blockStart = new IntList();
  private final IntList entryStart = new IntList();

  /** A joint capacity that the path uses once more, or its complement for once less. */
  private final IntList entries = new IntList();

  // By joint capacity.
  private final int[] entriesOn;
  private final int[] usesOfMain;

  Differences(Goal goal, Pool pool, IntPredicate isFree) {
    RoutingProblem problem = goal.problem;
    limitOf = goal.limitOf;
    usesOfMain = new int[problem.jointCapacities()];
    entriesOn = new int[usesOfMain.length];
    shifted = new double[usesOfMain.length];
    mostRise = new double[usesOfMain.length];
    var commodities = new IntList();
    for (int k = 0; k < problem.commodities(); k++) {
      Path[] paths = pool.of(k);
      if (paths.length > 1 && isFree.test(k)) {
        commodities.add(k);
        blockStart.add(entryStart.size());
        entryStart.add(entries.size());
        for (int i = 1; i < paths.length; i++) {
          entryStart.add(entries.size());
          addColumn(paths[i], paths[0].arcs, problem.demand(k));
        }
      }
    }
    blockStart.add(entryStart.size());
    entryStart.add(entries.size());
    commodityOfBlock = commodities.toArray();
  }

  /** Two paths of one commodity mostly begin and end alike, and those parts are skipped. */
  private void addColumn(Path path, int[] main, double demand) {
    int[] arcs = path.arcs;
    int first = Math.max(0, Arrays.mismatch(arcs, main));
    int end = arcs.length;
    int mainEnd = main.length;
    while (end > first && mainEnd > first && arcs[end - 1] == main[mainEnd - 1]) {
      end--;
      mainEnd--;
    }
    for (int i = first; i < mainEnd; i++) {
      int joint = limitOf[main[i]];
      if (joint != Network.NONE) {
        usesOfMain[joint]++;
      }
    }
    for (int i = first; i < end; i++) {
      int joint = limitOf[arcs[i]];
      if (joint != Network.NONE && usesOfMain[joint] > 0) {
        usesOfMain[joint]--;
      } else if (joint != Network.NONE) {
        entries.add(joint);
        entriesOn[joint]++;
        shifted[joint] += path.flow;
        mostRise[joint] += demand - path.flow;
      }
    }
    for (int i = first; i < mainEnd; i++) {
      int joint = limitOf[main[i]];
      if (joint != Network.NONE && usesOfMain[joint] > 0) {
        usesOfMain[joint]--;
        entries.add(~joint);
        entriesOn[joint]++;
        shifted[joint] -= path.flow;
        mostRise[joint] += path.flow;
      }
    }
  }

  /**
   * Returns the matrix whose links are these joint capacities. Its loose columns are a slack for
   * each link, and then an overflow for each, or else one column for the utilization.
   */
  PathColumns matrix(int[] jointOfLink, Goal goal) {
    int links = jointOfLink.length;
    int size = 2 * links;
    int[] linkOf = IntList.filled(usesOfMain.length, Network.NONE);
    for (int link = 0; link < links; link++) {
      linkOf[jointOfLink[link]] = link;
      size += entriesOn[jointOfLink[link]];
    }
    boolean scaled = goal.kind == Goal.Kind.UTILIZATION;
    int paths = entryStart.size() - 1;
    int[] start = new int[paths + links + (scaled ? 1 : links) + 1];
    int[] link = new int[size];
    double[] value = new double[size];
    size = 0;
    for (int column = 0; column < paths && links > 0; column++) {
      size = copyColumn(column, linkOf, link, value, size);
      start[column + 1] = size;
    }
    for (int i = 0; i < 2 * links; i++) {
      link[size] = i % links;
      value[size++] = i < links ? 1 : scaled ? -goal.problem.capacity(jointOfLink[i - links]) : -1;
      start[Math.min(paths + i + 1, start.length - 1)] = size;
    }
    start[start.length - 1] = size;
    return new PathColumns(blockStart.toArray(), start, link, value, links);
  }

  /**
   * Appends a column's entries on the links, and returns the new size. There must be room for one
   * more.
   */
  private int copyColumn(int column, int[] linkOf, int[] link, double[] value, int size) {
    for (int e = entryStart.get(column); e < entryStart.get(column + 1); e++) {
      int entry = entries.get(e);
      int sign = entry >> (Integer.SIZE - 1); // -1 or 0. Branches here would be taken at random.
      link[size] = linkOf[entry ^ sign];
      value[size] = sign | 1;
      size += ~link[size] >>> (Integer.SIZE - 1);
    }
    return size;
  }
}
