package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import org.clipogd.internal.math.CompensatedSums;
import org.clipogd.internal.math.PortableMath;

/**
 * A sum of doubles with no rounding at all, so that the order of additions and merges cannot
 * matter. Not thread-safe.
 *
 * <p>It is a fixed-point number in base 2^32 (Neal's small superaccumulator, arXiv 1505.05571) that
 * stores only the digits in use. Each digit is a long and never carries, which is safe for 2^31
 * terms: two for each replication that the limits allow.
 *
 * <p>Before the digits stands a pair of doubles, which is several times quicker. It takes each term
 * that it can hold exactly, as it does nearly all.
 */
final class ExactSum {
  /** {@link #units} counts multiples of 2^−1074, the smallest double. */
  static final int SCALE = 1074;

  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
  private static final int FRACTION_BITS = PortableMath.FRACTION_BITS;

  private static final long[] NO_DIGITS = {};

  private long[] digits = NO_DIGITS;
  private int lowest;
  private boolean finite = true;
  private double high;
  private double low;

  void add(double term) {
    double error = CompensatedSums.roundingError(high, term);
    if (CompensatedSums.roundingError(low, error) == 0) {
      high += term;
      low += error;
    } else {
      addToDigits(term);
    }
  }

  /**
   * Returns the same value in digits alone. It is a copy, since a path's many sums must stay small.
   */
  private ExactSum settled() {
    ExactSum copy = new ExactSum();
    copy.digits = digits.clone();
    copy.lowest = lowest;
    copy.finite = finite;
    copy.addToDigits(high);
    copy.addToDigits(low);
    return copy;
  }

  private void addToDigits(double term) {
    if (!Double.isFinite(term)) {
      finite = false;
    } else if (term != 0) {
      long bits = Double.doubleToRawLongBits(term);
      int exponent = Math.max(Math.getExponent(term), Double.MIN_EXPONENT) - Double.MIN_EXPONENT;
      long significand = (bits & Long.MAX_VALUE) - ((long) exponent << FRACTION_BITS);
      long sign = (bits >> 63) | 1;
      int shift = exponent % DIGIT_BITS;
      int at = reserve(exponent / DIGIT_BITS, 3);
      long upper = significand >>> (DIGIT_BITS - shift);
      digits[at] += sign * ((significand << shift) & DIGIT_MASK);
      digits[at + 1] += sign * (upper & DIGIT_MASK);
      digits[at + 2] += sign * (upper >>> DIGIT_BITS);
    }
  }

  void merge(ExactSum other) {
    add(other.high);
    add(other.low);
    finite &= other.finite;
    if (other.digits.length > 0) {
      int at = reserve(other.lowest, other.digits.length);
      for (int i = 0; i < other.digits.length; i++) {
        digits[at + i] += other.digits[i];
      }
    }
  }

  /** Makes room for {@code count} digits from digit {@code first}, and returns that one's index. */
  private int reserve(int first, int count) {
    if (first < lowest || first + count > lowest + digits.length) {
      widen(first, count);
    }
    return first - lowest;
  }

  private void widen(int first, int count) {
    if (digits.length == 0) {
      lowest = first;
    }
    int newLowest = Math.min(lowest, first);
    long[] wider = new long[Math.max(lowest + digits.length, first + count) - newLowest];
    System.arraycopy(digits, 0, wider, lowest - newLowest, digits.length);
    digits = wider;
    lowest = newLowest;
  }

  /** Whether every term was finite. */
  boolean isFinite() {
    return finite;
  }

  /** The sum of the finite terms, times 2^{@link #SCALE}. */
  BigInteger units() {
    ExactSum all = settled();
    BigInteger sum = BigInteger.ZERO;
    for (int i = all.digits.length - 1; i >= 0; i--) {
      sum = sum.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(all.digits[i]));
    }
    return sum.shiftLeft(all.lowest * DIGIT_BITS);
  }

  /** The sum over {@code count}, rounded once; NaN if a term was not finite. */
  double mean(long count) {
    return finite ? quotient(units(), count, SCALE) : Double.NaN;
  }

  /** numerator / (denominator·2^scale), rounded once. */
  static double quotient(BigInteger numerator, long denominator, int scale) {
    int surplus = numerator.bitLength() - 4 * Long.SIZE;
    BigInteger quotient = numerator.shiftRight(surplus).divide(BigInteger.valueOf(denominator));
    return Math.scalb(quotient.doubleValue(), surplus - scale);
  }

  void write(DataOutput out) throws IOException {
    ExactSum all = settled();
    out.writeBoolean(all.finite);
    out.writeByte(all.lowest);
    out.writeByte(all.digits.length);
    for (long digit : all.digits) {
      out.writeLong(digit);
    }
  }

  /** Replaces what it holds with what {@link #write} wrote. */
  void read(DataInput in) throws IOException {
    high = 0;
    low = 0;
    finite = in.readBoolean();
    lowest = in.readUnsignedByte();
    digits = new long[in.readUnsignedByte()];
    for (int i = 0; i < digits.length; i++) {
      digits[i] = in.readLong();
    }
  }
}
