package org.clipogd.internal.graph;

/** How an operation reads or writes a word of 64 bits. Words pass between kinds unchanged. */
public enum Kind {
  /** A double. */
  REAL,
  /** A long. */
  BITS,
  /** All ones or all zeros. Only a comparison makes one, and only a selection takes it. */
  TRUTH
}
