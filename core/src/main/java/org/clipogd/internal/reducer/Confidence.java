package org.clipogd.internal.reducer;

import java.io.Serializable;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Normal;

/**
 * A confidence level, and how many standard deviations each interval reaches at it.
 *
 * @param tails 1 − level, which keeps its digits where the level rounds to 1
 * @param normal the two-sided normal quantile
 */
public record Confidence(double level, double tails, double normal) implements Serializable {
  /** Refuses a level outside (0, 1). */
  public static Confidence of(double level) {
    Limits.checkConfidence(level);
    return new Confidence(level, 1 - level, Normal.criticalValue(level));
  }

  /** The stricter level of a look that has this bound, which may be infinite. */
  public static Confidence ofBound(double bound) {
    double tails = Double.isFinite(bound) ? 2 * Normal.probabilityBelow(-bound) : 0;
    return new Confidence(1 - tails, tails, bound);
  }

  /** The reach of Chebyshev's interval. */
  public double chebyshev() {
    return 1 / Math.sqrt(tails);
  }
}
