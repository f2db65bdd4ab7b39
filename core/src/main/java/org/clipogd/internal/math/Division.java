package org.clipogd.internal.math;

/** Division of counts. */
public final class Division {
  private Division() {}

  /** How many parts of a size hold a count: {@code Math.ceilDiv}, which Java 17 lacks. */
  public static long ceiling(long count, long size) {
    return -Math.floorDiv(-count, size);
  }

  /** Divides ints, and rounds up. */
  public static int ceiling(int count, int size) {
    return -Math.floorDiv(-count, size);
  }

  /** The least multiple of {@code size} that holds a count. */
  public static int roundedUp(int count, int size) {
    return ceiling(count, size) * size;
  }
}
