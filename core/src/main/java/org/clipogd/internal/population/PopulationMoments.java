package org.clipogd.internal.population;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The exact quantities of a population's first T units. What is undefined is NaN.
 *
 * @param ate τ, the mean of y(1) − y(0)
 * @param square1 S(1)², the mean of y(1)²
 * @param square0 S(0)², the mean of y(0)²
 * @param product c, the mean of y(1)·y(0), which unlike ρ survives an arm that is all zero
 * @param fourth1 the mean of y(1)⁴
 * @param fourth0 the mean of y(0)⁴
 * @param outsideUnit the share of outcomes that lie outside [0, 1]
 */
public record PopulationMoments(
    long rounds,
    double ate,
    double square1,
    double square0,
    double product,
    double fourth1,
    double fourth0,
    double outsideUnit,
    CentralMoments spread,
    FeatureMoments features)
    implements Serializable {

  /** The most relative error that plain summation over a chunk can leave in a sum. */
  public static final double ROUNDING = Units.CHUNK * Math.ulp(1.0);

  /** A difference must be this many times its rounding to be trusted. */
  static final double MARGIN = 100;

  /** How many of its {@link #means} are of the outcomes alone. */
  static final int OF_OUTCOMES = 12;

  /** The moments that have these {@link #means}. */
  public static PopulationMoments of(long rounds, double[] m) {
    CentralMoments spread = new CentralMoments(m[7], m[8], m[9], m[10], m[11]);
    FeatureMoments features =
        FeatureMoments.of(spread, Arrays.copyOfRange(m, OF_OUTCOMES, m.length));
    return new PopulationMoments(
        rounds, m[0], m[1], m[2], m[3], m[4], m[5], m[6], spread, features);
  }

  /** Every component after the rounds, in order. */
  public double[] means() {
    DoubleStream ofOutcomes =
        DoubleStream.of(
            ate,
            square1,
            square0,
            product,
            fourth1,
            fourth0,
            outsideUnit,
            spread.mean1(),
            spread.mean0(),
            spread.variance1(),
            spread.variance0(),
            spread.covariance());
    return DoubleStream.concat(ofOutcomes, features.values()).toArray();
  }

  /** a − b, or 0 where rounding alone could explain the difference. */
  public static double difference(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.abs(b) ? 0 : a - b;
  }

  /** S(1). */
  public double s1() {
    return Math.sqrt(square1);
  }

  /** S(0). */
  public double s0() {
    return Math.sqrt(square0);
  }

  /** Whether either arm is all zero. */
  public boolean hasZeroArm() {
    return square1 == 0 || square0 == 0;
  }

  /** Whether every outcome is 0 or 1. */
  public boolean isBinary() {
    return LaneMoments.of(this).isBinary().number() == 1;
  }

  /** ρ. */
  public double correlation() {
    return LaneMoments.of(this).correlation().number();
  }

  /** p*, the best fixed probability. */
  public double neymanProbability() {
    return LaneMoments.of(this).neymanProbability().number();
  }

  /** T·V_N, the normalized variance at p*. */
  public double neymanVariance() {
    return LaneMoments.of(this).neymanVariance().number();
  }

  /** T·V at p = ½. */
  public double bernoulliVariance() {
    return LaneMoments.of(this).bernoulliVariance().number();
  }
}
