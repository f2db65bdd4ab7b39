package org.clipogd.internal.run;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.clipogd.Progress;
import org.clipogd.internal.output.Display;

/**
 * Shows progress on standard error: a bar on a terminal, and otherwise a plain line now and then.
 */
public final class ProgressDisplay implements AutoCloseable {
  private static final int BAR = 24;
  private static final int LINE = 79;
  private static final long BAR_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long FIRST_PLAIN_LINE = TimeUnit.SECONDS.toNanos(5);
  private static final long LONGEST_SILENCE = TimeUnit.MINUTES.toNanos(1);

  /** How progress is shown. */
  public enum Style {
    NONE,
    LINES,
    BAR
  }

  private final PrintWriter err;
  private final Style style;
  private final LongSupplier clock;
  private long interval;
  private long lastShown;
  private boolean barIsUp;

  ProgressDisplay(PrintWriter err, Style style, LongSupplier clock) {
    this.err = err;
    this.style = style;
    this.clock = clock;
    interval = style == Style.BAR ? BAR_INTERVAL : FIRST_PLAIN_LINE;
    lastShown = clock.getAsLong();
  }

  void show(Progress progress) {
    long now = clock.getAsLong();
    if (style == Style.NONE || now - lastShown < interval) {
      return;
    }
    lastShown = now;
    if (style == Style.BAR) {
      int filled = (int) (BAR * progress.fraction());
      redraw("[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + describe(progress));
      barIsUp = true;
    } else {
      err.println("Progress: " + describe(progress));
      interval = Math.min(2 * interval, LONGEST_SILENCE);
    }
  }

  /** Estimates the time left at the mean rate so far. It is NaN while there is no rate. */
  public static double secondsLeft(Progress progress) {
    return progress.roundsDone() > 0 && progress.roundsPerSecond() > 0
        ? (progress.roundsPlanned() - progress.roundsDone()) / progress.roundsPerSecond()
        : Double.NaN;
  }

  private static String describe(Progress progress) {
    double secondsLeft = secondsLeft(progress);
    if (Double.isNaN(secondsLeft)) {
      return progress.roundsPerSecond() > 0
          ? Display.rate(progress.roundsPerSecond()) + ", too soon to tell the time left"
          : "reading the population";
    }
    return Display.percent(progress.fraction(), 1)
        + ", "
        + Display.rate(progress.roundsPerSecond())
        + ", "
        + Display.duration(secondsLeft)
        + " left";
  }

  private void redraw(String text) {
    err.print("\r" + text + " ".repeat(Math.max(0, LINE - text.length())) + "\r");
    err.flush();
  }

  @Override
  public void close() {
    if (barIsUp) {
      redraw("");
    }
  }
}
