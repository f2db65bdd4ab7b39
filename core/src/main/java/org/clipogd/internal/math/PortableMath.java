package org.clipogd.internal.math;

import java.util.Arrays;

/**
 * {@code exp} and {@code log} from plain arithmetic, good to two units in the last place.
 *
 * <p>{@link Math} may differ in the last bit between machines and compiler tiers. {@link
 * StrictMath} does not, but it is too slow to call in every round and has no vector twin. The
 * constants are public for that twin, which the compiler builds.
 */
public final class PortableMath {
  /** {@link #exp} is 0 from a little above this. */
  public static final double EXP_FLOOR = -746;

  /** {@link #exp} is infinite from a little below this. */
  public static final double EXP_CEILING = 710;

  public static final double LOG2_E = 0x1.71547652b82fep0;
  public static final double LN2_HIGH = 0x1.62e42fefa39efp-1;
  public static final double LN2_LOW = 0x1.abc9e3b39803fp-56;

  /**
   * Adding this rounds to a whole number k, and leaves k plus two exponent biases in the low bits.
   */
  public static final double ROUNDER = 0x1.8p52 + 2 * Double.MAX_EXPONENT;

  public static final int FRACTION_BITS = 52;
  public static final long SQRT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));

  /** A subnormal number times 2 to this power is normal. */
  public static final int SUBNORMAL_SHIFT = 54;

  /** 1/n!: the Taylor polynomial of e^r, whose error is 4e-18 for |r| up to ln(2)/2. */
  private static final double[] EXP_SERIES = new double[14];

  /** 2/(2n + 3): the series of (2·atanh(s) − 2s)/s³ in s². */
  private static final double[] ATANH_SERIES = new double[10];

  static {
    double factorial = 1;
    for (int n = 0; n < EXP_SERIES.length; n++) {
      EXP_SERIES[n] = 1 / factorial;
      factorial *= n + 1;
    }
    for (int n = 0; n < ATANH_SERIES.length; n++) {
      ATANH_SERIES[n] = 2.0 / (2 * n + 3);
    }
  }

  private PortableMath() {}

  /** e^x, as 2^k·e^r with r small. */
  public static double exp(double x) {
    double bounded = x < EXP_FLOOR ? EXP_FLOOR : x > EXP_CEILING ? EXP_CEILING : x;
    double shifted = Math.fma(bounded, LOG2_E, ROUNDER);
    double k = shifted - ROUNDER;
    double r = Math.fma(k, -LN2_LOW, Math.fma(k, -LN2_HIGH, bounded));
    // 2^k in two halves, since it need not be a normal number itself.
    long bits = Double.doubleToRawLongBits(shifted);
    long half = (bits >>> 1) << FRACTION_BITS;
    long rest = (bits << FRACTION_BITS) - half;
    return polynomial(EXP_SERIES, r)
        * Double.longBitsToDouble(half)
        * Double.longBitsToDouble(rest);
  }

  /** ln x. */
  public static double log(double x) {
    if (x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE) {
      return log(x, 0);
    }
    // At 0, below it, at infinity and at NaN, every implementation agrees.
    return x > 0 && x < 1
        ? log(Math.scalb(x, SUBNORMAL_SHIFT), SUBNORMAL_SHIFT)
        : StrictMath.log(x);
  }

  /** ln(x/2^shift) for a normal x, as k·ln 2 + ln m with m in [√½, √2). */
  private static double log(double x, int shift) {
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - SQRT_HALF) >> FRACTION_BITS;
    double f = Double.longBitsToDouble(bits - (exponent << FRACTION_BITS)) - 1;
    double s = f / (2 + f);
    double square = s * s;
    // ln(1 + f) = 2·atanh(s), and 2s = f − s·f keeps the leading term exact.
    double logM = Math.fma(s, Math.fma(square, polynomial(ATANH_SERIES, square), -f), f);
    double k = (double) (exponent - shift);
    return Math.fma(k, LN2_HIGH, Math.fma(k, LN2_LOW, logM));
  }

  /** The coefficients of {@link #exp}'s polynomial, from the constant term. */
  public static double[] expSeries() {
    return EXP_SERIES.clone();
  }

  /** The coefficients of {@link #log}'s polynomial, from the constant term. */
  public static double[] atanhSeries() {
    return ATANH_SERIES.clone();
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = coefficients[coefficients.length - 1];
    for (int n = coefficients.length - 2; n >= 0; n--) {
      sum = Math.fma(sum, x, coefficients[n]);
    }
    return sum;
  }

  /**
   * {@link #log} of many normal, positive numbers. All loops but the first are plain and short, so
   * C2 puts them on vectors by itself. Not thread-safe.
   */
  static final class Logs {
    private final double[] k;
    private final double[] s;
    private final double[] series;

    Logs(int capacity) {
      k = new double[capacity];
      s = new double[capacity];
      series = new double[capacity];
    }

    /** Writes the logarithms of the first numbers of {@code x} to {@code y}. */
    void write(double[] x, int count, double[] y) {
      for (int i = 0; i < count; i++) {
        long bits = Double.doubleToRawLongBits(x[i]);
        long exponent = (bits - SQRT_HALF) >> FRACTION_BITS;
        k[i] = (int) exponent;
        y[i] = Double.longBitsToDouble(bits - (exponent << FRACTION_BITS)) - 1;
      }
      for (int i = 0; i < count; i++) {
        s[i] = y[i] / (2 + y[i]);
      }
      Arrays.fill(series, 0, count, ATANH_SERIES[ATANH_SERIES.length - 1]);
      for (int n = ATANH_SERIES.length - 2; n >= 0; n -= 3) {
        takeInTerms(count, ATANH_SERIES[n], ATANH_SERIES[n - 1], ATANH_SERIES[n - 2]);
      }
      for (int i = 0; i < count; i++) {
        y[i] = Math.fma(s[i], Math.fma(s[i] * s[i], series[i], -y[i]), y[i]);
      }
      for (int i = 0; i < count; i++) {
        y[i] = Math.fma(k[i], LN2_HIGH, Math.fma(k[i], LN2_LOW, y[i]));
      }
    }

    private void takeInTerms(int count, double first, double second, double third) {
      for (int i = 0; i < count; i++) {
        double square = s[i] * s[i];
        series[i] =
            Math.fma(Math.fma(Math.fma(series[i], square, first), square, second), square, third);
      }
    }
  }
}
