package org.clipogd.internal.population;

/** A stretch of consecutive units: the form in which every population reaches the engine. */
public final class Units {
  /**
   * The most units in a stretch. Sums are folded at every multiple of this, so it is part of the
   * definition of every result and checkpoint.
   */
  public static final int CHUNK = 2048;

  public final double[] y1;
  public final double[] y0;
  private long before;
  private int count;

  public Units(int capacity) {
    y1 = new double[capacity];
    y0 = new double[capacity];
  }

  /** How many units come before this stretch. */
  public long before() {
    return before;
  }

  /** How many units it holds. */
  public int count() {
    return count;
  }

  void cover(long start, long end) {
    before = start;
    count = (int) Math.min(y1.length, end - start);
  }
}
