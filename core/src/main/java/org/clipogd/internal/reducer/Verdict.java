package org.clipogd.internal.reducer;

/**
 * What a plan's test made of one replication.
 *
 * @param rejects whether it showed the alternative
 * @param covers whether its two-sided interval held the effect
 * @param variance its robust variance
 */
public record Verdict(boolean rejects, boolean covers, double variance) {
  /** This verdict for a replication that was looked at, and rejects where it stopped. */
  public Verdict after(Ending ending) {
    return new Verdict(ending.hasStopped(), covers, variance);
  }
}
