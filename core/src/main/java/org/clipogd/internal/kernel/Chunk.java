package org.clipogd.internal.kernel;

import org.clipogd.internal.design.Rule;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;

/**
 * A stretch of rounds with all that is the same in every replication, computed once for all tiles.
 * One thread fills it; then many read it.
 */
public final class Chunk {
  public final Units units;

  /** −y(1)²: with {@link #costSlope}, f_t(p) = (slope·p + intercept)/(p·(p − 1)). */
  public final double[] costIntercept;

  /** y(1)² − y(0)². */
  public final double[] costSlope;

  /** y(1) − y(0). */
  public final double[] effect;

  /** δ_t. */
  public final double[] lower;

  /** 1 − δ_t. */
  public final double[] upper;

  /** The rule's step size in each round. */
  public final double[] step;

  public Chunk(int capacity) {
    units = new Units(capacity);
    costIntercept = new double[capacity];
    costSlope = new double[capacity];
    effect = new double[capacity];
    lower = new double[capacity];
    upper = new double[capacity];
    step = new double[capacity];
  }

  /** Loads the rounds after the first {@code start}, up to round {@code end}. */
  public void fill(Source source, Rule rule, long start, long end) {
    source.fill(units, start, end);
    for (int i = 0; i < units.count(); i++) {
      double y1 = units.y1[i];
      double y0 = units.y0[i];
      costIntercept[i] = -(y1 * y1);
      costSlope[i] = y1 * y1 - y0 * y0;
      effect[i] = y1 - y0;
      lower[i] = rule.clip(round(i));
      upper[i] = 1 - lower[i];
      step[i] = rule.step(round(i));
    }
  }

  /** The number, from 1, of the round at an index. */
  public long round(int index) {
    return units.before() + index + 1;
  }
}
