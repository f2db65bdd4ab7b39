package org.clipogd.internal.table.column;

import java.util.ArrayList;
import java.util.List;

/**
 * A growing column of numbers. It grows by blocks, so that a large one is never copied while it is
 * read.
 */
final class DoubleBlocks {
  private static final int BLOCK = 1 << 15;

  private final List<double[]> blocks = new ArrayList<>();
  private double[] block = {};
  private int size;

  void add(double value) {
    if (size % BLOCK == 0) {
      block = new double[BLOCK];
      blocks.add(block);
    }
    block[size++ % BLOCK] = value;
  }

  int size() {
    return size;
  }

  long bytes() {
    return (long) Double.BYTES * size;
  }

  /** Empties this column into an array. */
  double[] drain() {
    double[] values = new double[size];
    for (int at = 0; at < size; at += BLOCK) {
      System.arraycopy(blocks.get(at / BLOCK), 0, values, at, Math.min(BLOCK, size - at));
    }
    blocks.clear();
    return values;
  }
}
