package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.clipogd.Estimate;
import org.clipogd.internal.population.Source;

/**
 * One quantity over replications that come in draws. Its mean is over all replications, and its
 * standard error comes from the spread of the whole draws' means. Not thread-safe.
 */
final class DrawSeries implements Accumulator<DrawSeries> {
  private static final int WHOLE = Source.REPLICATIONS_PER_DRAW;

  private final ExactSum total = new ExactSum();
  private final Series means = new Series();

  /** Enters the sum over one draw's replications. Only a row's last draw may be short. */
  void add(double sum, int replications) {
    total.add(sum);
    if (replications == WHOLE) {
      means.add(sum / WHOLE);
    }
  }

  @Override
  public void merge(DrawSeries other) {
    total.merge(other.total);
    means.merge(other.means);
  }

  /** The whole draws' means. */
  Series means() {
    return means;
  }

  double mean(long replications) {
    return total.mean(replications);
  }

  Estimate estimate(long replications) {
    return new Estimate(
        mean(replications), standardError(means.variance(replications / WHOLE), replications));
  }

  /** Of the mean over all replications, from the variance of one draw's. */
  static double standardError(double variance, long replications) {
    return Math.sqrt(variance * WHOLE / (double) replications);
  }

  @Override
  public void write(DataOutput out) throws IOException {
    total.write(out);
    means.write(out);
  }

  @Override
  public void read(DataInput in) throws IOException {
    total.read(in);
    means.read(in);
  }
}
