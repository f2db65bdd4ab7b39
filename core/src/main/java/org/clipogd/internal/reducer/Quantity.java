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
    /** Keeps the mean, with no standard error. */
    MEAN,
    /** Keeps the mean and standard error of a value that is always 0 or 1. */
    SHARE,
    /** Keeps the mean and standard error. */
    SPREAD,
    /** Keeps the mean and standard error, and the least and greatest values. */
    RANGE,
    /** Keeps the mean, standard error and standard deviation of the values that are not NaN. */
    REPORT
  }

  /** Makes a quantity that has no groups. */
  public Quantity(String name, Summary summary) {
    this(name, summary, 0);
  }
}
