package org.clipogd.internal.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clipogd.Row;
import org.clipogd.internal.estimator.Aipw;
import org.clipogd.internal.estimator.HorvitzThompson;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Spread;

/**
 * Tells a user of Horvitz–Thompson when the choice of estimator matters more than that of design.
 */
public final class EstimatorAdvice {
  private EstimatorAdvice() {}

  /**
   * A sentence, if all rows are under {@code ht} and a fair coin with {@code aipw} would halve the
   * best.
   */
  public static Optional<String> of(List<Row> rows) {
    List<StudyRow> own = rows.stream().map(StudyRow.class::cast).toList();
    if (!own.stream().allMatch(row -> row.rule().estimator() instanceof HorvitzThompson)) {
      return Optional.empty();
    }
    Moments longest = Collections.max(own, Comparator.comparingLong(Row::rounds)).moments();
    double best =
        own.stream()
            .filter(row -> row.rounds() == longest.rounds())
            .mapToDouble(StudyRow::variance)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    double variance = fairCoinVariance(longest);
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

  /**
   * T·Var with a good start. Beside that of the best predictions, an unseen arm is off by τ for two
   * rounds on average, and a mean of t/2 outcomes has a variance of 2σ²/t.
   */
  private static double fairCoinVariance(Moments moments) {
    Spread spread = moments.spread();
    double rounds = (double) moments.rounds();
    double learning =
        2 * moments.ate() * moments.ate()
            + 2 * (spread.variance1() + spread.variance0()) * StrictMath.log(rounds);
    return moments.centred().bernoulliVariance() + learning / rounds;
  }
}
