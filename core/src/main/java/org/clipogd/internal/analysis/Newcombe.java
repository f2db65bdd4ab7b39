package org.clipogd.internal.analysis;

import org.clipogd.Interval;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.reducer.Reach;

/**
 * The hybrid score interval for a difference of two rates, from each one's Wilson interval: method
 * 10 of Newcombe, "Interval Estimation for the Difference Between Independent Proportions" (1998).
 * It stays sound where an arm has few events, or none.
 */
record Newcombe(Contrast arms) implements TestStatistic {
  /** No double is as small as the normal tail past this. */
  private static final double FARTHEST = 40;

  private static final int HALVINGS = 64;

  @Override
  public String method() {
    return "Newcombe's interval";
  }

  @Override
  public double estimate() {
    return arms.difference();
  }

  @Override
  public double standardError() {
    return arms.standardError();
  }

  @Override
  public Side side(double value, Confidence confidence) {
    Interval interval = interval(confidence);
    return Side.of(interval.lower() - value, interval.upper() - value);
  }

  @Override
  public Interval interval(Confidence confidence) {
    Reach reach = reach(confidence);
    return new Interval(arms.difference() - reach.below(), arms.difference() + reach.above());
  }

  @Override
  public Reach reach(Confidence confidence) {
    double z = confidence.normal();
    return new Reach(
        reach(arms.treated(), arms.control(), z),
        reach(arms.control(), arms.treated(), z),
        Double.POSITIVE_INFINITY);
  }

  /** The controls' rate and its Wilson limits are multiplied by each ratio. */
  @Override
  public Interval liftInterval(Contrast same, Confidence confidence) {
    double z = confidence.normal();
    Contrast.Arm treated = arms.treated();
    Contrast.Arm control = arms.control();
    return new Interval(
        treated.mean() == 0 && Double.isFinite(z)
            ? -1
            : fieller(
                    fall(treated.mean(), treated.units(), z),
                    fall(1 - control.mean(), control.units(), z))
                .lower(),
        fieller(
                fall(1 - treated.mean(), treated.units(), z),
                fall(control.mean(), control.units(), z))
            .upper());
  }

  private Fieller fieller(double ofTreated, double ofControl) {
    double square = ofControl * ofControl;
    return new Fieller(arms, ofTreated * ofTreated + square, square, square);
  }

  /** The p-value is one less the confidence at which the interval first touches the value. */
  @Override
  public double pValue(double value) {
    double gap = arms.difference() - value;
    boolean isPositive = gap > 0;
    Contrast.Arm higher = isPositive ? arms.treated() : arms.control();
    Contrast.Arm lower = isPositive ? arms.control() : arms.treated();
    double z = 0;
    double step = FARTHEST;
    for (int i = 0; i < HALVINGS; i++) {
      step /= 2;
      z += reach(higher, lower, z + step) < Math.abs(gap) ? step : 0;
    }
    return 2 * Normal.probabilityBelow(-z);
  }

  /** How far the difference may fall, as one rate falls and the other rises. */
  private static double reach(Contrast.Arm falling, Contrast.Arm rising, double z) {
    return StrictMath.hypot(
        fall(falling.mean(), falling.units(), z), fall(1 - rising.mean(), rising.units(), z));
  }

  /** Returns the distance from a rate down to the lower end of its Wilson interval. */
  private static double fall(double rate, double units, double z) {
    double half = z * Math.sqrt(units * rate * (1 - rate) + z * z / 4);
    return rate - (units * rate + z * z / 2 - half) / (units + z * z);
  }
}
