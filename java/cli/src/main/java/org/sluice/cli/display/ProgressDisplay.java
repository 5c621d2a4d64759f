package org.sluice.cli.display;

import java.io.PrintWriter;
import java.util.Locale;
import org.sluice.Progress;

/** Shows progress: one line that is rewritten on a terminal, and elsewhere a line each second. */
public final class ProgressDisplay implements Progress.Listener, AutoCloseable {
  private static final long TERMINAL_MILLIS = 100;
  private static final long LOG_MILLIS = 1000;

  private final PrintWriter err;
  private final boolean live;
  private final double sense;
  private long dueMillis;
  private int liveWidth;

  public ProgressDisplay(Console console, boolean maximizes) {
    err = console.err();
    live = console.errIsTerminal();
    sense = maximizes ? -1 : 1;
  }

  @Override
  public boolean proceed(Progress progress) {
    long millis = progress.elapsed().toMillis();
    if (millis >= dueMillis) {
      dueMillis = millis + (live ? TERMINAL_MILLIS : LOG_MILLIS);
      show(
          String.format(
              Locale.ROOT,
              "%6.1f s  step %3d  objective %13s  gap %8s  violation %7s",
              millis / 1e3,
              progress.iterations(),
              figure("%.6e", sense * progress.objective()),
              figure("%.1e", progress.gap()),
              figure("%.1e", progress.infeasibility())));
    }
    return true;
  }

  private static String figure(String format, double value) {
    return Double.isNaN(value) ? "none" : String.format(Locale.ROOT, format, value);
  }

  private void show(String line) {
    if (live) {
      err.print("\r" + line + " ".repeat(Math.max(0, liveWidth - line.length())));
      err.flush();
      liveWidth = line.length();
    } else {
      err.println(line);
    }
  }

  /** Erases the live line, with room for the ^C that a terminal echoes. */
  @Override
  public void close() {
    if (liveWidth > 0) {
      err.print("\r" + " ".repeat(liveWidth + 2) + "\r");
      err.flush();
    }
  }
}
