package org.clipogd;

import java.util.Map;
import java.util.OptionalLong;

/** One replication of a study. Samples are immutable, and only this library implements them. */
public interface Sample extends GridPoint {

  /** Returns its number, from 0. */
  long replication();

  /** Returns its estimate of the effect. */
  double estimate();

  /** Returns its estimated bound on that estimate's variance. */
  double varianceBound();

  /** Returns the variance behind its robust interval. */
  double robustVariance();

  /** Returns its Neyman regret, or NaN where a row would have none. */
  double neymanRegret();

  /** Returns the round of the look at which it showed the alternative, if it did. */
  OptionalLong stopRound();

  /** Returns what the design's formula and the measures report of it, by their names. */
  Map<String, Double> reports();
}
