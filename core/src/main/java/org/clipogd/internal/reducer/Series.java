package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import org.clipogd.Estimate;

/** The exact sum, sum of squares and range of one quantity over replications. Not thread-safe. */
final class Series implements Accumulator<Series> {
  private final ExactSum sum = new ExactSum();
  private final ExactSum squares = new ExactSum();
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  void add(double value) {
    add(value, 1);
  }

  /** Enters a value so many times. Each power of two in that scales it exactly. */
  void add(double value, int times) {
    double square = value * value;
    for (int left = times; left > 0; left &= left - 1) {
      int weight = Integer.lowestOneBit(left);
      sum.add(weight * value);
      // With the product's rounding error, so that equal values have a variance of exactly 0.
      squares.add(weight * square);
      squares.add(weight * Math.fma(value, value, -square));
    }
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }

  @Override
  public void merge(Series other) {
    sum.merge(other.sum);
    squares.merge(other.squares);
    least = Math.min(least, other.least);
    greatest = Math.max(greatest, other.greatest);
  }

  double least() {
    return least;
  }

  double greatest() {
    return greatest;
  }

  double mean(long count) {
    return sum.mean(count);
  }

  double meanSquare(long count) {
    return squares.mean(count);
  }

  /** The sample variance; NaN for one value. */
  double variance(long count) {
    return count < 2 ? Double.NaN : scaledSpread(count, count * (count - 1));
  }

  /** The sum of the squared distances from the mean. */
  double spread(long count) {
    return scaledSpread(count, count);
  }

  /** That sum times the count, over a divisor. */
  private double scaledSpread(long count, long divisor) {
    if (!squares.isFinite()) {
      return Double.NaN;
    }
    BigInteger scaledSquares = squares.units().shiftLeft(ExactSum.SCALE);
    BigInteger spread =
        scaledSquares.multiply(BigInteger.valueOf(count)).subtract(sum.units().pow(2));
    // Only squares that underflowed can make it negative.
    return Math.max(0, ExactSum.quotient(spread, divisor, 2 * ExactSum.SCALE));
  }

  /** The mean and its standard error. */
  Estimate estimate(long count) {
    return new Estimate(mean(count), Math.sqrt(variance(count) / (double) count));
  }

  @Override
  public void write(DataOutput out) throws IOException {
    sum.write(out);
    squares.write(out);
    out.writeDouble(least);
    out.writeDouble(greatest);
  }

  @Override
  public void read(DataInput in) throws IOException {
    sum.read(in);
    squares.read(in);
    least = in.readDouble();
    greatest = in.readDouble();
  }
}
