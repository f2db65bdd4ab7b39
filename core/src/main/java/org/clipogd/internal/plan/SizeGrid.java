package org.clipogd.internal.plan;

import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clipogd.internal.design.DesignSpec;

/**
 * The sizes at which a search may simulate: every one up to 16, and then four in each doubling.
 * They are fixed, so that later draws add to the earlier ones.
 */
final class SizeGrid {
  private static final int POINTS_PER_DOUBLING = 4;

  /** The neighbouring points that are simulated together. */
  static final int WINDOW = 4;

  private static final int EVERY_SIZE_UP_TO = 16;

  private final List<Long> points;

  /** The sizes whose power lies a step above that of the size before. */
  private final NavigableSet<Long> jumps = new TreeSet<>();

  /**
   * The sizes from {@code least} to {@code most} that a design can play. It has both of those, if
   * the design can.
   */
  SizeGrid(DesignSpec design, long least, long most, LongStream jumpsOfLooks) {
    jumpsOfLooks.forEach(jumps::add);
    LongStream spaced =
        IntStream.iterate(1, step -> step + 1)
            .mapToLong(
                step ->
                    Math.round(
                        EVERY_SIZE_UP_TO * StrictMath.pow(2, (double) step / POINTS_PER_DOUBLING)))
            .takeWhile(rounds -> rounds < most);
    LongStream small =
        LongStream.range(least, Math.min(Math.max(EVERY_SIZE_UP_TO, least) + 1, most))
            .dropWhile(rounds -> !design.canPlay(rounds));
    points =
        Stream.of(small, spaced.filter(rounds -> rounds > least), LongStream.of(most))
            .flatMap(LongStream::boxed)
            .toList();
  }

  long top() {
    return points.get(points.size() - 1);
  }

  boolean jumpsAt(long rounds) {
    return jumps.contains(rounds);
  }

  /** The sizes on both sides of each jump between two sizes, rising. */
  List<Long> aroundJumps(long from, long to) {
    return jumps.subSet(from, false, to, true).stream()
        .flatMap(jump -> Stream.of(jump - 1, jump))
        .distinct()
        .toList();
  }

  /** The least point at or above a size, or the top one. */
  long above(double rounds) {
    return points.get(indexAbove(rounds));
  }

  /** Returns the point some steps from {@code rounds}, or the grid's end. */
  long step(double rounds, int steps) {
    return points.get(Math.max(0, Math.min(indexAbove(rounds) + steps, points.size() - 1)));
  }

  /** The window that starts at a point, moved down if it would pass the top. */
  List<Long> windowFrom(long point) {
    int from = Math.max(0, Math.min(indexAbove((double) point), points.size() - WINDOW));
    return points.subList(from, Math.min(from + WINDOW, points.size()));
  }

  /** The window that has a size in its middle. */
  List<Long> windowAround(double rounds) {
    return windowFrom(step(rounds, -WINDOW / 2));
  }

  private int indexAbove(double rounds) {
    int found = Collections.binarySearch(points, (long) Math.ceil(rounds));
    return found >= 0 ? found : Math.min(-found - 1, points.size() - 1);
  }
}
