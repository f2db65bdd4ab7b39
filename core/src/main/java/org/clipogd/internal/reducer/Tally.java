package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import org.clipogd.Estimate;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;

/**
 * The reducer: everything that a row needs to know of its replications, in a few kilobytes.
 *
 * <p>Every field is a count, an extreme or an exact sum. So merging is associative and commutative,
 * and threads, checkpoints and clusters may cut the work as they like. Not thread-safe.
 */
public abstract sealed class Tally implements Serializable permits ReplicationTally, DrawTally {
  /** Independent unit u belongs to jackknife group u mod 32. */
  public static final int GROUPS = 32;

  /** The consecutive replications that make one independent unit. */
  private final int unit;

  private final ExactSum[] groupRegrets = new ExactSum[GROUPS];
  private final ReportTally reports;
  private final StopTally stops;
  private long count;
  private long violations;
  private long omittedArms;

  Tally(int unit) {
    this.unit = unit;
    reports = new ReportTally(unit > 1);
    stops = new StopTally(unit > 1);
    Arrays.setAll(groupRegrets, group -> new ExactSum());
  }

  /** An empty tally of the kind that a population needs. */
  public static Tally of(Source source) {
    return source.isRedrawn() ? new DrawTally() : new ReplicationTally();
  }

  final void count(long replication, Sample sample) {
    count++;
    violations += sample.violatesPositivity() ? 1 : 0;
    omittedArms += sample.inference().omitsAnArm() ? 1 : 0;
    groupRegrets[(int) (replication / unit % GROUPS)].add(sample.neymanRegret());
  }

  /** Takes in other replications of the same row. */
  public final void merge(Tally other) {
    count += other.count;
    violations += other.violations;
    omittedArms += other.omittedArms;
    reports.merge(other.reports);
    stops.merge(other.stops);
    mergeMeasures(other);
    for (int group = 0; group < GROUPS; group++) {
      groupRegrets[group].merge(other.groupRegrets[group]);
    }
  }

  abstract void mergeMeasures(Tally sameKind);

  /** Its reports. Those of a path's earlier rounds may have more replications than it has yet. */
  public final ReportTally reports() {
    return reports;
  }

  /** Where its replications ended, if they are looked at. */
  public final StopTally stops() {
    return stops;
  }

  /** The replications entered. */
  public final long count() {
    return count;
  }

  /** The replications, or the draws of the population where they share those. */
  public final long independentUnits() {
    return Division.ceiling(count, unit);
  }

  /** The replications in which some probability was 0 or 1. */
  public final long violations() {
    return violations;
  }

  /** The replications whose variances leave out an arm that had too few units. */
  public final long omittedArms() {
    return omittedArms;
  }

  /**
   * All that a finished row reports.
   *
   * @param residuals the population's moments about the estimator's best fixed predictions
   */
  public abstract RowMeasures summarize(Moments residuals);

  /** The mean Neyman regret and its standard error. */
  public abstract Estimate regret();

  /** The mean Neyman regret without one jackknife group, if the replications are 0 to count − 1. */
  public final double regretWithout(int group) {
    ExactSum rest = new ExactSum();
    for (int other = 0; other < GROUPS; other++) {
      if (other != group) {
        rest.merge(groupRegrets[other]);
      }
    }
    long cycle = (long) GROUPS * unit;
    long inLastCycle = Math.max(0, Math.min(count % cycle - (long) group * unit, unit));
    long left = count - count / cycle * unit - inLastCycle;
    return left == 0 ? Double.NaN : rest.mean(left);
  }

  /** Writes this tally for a checkpoint. */
  public final void write(DataOutput out) throws IOException {
    out.writeBoolean(this instanceof DrawTally);
    out.writeLong(count);
    out.writeLong(violations);
    out.writeLong(omittedArms);
    writeMeasures(out);
    for (ExactSum group : groupRegrets) {
      group.write(out);
    }
    reports.write(out);
    stops.write(out);
  }

  abstract void writeMeasures(DataOutput out) throws IOException;

  /** Reads what {@link #write} wrote, in a checkpoint of this format. */
  public static Tally read(DataInput in, int format) throws IOException {
    Tally tally = format >= 3 && in.readBoolean() ? new DrawTally() : new ReplicationTally();
    tally.count = in.readLong();
    tally.violations = in.readLong();
    tally.omittedArms = format == 1 ? 0 : in.readLong();
    tally.readMeasures(in, format);
    for (ExactSum group : tally.groupRegrets) {
      group.read(in);
    }
    if (format >= 5) {
      tally.reports.read(in);
    }
    if (format >= 6) {
      tally.stops.read(in);
    }
    return tally;
  }

  abstract void readMeasures(DataInput in, int format) throws IOException;
}
