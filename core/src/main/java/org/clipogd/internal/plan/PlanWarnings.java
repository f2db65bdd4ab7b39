package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clipogd.Alternative;
import org.clipogd.Estimate;
import org.clipogd.PowerPoint;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.DesignWarnings;
import org.clipogd.internal.study.StudyWarnings;
import org.clipogd.internal.study.TypeOneError;

/** What a reader must know before trusting a plan's rows. */
final class PlanWarnings {
  /** A difference is more than Monte Carlo error beyond so many standard errors. */
  static final double SURE = 2;

  private PlanWarnings() {}

  static List<String> warnings(PlanRequest request, List<Sizing> sizings) {
    Set<String> warnings = new LinkedHashSet<>(request.source().warnings());
    if (request.distance() <= 0) {
      warnings.add(ofEffect(request));
    }
    DesignWarnings ofDesigns = new DesignWarnings(request.estimators().size() > 1);
    for (Sizing sizing : sizings) {
      warnings.addAll(sizing.design().warnings());
      sizing.decisive().stream()
          .flatMap(point -> warnings(request, sizing, point).stream())
          .forEach(warning -> ofDesigns.add(sizing.design(), ": " + warning));
    }
    warnings.addAll(ofDesigns.sentences());
    return List.copyOf(warnings);
  }

  private static String ofEffect(PlanRequest request) {
    boolean isTwoSided = request.goal().hypothesis().alternative() == Alternative.TWO_SIDED;
    return "The population's mean effect is "
        + Numbers.rounded(request.effect(), 4)
        + (isTwoSided ? "" : ", which is not " + request.goal().hypothesis().side())
        + ", so no number of units gives more power than the false-positive rate, and rounds is"
        + " missing. "
        + (isTwoSided ? "Give" : "Check --alternative and --margin, or give")
        + " the arms the difference that you want to detect: in the population's parameters, or for"
        + " a pilot with --effect or --lift.";
  }

  private static List<String> warnings(PlanRequest request, Sizing sizing, SimulatedSize point) {
    PowerGoal goal = request.goal();
    List<String> warnings = new ArrayList<>();
    ofSize(goal, sizing, point).ifPresent(warnings::add);
    Estimate coverage =
        sizing.size().map(SampleSize::coverage).orElseGet(point.verdicts()::coverage);
    if (TypeOneError.coversTooSeldom(coverage, goal.confidence()) && !point.lacksIntervals()) {
      warnings.add(
          "at that size only "
              + percent(coverage)
              + " of its intervals hold the effect, where "
              + percent(goal.confidence())
              + " should. So its power is not to be believed: use more units, or another design.");
    }
    ofFalsePositives(goal, sizing, point).ifPresent(warnings::add);
    if (point.tally().occurrences(Quantities.VIOLATES_POSITIVITY) > 0
        && sizing.design().estimator().statement().needsPositivity()) {
      warnings.add(
          "the probability reached 0 or 1 in "
              + Numbers.grouped(point.tally().occurrences(Quantities.VIOLATES_POSITIVITY))
              + " of "
              + Numbers.grouped(point.tally().count())
              + " replications, so the estimate may be biased.");
    }
    warnings.addAll(
        StudyWarnings.ofSettings(sizing.design(), request.source(), point.rounds(), point.tally()));
    return warnings;
  }

  /**
   * Whether a row's test has clearly too many false positives. With a margin there is no count, but
   * peeking surely has.
   */
  static boolean errsTooOften(PowerGoal goal, Sizing sizing) {
    Looks looks = goal.looks();
    return TypeOneError.isTooOften(sizing.falsePositiveRate(), goal.confidence())
        || (sizing.falsePositiveRate().isMissing() && looks != null && !looks.areSound());
  }

  private static Optional<String> ofFalsePositives(
      PowerGoal goal, Sizing sizing, SimulatedSize point) {
    Estimate rate = sizing.falsePositiveRate();
    String finding =
        rate.isMissing()
            ? "it has too many false positives"
            : "at that size it finds an effect in "
                + percent(rate)
                + " of experiments that have none, where at most "
                + percent(1 - goal.confidence())
                + " should";
    return errsTooOften(goal, sizing)
        ? Optional.of(
            finding
                + ". So its power is not to be believed. "
                + TypeOneError.mend(goal.looks(), sizing.design().draft(point.rounds())))
        : Optional.empty();
  }

  private static Optional<String> ofSize(PowerGoal goal, Sizing sizing, SimulatedSize point) {
    Optional<SampleSize> size = sizing.size();
    if (size.isEmpty()) {
      return Optional.of(
          point.lacksIntervals()
              ? "the outcomes never vary within an arm, so analyze would give no interval, and"
                  + " rounds is missing. Give the population some noise, or use --test robust."
              : "its power reaches only "
                  + percent(sizing.lastPower())
                  + " at "
                  + Numbers.grouped(lastRounds(sizing))
                  + " units, so rounds is missing. "
                  + (lastRounds(sizing) < Limits.ROUNDS ? "Raise --max-rounds, or plan" : "Plan")
                  + " for a larger effect.");
    }
    return sizing instanceof SampleSizeSearch && !(size.get().relativeError() <= goal.precision())
        ? Optional.of(
            "its power hardly changes with the units, so "
                + Numbers.grouped(point.tally().count())
                + " replications did not give the precision asked for. Ask for more power, or less"
                + " precision.")
        : Optional.empty();
  }

  /** The longest size on a row's curve. */
  static long lastRounds(Sizing sizing) {
    List<PowerPoint> curve = sizing.curve();
    return curve.get(curve.size() - 1).rounds();
  }

  private static String percent(Estimate share) {
    return percent(share.value(), 3)
        + (Double.isNaN(share.standardError())
            ? ""
            : " (standard error " + percent(share.standardError(), 1) + ")");
  }

  static String percent(double share) {
    return percent(share, 10);
  }

  static String percent(double share, int digits) {
    return Numbers.rounded(100 * share, digits) + "%";
  }
}
