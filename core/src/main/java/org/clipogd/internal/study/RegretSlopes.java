package org.clipogd.internal.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Fit;
import org.clipogd.Measure;
import org.clipogd.Message;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.reducer.Jackknife;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.Quantity;
import org.clipogd.internal.reducer.Tally;

/**
 * Fits one design's log regret against log T, over the longer half of its horizons. Horizons share
 * their random numbers, so a regression's own standard error would be wrong, and a jackknife's is
 * not.
 */
final class RegretSlopes {
  private static final Quantity REGRET = Quantities.of(Measure.NEYMAN_REGRET);

  /** A point misses its line if it is off by this share of it, and by this many standard errors. */
  private static final double TOLERATED_MISS = 0.1;

  private static final double TOLERATED_ERRORS = 5;

  private final List<Long> horizons;
  private final List<Tally> tallies;

  /** The logarithms of the regrets, and those with each group of replications left out. */
  private final double[] logs;

  private final double[][] logsWithout = new double[Quantities.JACKKNIFE_GROUPS][];
  private final int fitted;

  /** Takes at least two rising horizons, and the tally of each. */
  RegretSlopes(List<Long> all, List<Tally> ofAll) {
    fitted = Math.max(2, (all.size() + 1) / 2);
    // Two points always lie on their line, so a third one checks it.
    int first = Math.max(0, all.size() - Math.max(3, fitted));
    horizons = all.subList(first, all.size());
    tallies = ofAll.subList(first, all.size());
    logs = logs(tally -> tally.mean(REGRET));
    Arrays.setAll(logsWithout, group -> logs(tally -> tally.meanWithout(REGRET, group)));
  }

  private double[] logs(ToDoubleFunction<Tally> regret) {
    return tallies.stream().mapToDouble(regret).map(StrictMath::log).toArray();
  }

  Fit fit(String design) {
    int first = horizons.size() - fitted;
    double error =
        Jackknife.standardError(
            tallies.subList(first, tallies.size()), group -> slope(first, logsWithout[group]));
    return new Fit(design, new Estimate(slope(first, logs), error), horizons.get(first), longest());
  }

  /**
   * What to say after the design's name, if the slope is missing or does not describe the regret.
   */
  Optional<Message> warning() {
    Fit fit = fit("");
    if (fit.slope().isMissing()) {
      return Optional.of(
          Text.warning(
              "no_slope",
              ": the Neyman regret is missing or not positive at some horizon from %,d to %,d, so"
                  + " no slope is fitted.",
              fit.fromRounds(),
              longest()));
    }
    double[] misses = residuals(logs);
    double[][] without = Stream.of(logsWithout).map(this::residuals).toArray(double[][]::new);
    return IntStream.range(0, misses.length)
        .filter(point -> Math.abs(StrictMath.expm1(misses[point])) > TOLERATED_MISS)
        .filter(
            point ->
                Math.abs(misses[point])
                    > TOLERATED_ERRORS
                        * Jackknife.standardError(tallies, group -> without[group][point]))
        .boxed()
        .max(Comparator.comparingDouble(point -> Math.abs(misses[point])))
        .map(
            point ->
                Text.warning(
                    "no_power_law",
                    ": the Neyman regret follows no power law from T = %,d to %,d. At %,d it is %s"
                        + " times the value on its line, so do not rely on the slope or its"
                        + " standard error. Read the rows, or fit longer horizons.",
                    horizons.get(0),
                    longest(),
                    horizons.get(point),
                    Numbers.rounded(StrictMath.exp(misses[point]), 3)));
  }

  private long longest() {
    return horizons.get(horizons.size() - 1);
  }

  private double[] logRounds(int first) {
    return horizons.stream().skip(first).mapToDouble(t -> StrictMath.log((double) t)).toArray();
  }

  /** The least-squares slope from a point on, which is not finite if a regret is not positive. */
  private double slope(int first, double[] y) {
    double[] x = logRounds(first);
    return Doubles.covariation(x, Arrays.copyOfRange(y, first, y.length))
        / Doubles.covariation(x, x);
  }

  /** How far each point lies above the least-squares line through them all. */
  private double[] residuals(double[] y) {
    double[] x = logRounds(0);
    double slope = slope(0, y);
    double[] levels = IntStream.range(0, y.length).mapToDouble(i -> y[i] - slope * x[i]).toArray();
    double intercept = Arrays.stream(levels).average().orElseThrow();
    return Arrays.stream(levels).map(level -> level - intercept).toArray();
  }
}
