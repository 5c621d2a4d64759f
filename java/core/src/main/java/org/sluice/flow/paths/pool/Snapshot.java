package org.sluice.flow.paths.pool;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sluice.flow.routing.Route;
import org.sluice.internal.DoubleList;
import org.sluice.internal.IntList;

/** The flows of a {@link Pool} at one moment. */
public final class Snapshot {
  private static final Comparator<Route> FULLEST_FIRST =
      (a, b) -> Double.compare(b.flow(), a.flow());

  public final Loads loads;
  private final List<Path> paths = new ArrayList<>();
  private final IntList commodity = new IntList();
  private final DoubleList flow = new DoubleList();

  public Snapshot(Pool pool, int commodities, Loads loads) {
    this.loads = loads;
    for (int k = 0; k < commodities; k++) {
      for (Path path : pool.of(k)) {
        if (path.served && path.flow > 0) {
          paths.add(path);
          commodity.add(k);
          flow.add(path.flow);
        }
      }
    }
  }

  /** Returns the routes, commodity by commodity and the fullest first. */
  public List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    for (int i = 0, first = 0; i < paths.size(); i++) {
      routes.add(Route.of(commodity.get(i), flow.get(i), paths.get(i).arcs));
      if (i + 1 == paths.size() || commodity.get(i + 1) != commodity.get(i)) {
        if (i > first) {
          routes.subList(first, i + 1).sort(FULLEST_FIRST);
        }
        first = i + 1;
      }
    }
    return routes;
  }
}
