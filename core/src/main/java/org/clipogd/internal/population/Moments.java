package org.clipogd.internal.population;

import java.io.Serializable;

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
    Spread spread)
    implements Serializable {

  /** The most relative error that plain summation over a chunk can leave in a sum. */
  public static final double ROUNDING = Units.CHUNK * Math.ulp(1.0);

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
    return new Moments(
        rounds,
        ate,
        spread.variance1(),
        spread.variance0(),
        spread.covariance(),
        Double.NaN,
        Double.NaN,
        outsideUnit,
        spread);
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
    return 2 * difference(s1() * s0(), -product);
  }

  /** T·V at p = ½. */
  public double bernoulliVariance() {
    return difference(square1 + square0, -2 * product);
  }

  /** T·(S(1) + S(0))², the total cost of playing p* in every round. */
  public double neymanCost() {
    double sum = s1() + s0();
    return (double) rounds * (sum * sum);
  }
}
