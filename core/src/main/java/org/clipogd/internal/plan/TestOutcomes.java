package org.clipogd.internal.plan;

import org.clipogd.Estimate;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.Tally;

/** What a plan's test made of the replications in a tally. */
record TestOutcomes(Tally tally) {
  /** The share that showed the alternative. */
  Estimate power() {
    return tally.estimate(Quantities.REJECTS);
  }

  /** Returns the share of rejections in one group of the replications. */
  double power(int group) {
    return tally.meanWithin(Quantities.REJECTS, group);
  }

  /** The share whose intervals held the effect. */
  Estimate coverage() {
    return tally.estimate(Quantities.COVERS);
  }

  /** The mean robust variance. */
  double variance() {
    return tally.mean(Quantities.ROBUST_VARIANCE);
  }

  /** Returns the mean variance in one group of the replications. */
  double variance(int group) {
    return tally.meanWithin(Quantities.ROBUST_VARIANCE, group);
  }

  /** The robust variance's standard deviation over its mean, or NaN if that mean is 0. */
  double variation() {
    double mean = variance();
    return Math.sqrt(
        Math.max(0, tally.mean(Quantities.SQUARED_ROBUST_VARIANCE) / (mean * mean) - 1));
  }
}
