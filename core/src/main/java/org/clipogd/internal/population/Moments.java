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
public record Moments(
    long rounds,
    double ate,
    double square1,
    double square0,
    double product,
    double fourth1,
    double fourth0,
    double outsideUnit,
    Spread spread,
    FeatureMoments features)
    implements Serializable {

  /** The most relative error that plain summation over a chunk can leave in a sum. */
  public static final double ROUNDING = Units.CHUNK * Math.ulp(1.0);

  /** A difference must be this many times its rounding to be trusted. */
  public static final double MARGIN = 100;

  /** How many of its {@link #means} are of the outcomes alone. */
  static final int OF_OUTCOMES = 12;

  /** The moments that have these {@link #means}. */
  public static Moments of(long rounds, double[] m) {
    return of(
        rounds, m, FeatureMoments.of(spreadIn(m), Arrays.copyOfRange(m, OF_OUTCOMES, m.length)));
  }

  /** The moments that have these means of the outcomes. */
  static Moments of(long rounds, double[] m, FeatureMoments features) {
    return new Moments(rounds, m[0], m[1], m[2], m[3], m[4], m[5], m[6], spreadIn(m), features);
  }

  static Spread spreadIn(double[] m) {
    return new Spread(m[7], m[8], m[9], m[10], m[11]);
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

  /** a/(a + b), or ½ if both are 0. */
  public static double share(double a, double b) {
    return a + b == 0 ? 0.5 : a / (a + b);
  }

  /** a − b, or 0 where rounding alone could explain the difference. */
  public static double difference(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.abs(b) ? 0 : a - b;
  }

  /**
   * These moments with each arm's mean taken off its outcomes. τ stays, and the fourth are lost.
   */
  public Moments centred() {
    return about(spread.centred());
  }

  /** These moments for residuals that have means of 0, and this spread. */
  public Moments about(Spread residuals) {
    return new Moments(
        rounds,
        ate,
        residuals.variance1(),
        residuals.variance0(),
        residuals.covariance(),
        Double.NaN,
        Double.NaN,
        outsideUnit,
        residuals,
        features);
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

  /**
   * Whether every outcome is 0 or 1: no other in [0, 1] has a fourth power as large as its square.
   */
  public boolean isBinary() {
    return outsideUnit == 0 && fourth1 == square1 && fourth0 == square0;
  }

  /** ρ. */
  public double correlation() {
    return hasZeroArm() ? Double.NaN : Math.max(-1, Math.min(product / (s1() * s0()), 1));
  }

  /** p*, the best fixed probability. */
  public double neymanProbability() {
    return share(s1(), s0());
  }

  /** T·V_N, the normalized variance at p*. */
  public double neymanVariance() {
    return resolved(2 * difference(s1() * s0(), -product), neymanProbability());
  }

  /** T·V at p = ½. */
  public double bernoulliVariance() {
    return resolved(difference(square1 + square0, -2 * product), 0.5);
  }

  /** T·V at a fixed p: the mean of (y(1)·(1 − p) + y(0)·p)²/(p·(1 − p)). */
  public double varianceAt(double p) {
    return spread.meanSquare(1 - p, p) / (p * (1 - p));
  }

  /** The least T·V that a difference of the raw moments can show. */
  public double resolution() {
    return MARGIN * ROUNDING * neymanCost() / (double) rounds;
  }

  /** Where the raw moments have cancelled, the same variance from the spread. */
  private double resolved(double raw, double p) {
    if (raw >= resolution()) {
      return raw;
    }
    double exact = varianceAt(p);
    if (Double.isNaN(exact)) {
      return raw;
    }
    return exact > ROUNDING * resolution() / MARGIN ? exact : 0;
  }

  /** T·(S(1) + S(0))², the total cost of playing p* in every round. */
  public double neymanCost() {
    double sum = s1() + s0();
    return (double) rounds * (sum * sum);
  }
}
