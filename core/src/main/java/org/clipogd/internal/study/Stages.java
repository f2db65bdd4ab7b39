package org.clipogd.internal.study;

import org.clipogd.Estimate;
import org.clipogd.internal.reducer.Tally;

/**
 * When a row has enough replications. With a precision it looks after 32, 64, 128 and so on, never
 * in between, so that the answer does not depend on how the work was cut.
 */
record Stages(long cap, double precision) {
  private static final long FIRST = 32;

  /** The count at which a row that has {@code count} replications is next looked at. */
  long next(long count) {
    return precision == 0 ? cap : Math.min(cap, Math.max(FIRST, 2 * Long.highestOneBit(count)));
  }

  boolean isFinished(Tally tally) {
    long count = tally.count();
    return count == cap || (count > 0 && next(count - 1) == count && isPrecise(tally));
  }

  /** Whether a precision was asked for and the row falls short of it. */
  boolean fallsShort(Tally tally) {
    return precision > 0 && !isPrecise(tally);
  }

  private boolean isPrecise(Tally tally) {
    Estimate regret = tally.regret();
    return regret.isMissing() || regret.standardError() <= precision * Math.abs(regret.value());
  }
}
