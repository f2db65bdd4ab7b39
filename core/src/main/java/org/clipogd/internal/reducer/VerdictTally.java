package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.population.Source;

/** What a plan's test made of a row's replications, draw by draw. Not thread-safe. */
public final class VerdictTally implements Serializable {
  /** Draw j also counts in group j mod 64, so that rows can be compared draw by draw. */
  public static final int GROUPS = 64;

  private final DrawSeries rejections = new DrawSeries();
  private final DrawSeries coverings = new DrawSeries();
  private final ExactSum squaredVariances = new ExactSum();
  private final Accumulators<ExactSum> groupVariances = new Accumulators<>(ExactSum::new);
  private final long[] groupRejections = new long[GROUPS];
  private long count;

  VerdictTally() {}

  /** Enters the replications of a draw, from number {@code first} on. */
  public void add(long first, List<Verdict> verdicts) {
    int group = (int) (first / Source.REPLICATIONS_PER_DRAW % GROUPS);
    int rejected = 0;
    int covered = 0;
    double variances = 0;
    double squares = 0;
    for (Verdict verdict : verdicts) {
      rejected += verdict.rejects() ? 1 : 0;
      covered += verdict.covers() ? 1 : 0;
      variances += verdict.variance();
      squares += verdict.variance() * verdict.variance();
    }
    count += verdicts.size();
    rejections.add(rejected, verdicts.size());
    coverings.add(covered, verdicts.size());
    squaredVariances.add(squares);
    groupVariances.get(group).add(variances);
    groupRejections[group] += rejected;
  }

  /** The share that showed the alternative. */
  public Estimate power() {
    return rejections.estimate(count);
  }

  /** That share in one group, where all groups have as many draws. */
  public double power(int group) {
    return (double) groupRejections[group] * GROUPS / (double) count;
  }

  /** The share whose intervals held the effect. */
  public Estimate coverage() {
    return coverings.estimate(count);
  }

  /** The mean robust variance. */
  public double variance() {
    ExactSum total = new ExactSum();
    groupVariances.stream().forEach(total::merge);
    return total.mean(count);
  }

  /** That mean in one group, where all groups have as many draws. */
  public double variance(int group) {
    return groupVariances.get(group).mean(count / GROUPS);
  }

  /** The robust variance's standard deviation over its mean, or NaN if that mean is 0. */
  public double variation() {
    double mean = variance();
    return Math.sqrt(Math.max(0, squaredVariances.mean(count) / (mean * mean) - 1));
  }

  void merge(VerdictTally other) {
    count += other.count;
    rejections.merge(other.rejections);
    coverings.merge(other.coverings);
    squaredVariances.merge(other.squaredVariances);
    groupVariances.merge(other.groupVariances);
    Arrays.setAll(groupRejections, group -> groupRejections[group] + other.groupRejections[group]);
  }

  void write(DataOutput out) throws IOException {
    for (long rejected : groupRejections) {
      out.writeLong(rejected);
    }
    out.writeLong(count);
    for (Accumulator<?> part : parts()) {
      part.write(out);
    }
  }

  /** Before format 6 the one test was the robust interval's, whose series the row has. */
  void read(DataInput in, int format, DrawTally row) throws IOException {
    for (int group = 0; group < GROUPS; group++) {
      groupRejections[group] = in.readLong();
    }
    if (format >= 6) {
      count = in.readLong();
      for (Accumulator<?> part : parts()) {
        part.read(in);
      }
    } else {
      count = row.count();
      rejections.merge(row.series(Measure.ROBUST_POWER));
      coverings.merge(row.series(Measure.ROBUST_COVERAGE));
      groupVariances.get(0).add(Double.NaN);
    }
  }

  private List<Accumulator<?>> parts() {
    return List.of(rejections, coverings, squaredVariances, groupVariances);
  }
}
