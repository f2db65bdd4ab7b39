package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;

/**
 * The count, sum, sum of squares and range of some numbers. Not thread-safe.
 *
 * <p>An exact addition takes many steps. So each block of {@link #BLOCK} numbers is first summed
 * plainly, and only the blocks are added exactly. Whoever adds keeps up just the parts that will be
 * read.
 */
final class RunningStatistics {
  /**
   * The replications in a block. No tile, wave or task cuts one, so it always has the same bits.
   */
  static final int BLOCK = 8;

  final ExactSum sum = new ExactSum();
  final ExactSum squares = new ExactSum();
  long count;
  double least = Double.POSITIVE_INFINITY;
  double greatest = Double.NEGATIVE_INFINITY;

  /**
   * Enters a value a number of times, in every part. Each power of two in that number scales it
   * exactly.
   */
  void add(double value, int times) {
    double square = value * value;
    for (int left = times; left > 0; left &= left - 1) {
      int weight = Integer.lowestOneBit(left);
      sum.add(weight * value);
      // With the product's rounding error, so that equal values have a variance of exactly 0.
      squares.add(weight * square);
      squares.add(weight * Math.fma(value, value, -square));
    }
    count += times;
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  }

  /** Enters the total of this many values in the sum alone. */
  void addTotal(double total, int values) {
    sum.add(total);
    count += values;
  }

  /** Enters the first values of an array in the sum alone. */
  void addToSum(double[] values, int size) {
    int at = 0;
    for (; at + BLOCK <= size; at += BLOCK) {
      sum.add(sumOfBlock(values, at));
    }
    for (; at < size; at++) {
      sum.add(values[at]);
    }
    count += size;
  }

  /** Enters values that are each 0 or 1, whose plain sum is exact and is that of their squares. */
  void addIndicators(double[] values, int size) {
    double ones = total(values, 0, size);
    addTotal(ones, size);
    squares.add(ones);
  }

  /** Enters the first values of an array in both sums. */
  void addToSumAndSquares(double[] values, int size) {
    int at = 0;
    for (; at + BLOCK <= size; at += BLOCK) {
      if (!addBlock(values, at)) {
        addTotal(Double.NaN, BLOCK);
        squares.add(Double.NaN);
      }
    }
    for (; at < size; at++) {
      add(values[at], 1);
    }
  }

  /** Enters those of the first values of an array that are not NaN, in both sums. */
  void addNumbers(double[] values, int size) {
    for (int from = 0; from < size; from += BLOCK) {
      if (from + BLOCK > size || !addBlock(values, from)) {
        addNumbersAsBlock(values, from, Math.min(size, from + BLOCK));
      }
    }
  }

  /** Enters those at indexes [from, to) that are not NaN as one block, and returns their mean. */
  double addNumbersAsBlock(double[] values, int from, int to) {
    double origin = 0;
    double distances = 0;
    double squaredDistances = 0;
    int numbers = 0;
    for (int at = from; at < to; at++) {
      if (!Double.isNaN(values[at])) {
        origin = numbers++ == 0 ? values[at] : origin;
        double distance = values[at] - origin;
        distances += distance;
        squaredDistances = Math.fma(distance, distance, squaredDistances);
      }
    }
    double shift = distances / numbers;
    if (numbers > 0) {
      add(origin + shift, numbers);
      squares.add(squaredDistances - distances * shift);
    }
    return origin + shift;
  }

  /** Enters a whole block, unless its mean is NaN. */
  private boolean addBlock(double[] values, int from) {
    // The distances are from one of the values, so that little cancels and equal ones leave
    // nothing.
    double origin = values[from];
    double distances = 0;
    double squaredDistances = 0;
    for (int i = 1; i < BLOCK; i++) {
      double distance = values[from + i] - origin;
      distances += distance;
      squaredDistances = Math.fma(distance, distance, squaredDistances);
    }
    double shift = distances / BLOCK;
    double mean = origin + shift;
    if (Double.isNaN(mean)) {
      return false;
    }
    double square = mean * mean;
    sum.add(BLOCK * mean);
    squares.add(BLOCK * square);
    squares.add(
        Math.fma(BLOCK, Math.fma(mean, mean, -square), squaredDistances - distances * shift));
    count += BLOCK;
    return true;
  }

  /** Enters the first values of an array in the range alone. */
  void addToRange(double[] values, int size) {
    double low = least;
    double high = greatest;
    for (int i = 0; i < size; i++) {
      // These branches are seldom taken, which makes them cheaper than Math.min and Math.max.
      if (values[i] < low) {
        low = values[i];
      }
      if (values[i] > high) {
        high = values[i];
      }
    }
    least = low;
    greatest = high;
  }

  /** The plain sum of the values at indexes [from, to), block by block. */
  static double total(double[] values, int from, int to) {
    double total = 0;
    int at = from;
    for (; at + BLOCK <= to; at += BLOCK) {
      total += sumOfBlock(values, at);
    }
    for (; at < to; at++) {
      total += values[at];
    }
    return total;
  }

  /** Adding in pairs has a short chain of waits, and is exact for equal values. */
  private static double sumOfBlock(double[] v, int at) {
    return ((v[at] + v[at + 1]) + (v[at + 2] + v[at + 3]))
        + ((v[at + 4] + v[at + 5]) + (v[at + 6] + v[at + 7]));
  }

  void merge(RunningStatistics other) {
    sum.merge(other.sum);
    squares.merge(other.squares);
    count += other.count;
    least = Math.min(least, other.least);
    greatest = Math.max(greatest, other.greatest);
  }

  double total() {
    return sum.mean(1);
  }

  /** The mean; NaN for no value. */
  double mean() {
    return count == 0 ? Double.NaN : sum.mean(count);
  }

  double meanSquare() {
    return squares.mean(count);
  }

  /** The sample variance; NaN for one value. */
  double variance() {
    return count < 2 ? Double.NaN : scaledSpread(count * (count - 1));
  }

  /** The sum of the squared distances from the mean. */
  double spread() {
    return scaledSpread(count);
  }

  /** Returns the sum of squared deviations times the count, over a divisor. */
  private double scaledSpread(long divisor) {
    if (!squares.isFinite()) {
      return Double.NaN;
    }
    BigInteger scaledSquares = squares.units().shiftLeft(ExactSum.SCALE);
    BigInteger spread =
        scaledSquares.multiply(BigInteger.valueOf(count)).subtract(sum.units().pow(2));
    // Only squares that underflowed can make it negative.
    return Math.max(0, ExactSum.quotient(spread, divisor, 2 * ExactSum.SCALE));
  }

  void write(DataOutput out) throws IOException {
    out.writeLong(count);
    sum.write(out);
    squares.write(out);
    out.writeDouble(least);
    out.writeDouble(greatest);
  }

  /** Replaces what it holds with what {@link #write} wrote. */
  void read(DataInput in) throws IOException {
    count = in.readLong();
    readSumsAndRange(in);
  }

  void readSumsAndRange(DataInput in) throws IOException {
    sum.read(in);
    squares.read(in);
    least = in.readDouble();
    greatest = in.readDouble();
  }
}
