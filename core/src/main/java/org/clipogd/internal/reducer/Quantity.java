package org.clipogd.internal.reducer;

/**
 * A number that every replication has, and what a {@link Tally} keeps of it.
 *
 * @param name its key in a tally, and so in checkpoints
 * @param groups into how many groups the independent clusters are dealt in turn, or 0 for none
 */
public record Quantity(String name, Summary summary, int groups) {

  /** What can be read of a quantity. Each costs more than the one before. */
  public enum Summary {
    /** Its mean, with no standard error. */
    MEAN,
    /** Its mean and standard error, where it is always 0 or 1. */
    SHARE,
    /** Its mean and standard error. */
    SPREAD,
    /** Those, and its least and greatest values. */
    RANGE,
    /** Its mean, standard error and standard deviation, over the values that are not NaN. */
    REPORT
  }

  /** One that has no groups. */
  public Quantity(String name, Summary summary) {
    this(name, summary, 0);
  }
}
