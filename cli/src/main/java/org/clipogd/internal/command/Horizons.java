package org.clipogd.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.jspecify.annotations.Nullable;

/** Reads the {@code --rounds} of {@code scale}: a list, or a range on a logarithmic scale. */
final class Horizons {
  private static final int POINTS_IN_DECADE = 2;

  private Horizons() {}

  static List<Long> parse(String text, @Nullable Long points) {
    String[] ends = text.split("\\.\\.", -1);
    if (ends.length == 2) {
      return range(horizon(ends[0]), horizon(ends[1]), points);
    }
    if (points != null) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{points} divides a range, such as {rounds=1e3..1e6}. Give one, or leave it out.");
    }
    return Stream.of(text.split(",", -1)).map(Horizons::horizon).toList();
  }

  /**
   * Log-spaced horizons with both ends; fewer than asked only if the range has too few whole
   * numbers.
   */
  static List<Long> range(long from, long to, @Nullable Long points) {
    if (from > to) {
      throw Reason.INVALID_VALUE.refusal(
          "rounds runs from %,d down to %,d. Put the shorter horizon first.", from, to);
    }
    double decades = StrictMath.log10((double) to / (double) from);
    long wanted =
        points == null
            ? Math.max(2, Math.round(POINTS_IN_DECADE * decades) + 1)
            : Limits.check("points", points, 2, Limits.RESULT_ROWS);
    long count = Math.min(wanted, to - from + 1);
    List<Long> horizons = new ArrayList<>(List.of(from));
    for (int i = 1; i < count; i++) {
      long spaced =
          Math.round((double) from * StrictMath.pow(10, decades * i / (double) (count - 1)));
      horizons.add(i == count - 1 ? to : Math.max(spaced, horizons.get(i - 1) + 1));
    }
    return horizons;
  }

  private static long horizon(String text) {
    return Limits.check("rounds", Numbers.whole("rounds", text), 1, Limits.ROUNDS);
  }
}
