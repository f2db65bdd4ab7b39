package org.clipogd.internal.plan;

import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.study.Request;

/**
 * What a plan's search must reach, checked when made.
 *
 * @param precision the standard error of the units, as a share of them
 * @param maxRounds where the search ends
 */
public record Goal(double power, double confidence, double precision, long maxRounds) {
  public static final Goal DEFAULT = new Goal(0.8, Request.DEFAULT_CONFIDENCE, 0.02, 10_000_000);

  /** The robust interval needs two units. */
  static final long FEWEST_ROUNDS = 2;

  /** Past this, a search would see too few misses to place the crossing. */
  private static final double MOST_POWER = 0.9999;

  public Goal {
    Limits.checkConfidence(confidence);
    if (!(power > 0 && power <= MOST_POWER)) {
      throw BadInput.of(
          "power must be above 0 and at most 0.9999, such as 0.8, but is %s.",
          Numbers.rounded(power, 10));
    }
    if (Moments.difference(power + confidence, 1) <= 0) {
      throw BadInput.of(
          "power is %s, but at a confidence of %s an interval excludes 0 with a chance of %s even"
              + " where there is no effect. Ask for more power, such as 0.8.",
          Numbers.rounded(power, 10),
          Numbers.rounded(confidence, 10),
          Numbers.rounded(1 - confidence, 10));
    }
    Request.checkPrecision(precision);
    Limits.check("max-rounds", maxRounds, FEWEST_ROUNDS, Limits.ROUNDS);
  }

  /** How many of its standard errors a normal estimate's effect must be, to have this power. */
  double standardErrors() {
    return Normal.criticalValue(confidence) + Normal.quantile(power);
  }
}
