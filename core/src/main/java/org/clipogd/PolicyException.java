package org.clipogd;

import org.jspecify.annotations.Nullable;

/**
 * A {@link Policy} threw, or a policy or a formula gave a probability that is NaN or outside [0,
 * 1]. The run has stopped.
 */
public final class PolicyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String design;
  private final long replication;
  private final long round;

  /** Describes a failure; {@code problem} ends the message's sentence. */
  public PolicyException(
      String design, long replication, long round, String problem, @Nullable Throwable cause) {
    super(
        "Design "
            + design
            + " failed in replication "
            + replication
            + ", round "
            + round
            + ": "
            + problem
            + ".",
        cause);
    this.design = design;
    this.replication = replication;
    this.round = round;
  }

  /** Returns the design's name. */
  public String design() {
    return design;
  }

  /** Returns the replication, counted from 0. */
  public long replication() {
    return replication;
  }

  /** Returns the round, counted from 1; or 0 if the policy failed to start. */
  public long round() {
    return round;
  }
}
