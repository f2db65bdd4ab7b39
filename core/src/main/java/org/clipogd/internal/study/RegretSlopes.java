package org.clipogd.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.clipogd.Estimate;
import org.clipogd.Fit;
import org.clipogd.Measure;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.Tally;

/**
 * Fits log regret against log T. Horizons share their random numbers, so a regression's own
 * standard error would be wrong; a jackknife over groups of whole replications is not.
 */
final class RegretSlopes {
  private RegretSlopes() {}

  /** Fits the longer half of at least two rising horizons. */
  static Fit fit(String design, List<Long> horizons, List<Tally> tallies) {
    int size = horizons.size();
    int first = size - Math.max(2, (size + 1) / 2);
    List<Long> rounds = horizons.subList(first, size);
    List<Tally> fitted = tallies.subList(first, size);
    double slope =
        slope(
            rounds, fitted, tally -> tally.estimate(Quantities.of(Measure.NEYMAN_REGRET)).value());
    long most = fitted.stream().mapToLong(Tally::clusters).max().orElseThrow();
    double[] partial = new double[(int) Math.min(Quantities.JACKKNIFE_GROUPS, most)];
    Arrays.setAll(
        partial,
        group ->
            slope(
                rounds,
                fitted,
                tally -> tally.meanWithout(Quantities.of(Measure.NEYMAN_REGRET), group)));
    // Centred on one of them first, so that equal slopes have an error of exactly 0.
    double[] shifts = Arrays.stream(partial).map(each -> each - partial[0]).toArray();
    double error =
        Math.sqrt(Doubles.covariation(shifts, shifts) * (partial.length - 1) / partial.length);
    return new Fit(design, new Estimate(slope, error), horizons.get(first), horizons.get(size - 1));
  }

  /** The least-squares slope, which is not finite if a regret is not positive. */
  private static double slope(
      List<Long> rounds, List<Tally> tallies, ToDoubleFunction<Tally> regret) {
    double[] x = rounds.stream().mapToDouble(t -> StrictMath.log((double) t)).toArray();
    double[] y = tallies.stream().mapToDouble(regret).map(StrictMath::log).toArray();
    return Doubles.covariation(x, y) / Doubles.covariation(x, x);
  }
}
