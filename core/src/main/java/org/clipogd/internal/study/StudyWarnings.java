package org.clipogd.internal.study;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Measure;
import org.clipogd.Message;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.math.Normal;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Sampling;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.RowMeasures;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.reducer.TallySummary;

/** What a reader must know before trusting a result. */
public final class StudyWarnings {

  /** Standard errors from fewer independent replications or draws than this are too rough. */
  static final long FEWEST_CLUSTERS = 16;

  private static final double HEAVY_SHARE = 0.1;
  private static final double FALSE_ALARMS = 1e-4;
  private static final long ENOUGH_TO_JUDGE_TAILS = 100;

  /** The standard errors by which units contradict a stated effect. */
  private static final double CONTRADICTION = 5;

  /** Among fewer units, rare events could all be absent by chance. */
  private static final double ENOUGH_TO_JUDGE_EFFECT = 10_000;

  private StudyWarnings() {}

  /**
   * Warns about the population, from any one design's rows under an estimator, which come shortest
   * first.
   */
  static Optional<Message> ofPopulation(List<StudyRow> rows) {
    return rows.stream()
        .filter(row -> Double.isNaN(row.correlation()))
        .reduce((shorter, longer) -> longer)
        .map(
            row ->
                Text.warning(
                    "degenerate_arm",
                    "An arm %s in the first %,d units%s. There the correlation is undefined and an"
                        + " adaptive design's variance bound is 0, so its Chebyshev and Normal"
                        + " intervals have no width. Use the robust interval.",
                    row.rule().estimator().predictsZero()
                        ? "is all zero"
                        : row.rule().estimator().usesCovariates()
                            ? "never leaves its least-squares fit"
                            : "never varies",
                    row.rounds(),
                    switch (row.summary().sampling()) {
                      case FIXED -> "";
                      case REDRAWN -> " of some draws";
                      case FRESH -> " of some replications";
                    }));
  }

  /** Warns if a study has too few independent replications for its standard errors to hold. */
  static Optional<Message> ofReplications(StudyRequest request) {
    int size = request.source().sampling().clusterSize();
    long clusters = request.replications() / size;
    return Text.warningIf(
        clusters < FEWEST_CLUSTERS,
        "few_draws",
        "The standard errors %s. Raise {reps} to at least %d%s.",
        clusters < 2
            ? Text.of(
                "and the empirical variance need two %s, so they are missing",
                size == 1 ? "replications" : "draws of " + size + " replications")
            : Text.of(
                "come from only %d %s, so they are rough and often far too small",
                clusters, size == 1 ? "replications" : "draws of the units"),
        FEWEST_CLUSTERS * size,
        Text.onlyIf(size > 1, ", or use {fresh}"));
  }

  /** If the units that were drawn for a row contradict the effect that their formula states. */
  static Optional<Message> ofEffect(Source source, StudyRow row) {
    if (source.sampling() == Sampling.FIXED || source.program().isEmpty()) {
      return Optional.empty();
    }
    double units = (double) row.rounds() * (double) row.summary().clusters();
    double drawn = row.summary().drawnEffect();
    PopulationMoments pooled = row.units();
    double error = pooled.spread().errorOfEffect(units);
    return Text.warningIf(
        units >= ENOUGH_TO_JUDGE_EFFECT
            && Math.abs(drawn - row.ate())
                > CONTRADICTION * error + PopulationMoments.ROUNDING * (pooled.s1() + pooled.s0()),
        "contradicted_effect",
        "The population states an effect of %s at T = %,d, but its units have %s, with a standard"
            + " error of %s. Bias, coverage and power go by the stated one, so correct the"
            + " formula's effect.",
        Numbers.rounded(row.ate(), 4),
        row.rounds(),
        Numbers.rounded(drawn, 4),
        Numbers.rounded(error, 2));
  }

  /** Warns about each group that has no units, or all of them, at a row's horizon. */
  static Stream<Message> ofGroups(StudyRow row) {
    List<String> names = row.rule().accumulatorLayout().features().groups();
    return IntStream.range(0, names.size())
        .mapToObj(
            group -> {
              double units = row.units().features().groups().get(group).units();
              return Text.warningIf(
                  units == 0 || units == (double) row.rounds(),
                  "trivial_group",
                  "The group %s holds %s of the first %,d units, so its regret is %s. Check its"
                      + " column.",
                  Text.quote(names.get(group)),
                  units == 0 ? "none" : "all",
                  row.rounds(),
                  units == 0 ? "0" : "everyone's");
            })
        .flatMap(Optional::stream);
  }

  /** Warns about the settings of a population, a design and an estimator that cost a plan units. */
  public static List<Message> ofSettings(DesignSpec design, Setup setup, long rounds, Tally tally) {
    Source source = setup.source();
    StudyRow row =
        StudyRow.of(
            design,
            setup,
            TallySummary.pooledMoments(tally, source, rounds),
            tally,
            List.of(),
            Optional.empty(),
            false);
    return Stream.of(
            ofEffect(source, row),
            StepAdvice.of(row),
            StepAdvice.warnOfTrap(row),
            range(row),
            estimator(row),
            omittedArms(row))
        .flatMap(Optional::stream)
        .toList();
  }

  /** What to say after a design's name, of its rows, which come shortest first. */
  static List<Message> ofDesign(
      List<StudyRow> rows, Function<StudyRow, Optional<Message>> ofLooks) {
    return Stream.<Function<StudyRow, Optional<Message>>>of(
            StepAdvice::of,
            StepAdvice::warnOfTrap,
            StudyWarnings::range,
            StudyWarnings::estimator,
            StudyWarnings::missingVariance,
            StudyWarnings::omittedArms,
            StudyWarnings::heavyTail,
            StudyWarnings::infiniteReports,
            StudyWarnings::precision,
            ofLooks,
            FairCoinAdvice::warnOfLoss)
        .flatMap(check -> warn(rows, check).stream())
        .toList();
  }

  /** Says it of the longest horizon where it holds, and counts the others. */
  private static Optional<Message> warn(
      List<StudyRow> rows, Function<StudyRow, Optional<Message>> check) {
    List<StudyRow> hit = rows.stream().filter(row -> check.apply(row).isPresent()).toList();
    if (hit.isEmpty()) {
      return Optional.empty();
    }
    StudyRow last = hit.get(hit.size() - 1);
    String others = hit.size() == 1 ? "" : " and " + (hit.size() - 1) + " shorter";
    String where = rows.size() == 1 ? "" : " at T = " + Numbers.grouped(last.rounds()) + others;
    return check.apply(last).map(text -> Text.of("%s: %s", where, text));
  }

  private static Optional<Message> range(StudyRow row) {
    return Text.warningIf(
        row.rule().traits().needsUnitOutcomes() && row.moments().outsideUnit() > 0,
        "outcomes_outside_unit_interval",
        "it is meant for outcomes in [0, 1], and %s%% of these lie outside. Use {normalize}.",
        Numbers.rounded(100 * row.moments().outsideUnit(), 2));
  }

  private static Optional<Message> estimator(StudyRow row) {
    return row.rule().estimator().warn(row.circumstances(row.variance().value()));
  }

  private static Optional<Message> omittedArms(StudyRow row) {
    return Text.warningIf(
        row.omittedArms() > 0,
        "too_few_units",
        "an arm had %s in %,d of %,d replications. It adds nothing to their variance, so their"
            + " intervals are too narrow. Use more rounds.",
        row.rule().estimator().usesCovariates()
            ? "too few units for its fit"
            : "fewer than two units",
        row.omittedArms(),
        row.replications());
  }

  private static Optional<Message> missingVariance(StudyRow row) {
    String missing = "normalized_variance and the Neyman regret and ratio are missing";
    if (row.positivityViolations() > 0 && row.rule().estimator().needsPositivity()) {
      return Optional.of(
          Text.warning(
              "positivity_violated",
              "the probability reached 0 or 1 in %,d of %,d replications. Without positivity the"
                  + " estimate may be biased, and %s. Read the empirical variance, bias and mean"
                  + " squared error instead.",
              row.positivityViolations(),
              row.replications(),
              missing));
    }
    if (row.lostItsVariance()) {
      return Optional.of(
          Text.warning(
              "variance_lost_in_rounding",
              "the variance is lost in rounding, since y(1) and y(0) are large and nearly opposite."
                  + " So %s, and the robust interval may be. Read the empirical variance, or use"
                  + " {estimator=hajek}.",
              missing));
    }
    if (!row.rule().estimator().hasCost()) {
      return Optional.empty();
    }
    if (!row.rule().traits().flipsEveryRound()) {
      return Optional.of(
          Text.warning(
              "dependent_flips",
              "its first rounds are not independent flips, so %s. Read the empirical variance.",
              missing));
    }
    return Text.warningIf(
        row.get(Measure.NEYMAN_REGRET).isMissing(),
        "weight_overflow",
        "a probability came so near 0 that its cost overflowed, so %s.",
        missing);
  }

  private static Optional<Message> heavyTail(StudyRow row) {
    RowMeasures summary = row.summary();
    return Text.warningIf(
        summary.clusters() >= ENOUGH_TO_JUDGE_TAILS
            && summary.largestShare() > HEAVY_SHARE
            && summary.largestShare() > largestNormalShare(summary.clusters()),
        "heavy_tail",
        "one %s carries %s%% of a variance, so that variance's standard error cannot be trusted. If"
            + " more replications do not cure it, the design has heavy tails.",
        summary.sampling() == Sampling.REDRAWN ? "draw" : "replication",
        Numbers.rounded(100 * summary.largestShare(), 3));
  }

  /** The share that the farthest of this many normal estimates all but never passes. */
  private static double largestNormalShare(long replications) {
    double reach = Normal.criticalValue(1 - FALSE_ALARMS / (double) replications);
    return reach * reach / (double) replications;
  }

  private static Optional<Message> infiniteReports(StudyRow row) {
    return row.reports().stream()
        .filter(report -> report.mean().isMissing() && report.missing() < row.replications())
        .findFirst()
        .map(
            report ->
                Text.warning(
                    "infinite_report",
                    "the report %s is infinite in some replications at round %,d, so its mean is"
                        + " missing. To leave those out, make it 0/0 there.",
                    Text.quote(report.name()),
                    report.round()));
  }

  private static Optional<Message> precision(StudyRow row) {
    return Text.warningIf(
        row.missedPrecision(),
        "missed_precision",
        "the cap of %,d replications came before the precision asked for. Raise {reps}.",
        row.replications());
  }
}
