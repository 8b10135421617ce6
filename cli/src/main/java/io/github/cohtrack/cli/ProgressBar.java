package io.github.cohtrack.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;

/** A bar that is redrawn on a terminal, or a line now and then in a log. */
final class ProgressBar {
  private static final int CELLS = 40;
  private static final long SECOND = 1_000_000_000;
  private static final long REDRAW_INTERVAL = SECOND / 10;
  private static final long LOG_INTERVAL = 10 * SECOND;

  private final PrintWriter err;
  private final boolean terminal;
  private final LongSupplier nanos;
  private boolean running;
  private long started;
  private long shown;
  private int columnsInUse;

  ProgressBar(PrintWriter err, boolean terminal, LongSupplier nanos) {
    this.err = err;
    this.terminal = terminal;
    this.nanos = nanos;
  }

  void show(double done) {
    long now = nanos.getAsLong();
    if (done >= 1) {
      running = false;
      erase();
      return;
    }
    if (!running) {
      running = true;
      started = now;
      shown = terminal ? now - REDRAW_INTERVAL : now;
    }
    if (now - shown < (terminal ? REDRAW_INTERVAL : LOG_INTERVAL)) {
      return;
    }
    shown = now;
    String line = line(done, now - started);
    if (terminal) {
      err.print("\r" + line + " ".repeat(Math.max(0, columnsInUse - line.length())));
      err.flush();
      columnsInUse = line.length();
    } else {
      err.println(line);
    }
  }

  void erase() {
    if (columnsInUse > 0) {
      err.print("\r" + " ".repeat(columnsInUse) + "\r");
      err.flush();
      columnsInUse = 0;
    }
  }

  private static String line(double done, long elapsed) {
    int filled = (int) (done * CELLS);
    String line =
        "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (100 * done) + "%";
    if (elapsed < SECOND || done == 0) {
      return line;
    }
    long left = (long) Math.ceil(elapsed * (1 - done) / done / SECOND);
    return line + ", " + (left < 120 ? left + " s" : left / 60 + " min") + " left";
  }
}
