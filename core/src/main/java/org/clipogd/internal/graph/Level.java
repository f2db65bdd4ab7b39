package org.clipogd.internal.graph;

/** How often a value changes, which decides where it is computed. From the rarest. */
public enum Level {
  /** Known when the graph is built. */
  CONSTANT,
  /** The value is constant throughout a run, as parameters and the horizon are. */
  RUN,
  /** The value changes by round, and is the same in every replication. */
  ROUND,
  /** A replication's own. */
  LANE;

  /** The level of what is computed from both. */
  public Level with(Level other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
