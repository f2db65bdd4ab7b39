package org.clipogd.internal.compiler;

/**
 * What scalar loops call where the JVM has no instruction. A truth is a mask of 64 bits, because no
 * processor can predict a branch on a coin flip.
 */
final class Scalars {
  private Scalars() {}

  static long less(double a, double b) {
    return a < b ? -1 : 0;
  }

  static long atMost(double a, double b) {
    return a <= b ? -1 : 0;
  }

  static long equal(double a, double b) {
    return a == b ? -1 : 0;
  }

  static long below(double uniform, double probability) {
    return Double.doubleToRawLongBits(uniform - probability) >> (Long.SIZE - 1);
  }

  static double select(long mask, double yes, double no) {
    long other = Double.doubleToRawLongBits(no);
    return Double.longBitsToDouble(other ^ (mask & (other ^ Double.doubleToRawLongBits(yes))));
  }

  static double clip(double low, double x, double high) {
    return Math.max(low, Math.min(x, high));
  }

  /** A clip binds in few rounds or in most, so here a branch is the cheaper. */
  static double confine(double low, double x, double high) {
    return x < low ? low : x > high ? high : x;
  }
}
