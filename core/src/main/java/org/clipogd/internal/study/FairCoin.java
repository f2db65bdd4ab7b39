package org.clipogd.internal.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clipogd.Estimate;
import org.clipogd.Row;
import org.clipogd.internal.estimator.Aipw;
import org.clipogd.internal.estimator.HorvitzThompson;
import org.clipogd.internal.estimator.Ridge;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Spread;

/** A fair coin's variance, as the yardstick that needs no simulation. */
public final class FairCoin {
  /**
   * A design must have this many times its variance, beyond two standard errors, to be warned of.
   */
  private static final double CLEARLY_MORE = 1.2;

  /**
   * With fewer rounds the running means' cost is too rough, and with fewer replications an error.
   */
  private static final long ENOUGH_ROUNDS = 100;

  private static final long ENOUGH_REPLICATIONS = 16;

  private FairCoin() {}

  /**
   * A sentence, if all rows are under {@code ht} and a fair coin with {@code aipw} would halve the
   * best.
   */
  public static Optional<String> adviseEstimator(List<Row> rows) {
    List<StudyRow> own = rows.stream().map(StudyRow.class::cast).toList();
    if (!own.stream().allMatch(row -> row.rule().estimator() instanceof HorvitzThompson)) {
      return Optional.empty();
    }
    StudyRow last = Collections.max(own, Comparator.comparingLong(Row::rounds));
    Moments longest = last.population();
    double best =
        own.stream()
            .filter(row -> row.rounds() == longest.rounds())
            .mapToDouble(row -> row.variance().value())
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    double variance = withRunningMeans(longest) + last.summary().varianceOfDraws();
    double mean = longest.spread().middle();
    Aipw plain = new Aipw(0);
    boolean needsStart = plain.warnOfStart(mean, longest.rounds(), variance).isPresent();
    double reached = variance + (needsStart ? 0 : plain.costOfStart(mean, longest.rounds()));
    return reached < best / 2
        ? Optional.of(
            "A fair coin with --estimator aipw"
                + (needsStart ? ":start=" + Aipw.nearMean(mean, longest.rounds(), variance) : "")
                + " would have a T x variance of about "
                + Numbers.rounded(reached, 2)
                + ".")
        : Optional.empty();
  }

  /** A warning, if a row has clearly more variance than a fair coin under the same estimator. */
  static Optional<String> warnOfLoss(StudyRow row) {
    boolean isExact = row.rule().estimator() instanceof HorvitzThompson;
    if (row.rule().traits().fixedProbability() == 0.5
        || row.rule().estimator() instanceof Ridge
        || row.replications() < ENOUGH_REPLICATIONS
        || (!isExact && row.rounds() < ENOUGH_ROUNDS)) {
      return Optional.empty();
    }
    double fair =
        row.summary().varianceOfDraws()
            + (isExact ? row.population().bernoulliVariance() : withRunningMeans(row.population()));
    if (row.rule().estimator() instanceof Aipw aipw) {
      fair += aipw.costOfStart(row.population().spread().middle(), row.rounds());
    }
    Estimate own = row.variance();
    if (!(own.value() - 2 * own.standardError() > CLEARLY_MORE * fair)) {
      return Optional.empty();
    }
    return Optional.of(
        (fair > 0
                ? "it has "
                    + Numbers.rounded(own.value() / fair, 2)
                    + " times the variance of a fair coin"
                : "it has variance where a fair coin has none")
            + " under the same estimator. For a precise estimate, use bernoulli here.");
  }

  /**
   * T·Var with a good start. Beside that of the best predictions, an unseen arm is off by τ for two
   * rounds on average, and a mean of t/2 outcomes has a variance of 2σ²/t.
   */
  private static double withRunningMeans(Moments moments) {
    Spread spread = moments.spread();
    double rounds = (double) moments.rounds();
    double learning =
        2 * moments.ate() * moments.ate()
            + 2 * (spread.variance1() + spread.variance0()) * StrictMath.log(rounds);
    return moments.centred().bernoulliVariance() + learning / rounds;
  }
}
