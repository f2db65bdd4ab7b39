package org.clipogd;

/** How the outcomes of one unit's rows become the unit's outcome. */
public enum PerUnit {
  /** Their mean. */
  MEAN,
  /** Their sum, as for what a customer spent. */
  SUM,
  /** The greatest, as for whether a user ever converted. */
  MAX
}
