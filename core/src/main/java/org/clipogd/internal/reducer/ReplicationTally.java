package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.clipogd.Estimate;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.population.Moments;

/** The tally of replications that share one population, and so are independent. */
public final class ReplicationTally extends Tally {
  private static final int KINDS = IntervalKind.ALL.size();

  final Series estimates = new Series();
  final Series squaredErrors = new Series();
  final ExactSum cubedErrors = new ExactSum();
  final Series regrets = new Series();
  private final Accumulators<Series> groupRegrets = new Accumulators<>(Series::new);
  final Series outcomeRegrets = new Series();
  final Series varianceBounds = new Series();
  final Series[] widths = new Series[KINDS];
  final long[] covering = new long[KINDS];
  final long[] excludingZero = new long[KINDS];

  public ReplicationTally() {
    super(1);
    Arrays.setAll(widths, kind -> new Series());
  }

  /** Enters one replication, of a population whose effect is {@code ate}. */
  public void add(long replication, Sample sample, double ate, Confidence confidence) {
    Inference inference = sample.inference();
    double error = inference.estimate() - ate;
    count(replication, sample);
    estimates.add(inference.estimate());
    squaredErrors.add(error * error);
    cubedErrors.add(error * error * error);
    regrets.add(sample.neymanRegret());

    for (int group = 0; group < sample.groupRegrets().size(); group++) {
      groupRegrets.get(group).add(sample.groupRegrets().get(group));
    }
    outcomeRegrets.add(sample.outcomeRegret());
    varianceBounds.add(inference.varianceBound());

    for (int kind = 0; kind < KINDS; kind++) {
      double half = IntervalKind.ALL.get(kind).halfWidth(inference, confidence);
      widths[kind].add(2 * half);
      covering[kind] += sample.covers(half, ate) ? 1 : 0;
      excludingZero[kind] += sample.excludesZero(half) ? 1 : 0;
    }
  }

  @Override
  void mergeMeasures(Tally sameKind) {
    ReplicationTally other = (ReplicationTally) sameKind;
    for (int kind = 0; kind < KINDS; kind++) {
      covering[kind] += other.covering[kind];
      excludingZero[kind] += other.excludingZero[kind];
    }
    List<Series> theirs = other.series();
    List<Series> ours = series();
    for (int i = 0; i < ours.size(); i++) {
      ours.get(i).merge(theirs.get(i));
    }
    cubedErrors.merge(other.cubedErrors);
    groupRegrets.merge(other.groupRegrets);
  }

  @Override
  public RowMeasures summarize(Moments residuals) {
    ReplicationMeasures read = new ReplicationMeasures(this, residuals);
    return new RowMeasures(
        read.measures(),
        groupRegrets.stream().map(group -> group.estimate(count())).toList(),
        ExactFields.of(residuals),
        false,
        count(),
        read.largestShare(),
        residuals.ate(),
        0);
  }

  @Override
  public Estimate regret() {
    return regrets.estimate(count());
  }

  @Override
  void writeMeasures(DataOutput out) throws IOException {
    for (int kind = 0; kind < KINDS; kind++) {
      out.writeLong(covering[kind]);
      out.writeLong(excludingZero[kind]);
    }
    for (Series series : series()) {
      series.write(out);
    }
    cubedErrors.write(out);
    groupRegrets.write(out);
  }

  @Override
  void readMeasures(DataInput in, int format) throws IOException {
    for (int kind = 0; kind < KINDS; kind++) {
      covering[kind] = in.readLong();
      excludingZero[kind] = in.readLong();
    }
    for (Series series : series()) {
      series.read(in);
    }
    cubedErrors.read(in);
    if (format >= 3) {
      groupRegrets.read(in);
    }
  }

  private List<Series> series() {
    return List.of(
        estimates,
        squaredErrors,
        regrets,
        outcomeRegrets,
        varianceBounds,
        widths[0],
        widths[1],
        widths[2]);
  }
}
