package org.sluice.nonsmooth.loop;

import org.sluice.Status;
import org.sluice.internal.Vectors;
import org.sluice.nonsmooth.engine.Search;

/** The loop of every bundle method. An iteration is one line search. */
public record BundleLoop(
    Merit merit, Control control, LineSearch lineSearch, Compression compression) {
  public Status run(Search search) {
    var region = new Region(search.model, search.start.length);
    Entry entry = Entry.into(region, search, search.start);
    if (entry.failure.isPresent()) {
      search.adopt(entry.point, Double.NaN, region.violation(entry.point));
      return entry.failure.get();
    }
    Trial start = merit.evaluate(entry.point);
    search.adopt(start.point, start.value(), start.violation());
    try (var bundle = new Bundle(search, merit, region, start)) {
      return descend(bundle, search);
    }
  }

  private Status descend(Bundle bundle, Search search) {
    while (true) {
      Control.Verdict verdict = control.aim(bundle);
      search.report();
      if (verdict instanceof Control.Stop stop) {
        return stop.status();
      }
      Direction direction = ((Control.Go) verdict).direction();
      if (Vectors.isAstray(direction.vector) || Vectors.isAstray(bundle.centre().point)) {
        return Status.STALLED;
      }
      search.session.driver.beginIteration();
      Step step = lineSearch.along(bundle, direction);
      control.learn(bundle, direction, step);
      compression.compress(bundle);
      if (!bundle.take(direction, step) && control.whenStuck().isPresent()) {
        return control.whenStuck().get();
      }
    }
  }
}
