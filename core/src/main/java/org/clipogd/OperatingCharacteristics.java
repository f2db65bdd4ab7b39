package org.clipogd;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How often the runs of a row reach each {@link Verdict}, and what they have cost by then.
 *
 * @param stops the rejections, the expected sample size and the efficacy boundary
 * @param higherRate the share of runs that show a higher effect
 * @param lowerRate the share that show a lower one
 * @param futilityRate the share that stop for futility
 * @param expectedEnrolled the mean units that have entered by the end, with those whose outcomes a
 *     design's delay still holds back
 * @param futility for each look, in order
 * @param stoppedMeans each report's mean at the look where a run ends, by its name
 */
public record OperatingCharacteristics(
    Stops stops,
    Estimate higherRate,
    Estimate lowerRate,
    Estimate futilityRate,
    Estimate expectedEnrolled,
    List<Futility> futility,
    Map<String, Estimate> stoppedMeans) {
  /** Keeps copies of the collections. */
  public OperatingCharacteristics {
    futility = List.copyOf(futility);
    stoppedMeans = Collections.unmodifiableMap(new LinkedHashMap<>(stoppedMeans));
  }

  /**
   * The futility boundary at one look.
   *
   * @param round the units after which the look comes
   * @param bound the run stops if its Z is below this, where the side sought is positive. It is NaN
   *     at the end, and with no rule for futility.
   * @param share the share of all runs that stop for futility here
   */
  public record Futility(long round, double bound, Estimate share) {}
}
