package org.clipogd.internal.reducer;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.clipogd.internal.math.Doubles;

/**
 * The standard error of anything that is computed from rows which share their random numbers. It
 * leaves out one group of whole replications at a time, from all of them at once.
 */
public final class Jackknife {
  private Jackknife() {}

  /**
   * Returns the standard error, or NaN from a single replication.
   *
   * @param tallies those that the value is computed from
   * @param without computes the value with a group left out
   */
  public static double standardError(List<Tally> tallies, IntToDoubleFunction without) {
    long most = tallies.stream().mapToLong(Tally::clusters).max().orElseThrow();
    double[] shifts = new double[(int) Math.min(Quantities.JACKKNIFE_GROUPS, most)];
    // Centred on one of them first, so that equal values have an error of exactly 0.
    double centre = without.applyAsDouble(0);
    Arrays.setAll(shifts, group -> without.applyAsDouble(group) - centre);
    return Math.sqrt(Doubles.covariation(shifts, shifts) * (shifts.length - 1) / shifts.length);
  }
}
