package org.clipogd.internal.compiler;

import java.util.Arrays;

/**
 * Columns of lanes, end to end in one array. Emitted code finds each at a constant distance from
 * one index, and an {@link Aligner} can move them all onto the edges of cache lines. Not
 * thread-safe.
 */
public final class Columns {
  /** The doubles in a cache line. */
  static final int LINE = 8;

  /** The columns of code that has no state. */
  static final Columns NONE = new Columns(0, 0);

  final double[] values;
  final int stride;

  /** Where the first column starts, below {@link #LINE}. A slice has that of its whole. */
  int offset;

  private final Columns whole;
  private final int firstLane;
  private final int lanes;

  /** Makes columns of zeros, each with room for {@code stride} lanes. */
  Columns(int count, int stride) {
    this.values =
        new double[Math.addExact(Math.max(Aligner.SPAN, Math.multiplyExact(count, stride)), LINE)];
    this.stride = stride;
    whole = this;
    firstLane = 0;
    lanes = stride;
  }

  private Columns(Columns whole, int firstLane, int lanes) {
    values = whole.values;
    stride = whole.stride;
    this.whole = whole;
    this.firstLane = firstLane;
    this.lanes = lanes;
  }

  /** Returns a view of {@code count} of the lanes, which it numbers from 0. */
  public Columns slice(int first, int count) {
    return new Columns(this, first, count);
  }

  private int index(int column) {
    return whole.offset + firstLane + column * stride;
  }

  /** How many lanes come before a column's first. */
  public int start(int column) {
    return column * stride;
  }

  /** A lane of a column. Lanes past its end are those of the columns that follow. */
  public double get(int column, int lane) {
    return values[index(column) + lane];
  }

  public void set(int column, int lane, double value) {
    values[index(column) + lane] = value;
  }

  /** Copies a column's first lanes to an array. */
  public void copy(int column, double[] byLane, int count) {
    System.arraycopy(values, index(column), byLane, 0, count);
  }

  /** Sets every lane of a column. */
  public void fill(int column, double value) {
    Arrays.fill(values, index(column), index(column) + lanes, value);
  }

  /** Sets every lane to 0, from a column's first to the end of the last. */
  void clearFrom(int column) {
    Arrays.fill(values, index(column), values.length, 0);
  }

  void moveTo(int start) {
    if (start != offset) {
      System.arraycopy(values, offset, values, start, values.length - LINE);
      offset = start;
    }
  }
}
