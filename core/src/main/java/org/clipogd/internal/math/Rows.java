package org.clipogd.internal.math;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** Sets of rows. */
public final class Rows {
  private Rows() {}

  /** Returns the rows among the first {@code count} that pass a test. */
  public static BitSet where(int count, IntPredicate test) {
    long[] words = new long[Division.ceiling(count, Long.SIZE)];
    for (int row = 0; row < count; row++) {
      words[row / Long.SIZE] |= (test.test(row) ? 1L : 0L) << row;
    }
    return BitSet.valueOf(words);
  }
}
