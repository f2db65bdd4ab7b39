package org.clipogd.internal.population;

import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;

/** How often a population's units are drawn. */
public enum Sampling {
  /** Once, for all replications. */
  FIXED,
  /** Anew for every {@link Source#REPLICATIONS_PER_DRAW} replications. */
  REDRAWN,
  /** Anew for every replication, on its own lane. */
  FRESH;

  /** The refusal of a request for both kinds of new units. */
  public static BadInput conflict() {
    return Reason.CONFLICTING_OPTIONS.refusal(
        "fresh and redraw exclude each other. Keep fresh, which gives every replication its own"
            + " units, where redraw shares them among %d.",
        Source.REPLICATIONS_PER_DRAW);
  }

  /** How many consecutive replications depend on one another, through the units that they share. */
  public int clusterSize() {
    return this == REDRAWN ? Source.REPLICATIONS_PER_DRAW : 1;
  }
}
