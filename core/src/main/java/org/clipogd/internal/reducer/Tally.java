package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.clipogd.Estimate;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.population.Moments;

/**
 * The reducer: everything that a row needs to know of its replications, in a few kilobytes.
 *
 * <p>Every field is a count, an extreme or an exact sum. So merging is associative and commutative,
 * and threads, checkpoints and clusters may cut the work as they like. Not thread-safe.
 */
public final class Tally implements Serializable {
  /** Replication r belongs to jackknife group r mod 32. */
  public static final int GROUPS = 32;

  private static final int KINDS = IntervalKind.ALL.size();

  final Series estimates = new Series();
  final Series squaredErrors = new Series();
  final ExactSum cubedErrors = new ExactSum();
  final Series regrets = new Series();
  final Series outcomeRegrets = new Series();
  final Series varianceBounds = new Series();
  final Series[] widths = new Series[KINDS];
  final long[] covering = new long[KINDS];
  final long[] excludingZero = new long[KINDS];
  private final ExactSum[] groupRegrets = new ExactSum[GROUPS];
  private long count;
  private long violations;
  private long omittedArms;

  public Tally() {
    Arrays.setAll(widths, kind -> new Series());
    Arrays.setAll(groupRegrets, group -> new ExactSum());
  }

  /** Enters one replication, of a population whose effect is {@code ate}. */
  public void add(long replication, Sample sample, double ate, Confidence confidence) {
    Inference inference = sample.inference();
    double error = inference.estimate() - ate;
    count++;
    violations += sample.violatesPositivity() ? 1 : 0;
    omittedArms += inference.omitsAnArm() ? 1 : 0;
    estimates.add(inference.estimate());
    squaredErrors.add(error * error);
    cubedErrors.add(error * error * error);
    regrets.add(sample.neymanRegret());
    groupRegrets[(int) (replication % GROUPS)].add(sample.neymanRegret());
    outcomeRegrets.add(sample.outcomeRegret());
    varianceBounds.add(inference.varianceBound());
    // An interval of no width around an exact estimate must not miss by rounding.
    double miss = Math.abs(Moments.difference(inference.estimate(), ate));
    for (int kind = 0; kind < KINDS; kind++) {
      double half = IntervalKind.ALL.get(kind).halfWidth(inference, confidence);
      widths[kind].add(2 * half);
      covering[kind] += miss <= half ? 1 : 0;
      excludingZero[kind] += Math.abs(inference.estimate()) > half ? 1 : 0;
    }
  }

  /** Takes in other replications of the same row. */
  public void merge(Tally other) {
    count += other.count;
    violations += other.violations;
    omittedArms += other.omittedArms;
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
    for (int group = 0; group < GROUPS; group++) {
      groupRegrets[group].merge(other.groupRegrets[group]);
    }
  }

  /** The replications entered. */
  public long count() {
    return count;
  }

  /** The replications in which some probability was 0 or 1. */
  public long violations() {
    return violations;
  }

  /** The replications whose variances leave out an arm that had too few units. */
  public long omittedArms() {
    return omittedArms;
  }

  /** The mean Neyman regret and its standard error. */
  public Estimate regret() {
    return regrets.estimate(count);
  }

  /** The mean Neyman regret without one jackknife group, if the replications are 0 to count − 1. */
  public double regretWithout(int group) {
    ExactSum rest = new ExactSum();
    for (int other = 0; other < GROUPS; other++) {
      if (other != group) {
        rest.merge(groupRegrets[other]);
      }
    }
    long left = count - (count + GROUPS - 1 - group) / GROUPS;
    return left == 0 ? Double.NaN : rest.mean(left);
  }

  /** Writes this tally for a checkpoint. */
  public void write(DataOutput out) throws IOException {
    out.writeLong(count);
    out.writeLong(violations);
    out.writeLong(omittedArms);
    for (int kind = 0; kind < KINDS; kind++) {
      out.writeLong(covering[kind]);
      out.writeLong(excludingZero[kind]);
    }
    for (Series series : series()) {
      series.write(out);
    }
    cubedErrors.write(out);
    for (ExactSum group : groupRegrets) {
      group.write(out);
    }
  }

  /** Reads what {@link #write} wrote, in a checkpoint of this format. */
  public static Tally read(DataInput in, int format) throws IOException {
    Tally tally = new Tally();
    tally.count = in.readLong();
    tally.violations = in.readLong();
    tally.omittedArms = format == 1 ? 0 : in.readLong();
    for (int kind = 0; kind < KINDS; kind++) {
      tally.covering[kind] = in.readLong();
      tally.excludingZero[kind] = in.readLong();
    }
    for (Series series : tally.series()) {
      series.read(in);
    }
    tally.cubedErrors.read(in);
    for (ExactSum group : tally.groupRegrets) {
      group.read(in);
    }
    return tally;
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
