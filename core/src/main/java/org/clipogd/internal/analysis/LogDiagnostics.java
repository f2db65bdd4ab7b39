package org.clipogd.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.estimator.Contrast;
import org.clipogd.internal.estimator.Inference;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.PopulationMoments;

/** What a log says against itself, and against its result. */
final class LogDiagnostics {
  /** A sound log passes this once in a thousand. */
  private static final double MOST_MISMATCH = 3.3;

  /** A fit is carried too far where that alone would double an arm's variance. */
  private static final double MOST_INFLATION = 2;

  /** An estimate is far from normal if an arm has fewer events. */
  private static final int ENOUGH_EVENTS = 5;

  /** A 95% interval covers less than some 93% if a fit has fewer units for each term. */
  private static final int UNITS_PER_TERM = 5;

  /** Weights that move an estimate by this many standard errors were needed. */
  private static final double MOST_DRIFT = 3;

  private LogDiagnostics() {}

  static List<Message> of(ExperimentLog log, EffectEstimate result) {
    List<Message> warnings = new ArrayList<>();
    Optional<Message> emptiness = emptiness(log.arms());
    emptiness.ifPresent(warnings::add);
    ofMismatch(log).ifPresent(warnings::add);
    if (emptiness.isEmpty()) {
      doubt(log, result, log.counts.isBinary()).ifPresent(warnings::add);
      ofProbabilities(log, result).ifPresent(warnings::add);
      ofPapersIntervals(log.infer(log.paper)).ifPresent(warnings::add);
      log.warnOfEstimator()
          .ifPresent(warning -> warnings.add(Text.of("Under %s, %s", log.chosen.name(), warning)));
    }
    if (!log.chosen.statement().usesCovariates() && !log.features.covariates().isEmpty()) {
      warnings.add(
          Text.warning(
              "unused_covariates",
              "The covariates change nothing under %s. Use {estimator=ols}, which adjusts for"
                  + " them.",
              log.chosen.name()));
    }
    return warnings;
  }

  /** Refuses rows that are out of order, where the estimator needs it. */
  static void checkOrder(ExperimentLog log) {
    // Wrong probabilities make arms seem to clump too, and have their own warning.
    if (log.chosen.statement().needsOrder()
        && !isMismatched(log.counts)
        && log.counts.isOutOfOrder()) {
      throw Reason.INVALID_DATA.refusal(
          "%s needs the rows in the order of assignment, and these are not: neighbours share an arm"
              + " far more often than chance allows. Put them in that"
              + " order, or leave {estimator} out: hajek and ols need none.",
          log.chosen.name());
    }
  }

  /** What is wrong with the arms of a log that a design is to follow. */
  static List<Message> ofAssignments(LogCounts counts) {
    if (isMismatched(counts)) {
      return List.of(mismatch(counts, "the design learns wrongly"));
    }
    return counts.isOutOfOrder()
        ? List.of(
            Text.warning(
                "rows_out_of_order",
                "The rows are not in the order of assignment: neighbours share an arm far more"
                    + " often than chance allows. A design learns in order, so sort them by their"
                    + " time."))
        : List.of();
  }

  private static boolean isMismatched(LogCounts counts) {
    return Math.abs(counts.mismatch()) > MOST_MISMATCH;
  }

  private static Optional<Message> emptiness(Contrast arms) {
    if (arms.lacksAnArm()) {
      return Optional.of(
          Text.warning(
              "missing_arm",
              "The log has no %s unit, so it says nothing of the effect, and the result is missing."
                  + " Check the column of arms ({z}), and what was filtered out.",
              arms.treated().units() == 0 ? "treated" : "control"));
    }
    double mean = arms.treated().mean();
    return Text.warningIf(
        arms.variance() == 0 && arms.difference() == 0,
        "equal_outcomes",
        "%s, so nothing tells the arms apart. Check the column of outcomes ({y}), or gather more"
            + " units.",
        mean == 0
            ? "There are no events: every outcome is 0"
            : "Every outcome is " + Numbers.rounded(mean, 6));
  }

  /** If the probabilities are not those that made the arms. */
  static Optional<Message> ofMismatch(ExperimentLog log) {
    return isMismatched(log.counts) && !log.arms().lacksAnArm()
        ? Optional.of(mismatch(log.counts, "the estimate cannot be trusted"))
        : Optional.empty();
  }

  private static Message mismatch(LogCounts counts, String harm) {
    if (counts.hasOthers()) {
      return Text.warning(
          "assignment_mismatch",
          "The probabilities do not match the arms: weighted by them, an arm's units miss the %,d"
              + " of all arms by %.1f standard errors. So %s. Check that the column is the chance"
              + " of the arm that was taken, and that no rows were lost.",
          counts.allRounds(),
          Math.abs(counts.mismatch()),
          harm);
    }
    return Text.warning(
        "assignment_mismatch",
        "The probabilities do not match the arms: %,d units were treated where they lead to expect"
            + " %,.1f, a mismatch of %.1f standard errors. So %s. If the column is the chance of"
            + " the arm that was taken, add {probability-of=assigned}. If other arms were cut from"
            + " the file, or the split was not the planned one, use {p=observed}. If the arms are"
            + " swapped, set {treated} and {control}. Otherwise rows were lost from one arm, and no"
            + " option can repair that.",
        counts.treated(),
        counts.expectedTreated(),
        counts.mismatch(),
        harm);
  }

  /** The gravest reason to doubt the result of a log, or of one group's part of it. */
  static Optional<Message> doubt(ExperimentLog log, EffectEstimate result, boolean isBinary) {
    Contrast arms = log.arms();
    if (arms.lacksAnArm()) {
      return Optional.of(
          Text.warning("empty_arm", "An arm has no unit, so the result is missing."));
    }
    // Newcombe's interval needs no variance. But an outcome that is the arm itself is a slip.
    if (result.statistic() instanceof Newcombe && Math.abs(arms.difference()) < 1) {

      return Optional.empty();
    }
    if (arms.omitsAnArm()) {
      return Optional.of(
          Text.warning(
              "single_unit_arm",
              "An arm has a single unit, which shows no variance. So there is no Student's"
                  + " interval, and a robust one is too narrow."));
    }
    if (arms.variance() == 0) {
      return Optional.of(
          Text.warning(
              "constant_arms",
              "The outcomes never vary within an arm. So there is no Student's interval, and"
                  + " Hájek's has no width. Check that the column of outcomes ({y}) is not made"
                  + " from the arm."));
    }
    return ofFits(result.arms()).or(() -> ofRareOutcomes(log, result, isBinary));
  }

  private static Optional<Message> ofFits(Contrast fits) {
    if (isCrowded(fits.treated()) || isCrowded(fits.control())) {
      return Optional.of(
          Text.warning(
              "too_many_covariates",
              "An arm has fewer than %d units for each term of its fit, so the interval is %s. Use"
                  + " fewer covariates.",
              UNITS_PER_TERM,
              fits.omitsAnArm() ? "missing" : "too narrow"));
    }
    double inflation = Math.max(fits.treated().inflation(), fits.control().inflation());
    boolean isExact = fits.treated().spread() == 0 && fits.control().spread() == 0;
    if (inflation > MOST_INFLATION && !isExact) {
      return Optional.of(
          Text.warning(
              "distant_covariates",
              "An arm's covariates lie far from everyone's, so its mean rests on carrying its fit"
                  + " there, which makes its variance %s times as large. Check that they were known"
                  + " before the assignment, and have no stray values.",
              Numbers.rounded(inflation, 2)));
    }
    return isExact
        ? Optional.of(
            Text.warning(
                "exact_fit",
                "The covariates give the outcomes exactly, so the interval is missing. Use only"
                    + " covariates that were known before the assignment."))
        : Optional.empty();
  }

  private static boolean isCrowded(Contrast.Arm arm) {
    return arm.terms() > 1 && arm.units() < UNITS_PER_TERM * arm.terms();
  }

  private static Optional<Message> ofRareOutcomes(
      ExperimentLog log, EffectEstimate result, boolean isBinary) {
    if (isBinary && log.counts.fewestOfAKind() < ENOUGH_EVENTS) {
      return Optional.of(
          Text.warning(
              "few_events",
              "An arm has fewer than %d events, or as few units without one, so the interval is too"
                  + " narrow to trust. %s",
              ENOUGH_EVENTS,
              Text.of(
                  Double.isNaN(log.counts.fixedProbability())
                      ? "Gather more units."
                      : result.test().isRobust()
                          ? "With no {test}, no {covariate} and no {estimator} it is Newcombe's,"
                              + " which holds."
                          : "With no {covariate} and no {estimator} it is Newcombe's, which"
                              + " holds.")));
    }
    Contrast arms = log.arms();
    return arms.treated().spread() == 0 || arms.control().spread() == 0
        ? Optional.of(
            Text.warning(
                "constant_arm",
                "The outcomes of one arm never vary, so the interval takes that arm's mean to be"
                    + " exact, and may be far too narrow. Gather more units."))
        : Optional.empty();
  }

  private static Optional<Message> ofProbabilities(ExperimentLog log, EffectEstimate result) {
    boolean isWeighted = log.chosen.statement().needsPositivity();
    if (!log.counts.hasPositivity()) {
      return Optional.of(
              Text.warning(
                  "positivity_violated",
                  "The probability reached 0 or 1, so the estimate may be biased."))
          .filter(warning -> isWeighted);
    }
    Contrast weighted = log.arms();
    double drift =
        Math.abs(
            PopulationMoments.difference(result.statistic().estimate(), weighted.difference()));
    return Text.warningIf(
        !isWeighted
            && Double.isNaN(log.counts.fixedProbability())
            && drift > MOST_DRIFT * Math.sqrt(weighted.variance()),
        "ignored_weights",
        "The probability changed as the outcomes drifted, and %s takes no notice: with weights the"
            + " estimate is %s. Use {estimator=hajek}.",
        log.chosen.name(),
        Numbers.rounded(weighted.difference(), 4));
  }

  private static Optional<Message> ofPapersIntervals(Inference inference) {
    if (!Double.isFinite(inference.robustVariance())) {
      return Optional.of(
          Text.warning(
              "weight_overflow",
              "A probability is so near 0 that its weight overflows, so some values are missing."));
    }
    return inference.varianceBound() == 0
        ? Optional.of(
            Text.warning(
                "zero_variance_bound",
                "The variance bound is 0, since an arm never leaves its prediction, so the"
                    + " Chebyshev and Normal intervals have no width. Do not use them."))
        : Optional.empty();
  }
}
