package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.clipogd.Estimate;
import org.clipogd.Reported;

/**
 * One report at one round, over the replications in which it is a number. Not thread-safe.
 *
 * <p>A path has hundreds of values in each replication, too many to add exactly. So each block of
 * 16 replications is summed plainly, and the blocks exactly. No tile, wave or task cuts a block,
 * and under a redrawn population a block is a draw.
 */
final class ReportSeries implements Accumulator<ReportSeries> {
  /** Each block's mean, once for each of its values. */
  private final Series means = new Series();

  /** The squared distances from those means. */
  private final ExactSum within = new ExactSum();

  /** Each draw's mean, as often as the square of its count. */
  private final Series ofDraws = new Series();

  private long count;
  private long missing;
  private long draws;
  private long squaredCounts;

  /** Enters the values of consecutive replications. Only a row's last block may be short. */
  void add(double[] values, boolean areDraws) {
    for (int from = 0; from < values.length; from += ReportTally.BLOCK) {
      add(values, from, Math.min(values.length, from + ReportTally.BLOCK), areDraws);
    }
  }

  /** Enters the block of values at indexes [from, to). */
  private void add(double[] values, int from, int to, boolean isDraw) {
    int first = from;
    while (first < to - 1 && Double.isNaN(values[first])) {
      first++;
    }
    // About one of the values, so that little cancels, and equal ones have no spread at all.
    double origin = values[first];
    double sum = 0;
    double squares = 0;
    int size = 0;
    for (int i = first; i < to; i++) {
      if (!Double.isNaN(values[i])) {
        double distance = values[i] - origin;
        sum += distance;
        squares = Math.fma(distance, distance, squares);
        size++;
      }
    }
    count += size;
    missing += to - from - size;
    if (size > 0) {
      double shift = sum / size;
      means.add(origin + shift, size);
      within.add(Math.max(0, squares - sum * shift));
      if (isDraw) {
        ofDraws.add(origin + shift, size * size);
        squaredCounts += (long) size * size;
        draws++;
      }
    }
  }

  /** The replications entered. */
  long replications() {
    return count + missing;
  }

  Reported summarize(String name, long rounds, long round) {
    return new Reported(name, rounds, round, mean(), Math.sqrt(variance()), missing);
  }

  Estimate mean() {
    double mean = count == 0 ? Double.NaN : means.mean(count);
    return new Estimate(
        mean, Math.sqrt(draws == 0 ? variance() / (double) count : varianceOverDraws(mean)));
  }

  private double variance() {
    return count < 2 ? Double.NaN : (means.spread(count) + within.mean(1)) / (double) (count - 1);
  }

  /** Of a ratio of two sums over D draws: D/(D − 1)·Σ n²·(m − mean)², over the squared count. */
  private double varianceOverDraws(double mean) {
    double offset = ofDraws.mean(squaredCounts) - mean;
    double sum = ofDraws.spread(squaredCounts) + (double) squaredCounts * offset * offset;
    return draws < 2
        ? Double.NaN
        : sum * (double) draws / (double) (draws - 1) / (double) count / (double) count;
  }

  @Override
  public void merge(ReportSeries other) {
    means.merge(other.means);
    within.merge(other.within);
    ofDraws.merge(other.ofDraws);
    count += other.count;
    missing += other.missing;
    draws += other.draws;
    squaredCounts += other.squaredCounts;
  }

  @Override
  public void write(DataOutput out) throws IOException {
    means.write(out);
    within.write(out);
    ofDraws.write(out);
    for (long number : new long[] {count, missing, draws, squaredCounts}) {
      out.writeLong(number);
    }
  }

  @Override
  public void read(DataInput in) throws IOException {
    means.read(in);
    within.read(in);
    ofDraws.read(in);
    count = in.readLong();
    missing = in.readLong();
    draws = in.readLong();
    squaredCounts = in.readLong();
  }
}
