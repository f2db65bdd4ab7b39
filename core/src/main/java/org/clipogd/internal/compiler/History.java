package org.clipogd.internal.compiler;

/**
 * The slots [from, to), which carry values from one phase to the next. Their columns have a row of
 * lanes for each round of a block.
 */
record History(int from, int to) {
  /** Enough rounds that a loop's start costs little beside them. A power of two. */
  static final int BLOCK = 64;

  static History none(Slots slots) {
    return new History(slots.all(), slots.all());
  }

  /** Where the block that holds the round at index {@code start} ends, at {@code limit} at most. */
  int endOfBlock(int start, int limit) {
    return from == to ? limit : Math.min(limit, (start | (BLOCK - 1)) + 1);
  }

  boolean holds(int slot) {
    return slot >= from && slot < to;
  }
}
