package org.clipogd.internal.math;

/**
 * The standard normal distribution. Libraries compute it with {@link Math}, whose last bit varies
 * between machines, and the quantile feeds every interval.
 */
public final class Normal {
  private static final double SERIES_END = 1.5;
  private static final int TERMS = 300;

  private Normal() {}

  /** The density at x. */
  public static double density(double x) {
    return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }

  /** The z for which [−z, z] has probability {@code confidence}. */
  public static double criticalValue(double confidence) {
    return withTail((1 - confidence) / 2);
  }

  /**
   * The z above which lies this probability, of at most ½. It keeps its digits however small that
   * is.
   */
  public static double withTail(double tail) {
    if (tail < Double.MIN_NORMAL) {
      return Double.POSITIVE_INFINITY;
    }
    double z = 0;
    // The tail is convex, so Newton's method climbs to the root until rounding stops it.
    for (double next = step(z, tail); next > z; next = step(z, tail)) {
      z = next;
    }
    return z;
  }

  /** The z below which lies this probability. */
  public static double quantile(double probability) {
    return Math.copySign(criticalValue(Math.abs(2 * probability - 1)), probability - 0.5);
  }

  /** The probability below z. */
  public static double probabilityBelow(double z) {
    return z < 0 ? upperTail(-z) : 1 - upperTail(z);
  }

  private static double step(double z, double tail) {
    return z + (upperTail(z) - tail) / density(z);
  }

  /** Abramowitz and Stegun 26.2.11 near 0, and their continued fraction 26.2.14 beyond. */
  private static double upperTail(double x) {
    if (x < SERIES_END) {
      double series = 1;
      for (int n = TERMS; n >= 1; n--) {
        series = 1 + series * x * x / (2 * n + 1);
      }
      return 0.5 - density(x) * x * series;
    }
    double fraction = x;
    for (int n = TERMS; n >= 1; n--) {
      fraction = x + n / fraction;
    }
    return density(x) / fraction;
  }
}
