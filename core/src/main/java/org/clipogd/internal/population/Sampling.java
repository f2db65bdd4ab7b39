package org.clipogd.internal.population;

/** How often a population's units are drawn. */
public enum Sampling {
  /** Once, for all replications. */
  FIXED,
  /** Anew for every {@link Source#REPLICATIONS_PER_DRAW} replications. */
  REDRAWN;

  /** How many consecutive replications depend on one another, through the units that they share. */
  public int clusterSize() {
    return this == REDRAWN ? Source.REPLICATIONS_PER_DRAW : 1;
  }
}
