package org.clipogd.internal.study;

import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.Tally;

/**
 * When a row has enough replications. With a precision it looks after {@code first}, twice as many
 * and so on, never in between, so that the answer does not depend on how the work was cut.
 */
public record ReplicationTarget(long first, long cap, double precision) {
  private static final long FIRST = 32;

  /** Fewer draws would give a standard error too rough to stop by. */
  private static final long FIRST_DRAWS = 16;

  static ReplicationTarget of(StudyRequest request) {
    long first =
        request.source().sampling() == Sampling.REDRAWN
            ? FIRST_DRAWS * Source.REPLICATIONS_PER_DRAW
            : FIRST;
    return new ReplicationTarget(first, request.replications(), request.precision());
  }

  /** Asks for a fixed number of replications, whatever they show. */
  public static ReplicationTarget exactly(long replications) {
    return new ReplicationTarget(replications, replications, 0);
  }

  /** The count at which a row that has {@code count} replications is next looked at. */
  long next(long count) {
    return precision == 0 ? cap : Math.min(cap, Math.max(first, 2 * Long.highestOneBit(count)));
  }

  boolean isFinished(Tally tally) {
    long count = tally.count();
    return count >= cap || (count > 0 && next(count - 1) == count && isPrecise(tally));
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
