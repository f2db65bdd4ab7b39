package org.clipogd.internal.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clipogd.Estimate;
import org.clipogd.Message;
import org.clipogd.Row;
import org.clipogd.internal.estimator.Aipw;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.PopulationMoments;

/** A fair coin's variance, as the yardstick that needs no simulation. */
public final class FairCoinAdvice {
  /**
   * A design must have this many times its variance, beyond two standard errors, to be warned of.
   */
  private static final double CLEARLY_MORE = 1.2;

  /** The running means' cost is too rough with fewer rounds. */
  private static final long ENOUGH_ROUNDS = 100;

  private static final double RARE = 0.1;

  private FairCoinAdvice() {}

  /**
   * A sentence, if all rows are under {@code ht} and a fair coin with {@code aipw} would halve the
   * best.
   */
  public static Optional<Message> adviseEstimator(List<Row> rows) {
    List<StudyRow> own = rows.stream().map(StudyRow.class::cast).toList();
    if (!own.stream().allMatch(row -> row.rule().estimator().predictsZero())) {
      return Optional.empty();
    }
    StudyRow last = Collections.max(own, Comparator.comparingLong(Row::rounds));
    PopulationMoments longest = last.units();
    double best =
        own.stream()
            .filter(row -> row.rounds() == longest.rounds())
            .mapToDouble(row -> row.variance().value())
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    double ofDraws = last.summary().samplingVariance();
    double withGoodStart = new Aipw(longest.spread().middle()).fairCoinVariance(longest) + ofDraws;
    EstimatorStatement.Circumstances run = last.circumstances(withGoodStart);
    Aipw plain = new Aipw(0);
    boolean needsStart = plain.warn(run).isPresent();
    double reached = needsStart ? withGoodStart : plain.fairCoinVariance(longest) + ofDraws;
    return Text.warningIf(
        reached < best / 2,
        "better_estimator",
        "A fair coin with {estimator=aipw%s} would have a T x variance of about %s.",
        needsStart ? ":start=" + Aipw.nearMean(run) : "",
        Numbers.rounded(reached, 2));
  }

  /** A warning, if a row has clearly more variance than a fair coin under the same estimator. */
  static Optional<Message> warnOfLoss(StudyRow row) {
    EstimatorStatement estimator = row.rule().estimator();
    if (row.rule().traits().fixedProbability() == 0.5
        || row.replications() < StudyWarnings.FEWEST_CLUSTERS
        || (!estimator.predictsZero() && row.rounds() < ENOUGH_ROUNDS)) {
      return Optional.empty();
    }
    double fair = row.summary().samplingVariance() + estimator.fairCoinVariance(row.units());
    Estimate own = row.variance();
    if (!(own.value() - 2 * own.standardError() > CLEARLY_MORE * fair)) {
      return Optional.empty();
    }
    return Optional.of(
        Text.warning(
            "worse_than_fair_coin",
            "it has %s under the same estimator. For a precise estimate, use bernoulli here.%s",
            fair > 0
                ? Numbers.rounded(own.value() / fair, 2) + " times the variance of a fair coin"
                : "variance where a fair coin has none",
            Text.onlyIf(
                hasRareEvents(row.units()) && row.rule().learnsFromOutcomes(),
                " An arm that has yet to show a rare event looks constant, and is starved%s.",
                Text.onlyIf(
                    hasWarmup(row.design()),
                    "; clip-sdt:warmup=10 stays a fair coin until each has shown ten"))));
  }

  /** Whether a design can be told to stay a fair coin until each arm has had some events. */
  static boolean hasWarmup(String design) {
    return Spec.nameIn(design).equals("clip-sdt");
  }

  /** For outcomes of 0 or 1, the squared second moment over the fourth is the rate. */
  private static boolean hasRareEvents(PopulationMoments units) {
    return units.square1() * units.square1() <= RARE * units.fourth1()
        || units.square0() * units.square0() <= RARE * units.fourth0();
  }
}
