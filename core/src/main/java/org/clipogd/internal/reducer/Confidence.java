package org.clipogd.internal.reducer;

import java.io.Serializable;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Normal;

/**
 * A confidence level, and how many standard deviations each interval reaches at it.
 *
 * @param chebyshev 1/√(1 − level)
 * @param normal the two-sided normal quantile
 */
public record Confidence(double level, double chebyshev, double normal) implements Serializable {

  /** Refuses a level outside (0, 1). */
  public static Confidence of(double level) {
    Limits.checkConfidence(level);
    return new Confidence(level, 1 / Math.sqrt(1 - level), Normal.criticalValue(level));
  }
}
