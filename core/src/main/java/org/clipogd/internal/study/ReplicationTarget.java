package org.clipogd.internal.study;

import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.Tally;

/**
 * When a row has enough replications. With a precision, a row is first checked after a number that
 * depends on its horizon, and then after each doubling. It is never checked in between, so that the
 * answer does not depend on how the work was cut.
 *
 * @param fewest the least number of replications at which a row is checked
 */
public record ReplicationTarget(long fewest, long cap, double precision) {
  /** This many replications all but surely meet an event that happens in 1% of them. */
  private static final long FIRST_CHECK = 1024;

  /** A row is checked sooner where those replications would take more rounds than this. */
  private static final long MOST_WORK = 1L << 30;

  private static final long FEWEST_REPLICATIONS = 32;

  static ReplicationTarget of(StudyRequest request) {
    long fewest =
        Math.max(
            FEWEST_REPLICATIONS,
            StudyWarnings.FEWEST_CLUSTERS * request.source().sampling().clusterSize());
    return new ReplicationTarget(fewest, request.replications(), request.precision());
  }

  /** Asks for a fixed number of replications, whatever they show. */
  public static ReplicationTarget exactly(long replications) {
    return new ReplicationTarget(replications, replications, 0);
  }

  /** The count at which a row of this horizon is next checked, if it has {@code count} now. */
  long next(long rounds, long count) {
    long first = Math.max(fewest, Math.min(FIRST_CHECK, Long.highestOneBit(MOST_WORK / rounds)));
    return precision == 0 ? cap : Math.min(cap, Math.max(first, 2 * Long.highestOneBit(count)));
  }

  boolean isFinished(long rounds, Tally tally) {
    long count = tally.count();
    return count >= cap || (count > 0 && next(rounds, count - 1) == count && isPrecise(tally));
  }

  /** Whether a precision was asked for and the row falls short of it. */
  boolean fallsShort(Tally tally) {
    return precision > 0 && !isPrecise(tally);
  }

  private boolean isPrecise(Tally tally) {
    Estimate regret = tally.estimate(Quantities.of(Measure.NEYMAN_REGRET));
    return regret.isMissing() || regret.standardError() <= precision * Math.abs(regret.value());
  }
}
