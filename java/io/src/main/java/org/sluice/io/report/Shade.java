package org.sluice.io.report;

import java.util.Locale;
import org.sluice.io.result.ArcLoad;

/** The classes by which arcs are coloured. The style sheet has a colour for each, by its name. */
enum Shade {
  UNUSED("no flow"),
  UNLIMITED("no capacity given"),
  LIGHT("under 50%"),
  BUSY("50% to 80%"),
  TIGHT("80% to full"),
  FULL("full"),
  OVER("over capacity"),
  OTHER("other arcs"),
  BOTTLENECK("the bottleneck");

  final String words;

  Shade(String words) {
    this.words = words;
  }

  static Shade of(double utilization) {
    if (Double.isNaN(utilization)) {
      return UNLIMITED;
    } else if (Math.abs(utilization - 1) <= ArcLoad.TRACE) {
      return FULL;
    }
    double used = utilization + ArcLoad.TRACE;
    return used > 1 ? OVER : used >= 0.8 ? TIGHT : used >= 0.5 ? BUSY : LIGHT;
  }

  String style() {
    return name().toLowerCase(Locale.ROOT);
  }
}
