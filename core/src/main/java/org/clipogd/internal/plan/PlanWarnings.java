package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clipogd.Estimate;
import org.clipogd.Message;
import org.clipogd.PlanRow;
import org.clipogd.PowerPoint;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.stopping.Looks;
import org.clipogd.internal.study.DesignWarnings;
import org.clipogd.internal.study.StudyState;
import org.clipogd.internal.study.StudyWarnings;
import org.clipogd.internal.study.TypeOneError;

/** What a reader must know before trusting a plan's rows. */
final class PlanWarnings {
  /** A difference is more than Monte Carlo error beyond this many standard errors. */
  static final double SURE = 2;

  private PlanWarnings() {}

  static List<Message> warnings(
      PlanRequest request, StudyState state, List<Sizing> sizings, List<PlanRow> rows) {
    PowerGoal goal = request.goal();
    Set<Message> warnings = new LinkedHashSet<>(request.source().warnings());
    Looks looks = goal.looks();
    if (looks != null && !goal.canStop()) {
      warnings.add(
          Text.warning(
              "power_not_reached",
              "Under %s no look counts before %,d units, and at most %,d are allowed, so there is"
                  + " no answer. Allow more units, or use {stop=obrien-fleming}.",
              looks.text(),
              looks.rule().firstRound(),
              goal.mostPlayed()));
    } else if (!request.hasAnswer()) {
      warnings.add(ofEffect(request));
    } else if (goal.givenRounds().isPresent()
        && rows.stream().anyMatch(row -> row.detectableEffect().isMissing())) {
      warnings.add(
          Text.warning(
              "no_detectable_effect",
              "Where detectable_effect is missing, no effect that this population can be given has"
                  + " %s power with %,d units. %s",
              percent(goal.power()),
              goal.mostRounds(),
              Text.of(
                  request.source().hasSwappedUnits()
                      ? "With {swap-first} it can be given no other."
                      : "Give more {rounds}, or ask for less {power}.")));
    }
    TypeOneError.warnOfCheckpoint(state, looks, goal.hypothesis()).ifPresent(warnings::add);
    DesignWarnings ofDesigns = new DesignWarnings(request.setup().estimatorSpecs().size() > 1);
    for (Sizing sizing : sizings) {
      warnings.addAll(sizing.design().warnings());
      sizing.decisive().stream()
          .flatMap(point -> warnings(request, sizing, point).stream())
          .forEach(warning -> ofDesigns.add(sizing.design(), Text.of(": %s", warning)));
    }
    warnings.addAll(ofDesigns.sentences());
    return List.copyOf(warnings);
  }

  private static Message ofEffect(PlanRequest request) {
    HypothesisTest test = request.goal().hypothesis();
    boolean isTwoSided = test.isTwoSided();
    return Text.warning(
        "no_effect",
        "The population's mean effect is %s%s, so no number of units gives more power than the type"
            + " I error, and rounds is missing. %s the arms the difference that you want to detect:"
            + " in the population's parameters, or for a pilot with {effect} or {lift}.",
        Numbers.rounded(request.effect(), 4),
        Text.onlyIf(!isTwoSided, ", which is not %s", test.side()),
        Text.of(isTwoSided ? "Give" : "Check {alternative} and {margin}, or give"));
  }

  private static List<Message> warnings(PlanRequest request, Sizing sizing, SimulatedSize point) {
    PowerGoal goal = request.goal();
    List<Message> warnings = new ArrayList<>();
    ofSize(goal, sizing, point).ifPresent(warnings::add);
    Estimate coverage =
        sizing.size().map(SampleSize::coverage).orElseGet(point.verdicts()::coverage);
    if (TypeOneError.coversTooSeldom(coverage, goal.confidence()) && !point.lacksIntervals()) {
      warnings.add(
          Text.warning(
              "low_coverage",
              "at that size only %s of its intervals hold the effect, where %s should. So its power"
                  + " is not to be believed: use more units, or another design.",
              percent(coverage),
              percent(goal.confidence())));
    }
    ofFalsePositives(goal, sizing, point).ifPresent(warnings::add);
    if (point.tally().occurrences(Quantities.VIOLATES_POSITIVITY) > 0
        && sizing.design().estimator().statement().needsPositivity()) {
      warnings.add(
          Text.warning(
              "positivity_violated",
              "the probability reached 0 or 1 in %,d of %,d replications, so the estimate may be"
                  + " biased.",
              point.tally().occurrences(Quantities.VIOLATES_POSITIVITY),
              point.tally().count()));
    }
    warnings.addAll(
        StudyWarnings.ofSettings(sizing.design(), request.setup(), point.rounds(), point.tally()));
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

  private static Optional<Message> ofFalsePositives(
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
    return Text.warningIf(
        errsTooOften(goal, sizing),
        "inflated_type_one_error",
        "%s. So its power is not to be believed. %s",
        finding,
        TypeOneError.remedy(
            goal.looks(), sizing.design().text(), sizing.design().draft(point.rounds())));
  }

  private static Optional<Message> ofSize(PowerGoal goal, Sizing sizing, SimulatedSize point) {
    Optional<SampleSize> size = sizing.size();
    if (size.isPresent()) {
      return Text.warningIf(
          sizing instanceof SampleSizeSearch && !(size.get().relativeError() <= goal.precision()),
          "missed_precision",
          "its power hardly changes with the units, so %,d replications did not give the precision"
              + " asked for. Ask for more power, or less precision.",
          point.tally().count());
    }
    return Optional.of(
        point.lacksIntervals()
            ? Text.warning(
                "constant_arms",
                "the outcomes never vary within an arm, so analyze would give no interval, and"
                    + " rounds is missing. Give the population some noise, or use {test=robust}.")
            : Text.warning(
                "power_not_reached",
                "its power reaches only %s at %,d units, so rounds is missing. %s for a larger"
                    + " effect.",
                percent(sizing.lastPower()),
                lastRounds(sizing),
                Text.of(
                    lastRounds(sizing) < Limits.ROUNDS ? "Raise {max-rounds}, or plan" : "Plan")));
  }

  /** The longest size on a row's curve. */
  static long lastRounds(Sizing sizing) {
    List<PowerPoint> curve = sizing.curve();
    return curve.get(curve.size() - 1).rounds();
  }

  private static String percent(Estimate share) {
    return Numbers.percent(share.value(), 3)
        + (Double.isNaN(share.standardError())
            ? ""
            : " (standard error " + Numbers.percent(share.standardError(), 1) + ")");
  }

  static String percent(double share) {
    return Numbers.percent(share, 10);
  }
}
