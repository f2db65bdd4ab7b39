package org.clipogd.internal.math;

import java.util.stream.IntStream;

/**
 * {@code exp} and {@code log} from plain arithmetic, good to two units in the last place.
 *
 * <p>{@link Math} may differ in the last bit between machines and compiler tiers. {@link
 * StrictMath} does not, but it is too slow to call in every round and has no vector twin.
 */
public final class PortableMath {
  /** Below this, {@link #exp} stays at its value here rather than turn subnormal. */
  public static final double EXP_FLOOR = -708;

  /** {@link #exp} is infinite from a little below this. */
  public static final double EXP_CEILING = 710;

  public static final double LOG2_E = 0x1.71547652b82fep0;
  public static final double LN2_HIGH = 0x1.62e42fefa39efp-1;
  public static final double LN2_LOW = 0x1.abc9e3b39803fp-56;

  /** Adding this rounds to a whole number k, and leaves k's biased exponent in the low bits. */
  public static final double ROUNDER = 0x1.8p52 + Double.MAX_EXPONENT;

  public static final int FRACTION_BITS = 52;

  /** The degree of the Taylor polynomial of e^r, whose error is 4e-18 for |r| up to ln(2)/2. */
  public static final int EXP_DEGREE = 13;

  private static final double[] INVERSE_FACTORIALS = inverseFactorials();
  private static final long SQRT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

  /** 2/(2n + 3): the series of (2·atanh(s) − 2s)/s³ in s². */
  private static final double[] ATANH_SERIES =
      IntStream.range(0, 10).mapToDouble(n -> 2.0 / (2 * n + 3)).toArray();

  private PortableMath() {}

  /** e^x, as 2^k·e^r with r small. */
  public static double exp(double x) {
    double bounded = Math.min(Math.max(x, EXP_FLOOR), EXP_CEILING);
    double shifted = Math.fma(bounded, LOG2_E, ROUNDER);
    double k = shifted - ROUNDER;
    double r = Math.fma(k, -LN2_LOW, Math.fma(k, -LN2_HIGH, bounded));
    double power = Double.longBitsToDouble(Double.doubleToRawLongBits(shifted) << FRACTION_BITS);
    return polynomial(INVERSE_FACTORIALS, r) * power;
  }

  /** 1/n!, for the vector twin of {@link #exp}. */
  public static double inverseFactorial(int n) {
    return INVERSE_FACTORIALS[n];
  }

  /** ln x for a positive, normal x, as k·ln 2 + ln m with m in [√½, √2). */
  public static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long k = (bits - SQRT_HALF) >> FRACTION_BITS;
    double f = Double.longBitsToDouble(bits - (k << FRACTION_BITS)) - 1;
    double s = f / (2 + f);
    double square = s * s;
    // ln(1 + f) = 2·atanh(s), and 2s = f − s·f keeps the leading term exact.
    double logM = Math.fma(s, Math.fma(square, polynomial(ATANH_SERIES, square), -f), f);
    return Math.fma((double) k, LN2_HIGH, Math.fma((double) k, LN2_LOW, logM));
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = coefficients[coefficients.length - 1];
    for (int n = coefficients.length - 2; n >= 0; n--) {
      sum = Math.fma(sum, x, coefficients[n]);
    }
    return sum;
  }

  private static double[] inverseFactorials() {
    double[] inverses = new double[EXP_DEGREE + 1];
    double factorial = 1;
    for (int n = 0; n <= EXP_DEGREE; n++) {
      inverses[n] = 1 / factorial;
      factorial *= n + 1;
    }
    return inverses;
  }
}
