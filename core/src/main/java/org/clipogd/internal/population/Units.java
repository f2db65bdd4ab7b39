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

  /** The covariates' values, indexed by covariate and then unit. */
  public double[][] covariates = {};

  /** Membership as 1 or 0, indexed by group and then unit. */
  public double[][] groups = {};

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

  /** A column of features: the covariates', and then the groups'. */
  public double[] feature(int column) {
    return column < covariates.length ? covariates[column] : groups[column - covariates.length];
  }

  /**
   * Moves to the units after the first {@code start}, up to number {@code end} or as many as fit.
   */
  public void cover(long start, long end) {
    before = start;
    count = (int) Math.min(y1.length, end - start);
  }

  /** Returns a column. They come in the order y(1), y(0), and then the features. */
  double[] column(int index) {
    return index == 0 ? y1 : index == 1 ? y0 : feature(index - 2);
  }

  void makeRoomFor(Features features) {
    if (covariates.length != features.covariates().size()
        || groups.length != features.groups().size()) {
      covariates = new double[features.covariates().size()][y1.length];
      groups = new double[features.groups().size()][y1.length];
    }
  }
}
