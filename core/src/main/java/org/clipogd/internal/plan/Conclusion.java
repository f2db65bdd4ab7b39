package org.clipogd.internal.plan;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.clipogd.Estimate;
import org.clipogd.PlanRow;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.study.TypeOneError;

/** Which design needs the fewest units, and whether its saving is sure, in plain words. */
final class Conclusion {
  private Conclusion() {}

  static String of(PlanRequest request, List<Sizing> sizings, List<PlanRow> rows) {
    if (!request.goal().canStop()) {
      return "No look can stop a run of "
          + Numbers.counted(request.goal().mostPlayed(), "unit")
          + " or fewer.";
    }
    return request.goal().givenRounds().isPresent()
        ? ofPower(request, sizings, rows)
        : ofSize(request, sizings);
  }

  /** Speaks of the design that detects the least effect, or else has the most power. */
  private static String ofPower(PlanRequest request, List<Sizing> sizings, List<PlanRow> rows) {
    PowerGoal goal = request.goal();
    PlanRow best =
        Collections.min(
            rows,
            Comparator.comparingDouble(
                    (PlanRow row) -> goal.hypothesis().distance(row.detectableEffect().value()))
                .thenComparingDouble(row -> -row.power().value()));
    Sizing sizing = sizings.get(rows.indexOf(best));
    Estimate effect = best.detectableEffect();
    return Text.of(
            "With %,d units, %s%s has %s.%s%s",
            goal.mostRounds(),
            request.label(sizing.design()),
            Text.onlyIf(rows.size() > 1, " does best, and"),
            effect.isMissing()
                ? Text.of(
                    "less than %s power against every effect that was tried",
                    PlanWarnings.percent(goal.power()))
                : Text.of(
                    "%s power against an effect of %s%s",
                    PlanWarnings.percent(goal.power()),
                    Numbers.rounded(effect.value(), 3),
                    Text.onlyIf(
                        !best.detectableLift().isMissing(),
                        ", a lift of %s",
                        Numbers.percent(best.detectableLift().value(), 3))),
            Text.onlyIf(
                request.distance() > 0,
                " Against the stated effect of %s its power is %s.",
                Numbers.rounded(best.ate(), 4),
                Numbers.percent(best.power().value(), 3)),
            doubt(sizing, goal))
        .text();
  }

  private static String ofSize(PlanRequest request, List<Sizing> sizings) {
    if (request.distance() <= 0) {
      return request.goal().hypothesis().isTwoSided()
          ? "The effect is 0, so no number of units can detect it."
          : "The effect is not "
              + request.goal().hypothesis().side()
              + ", so no number of units can show that it is.";
    }
    List<Sizing> ranked =
        sizings.stream()
            .filter(sizing -> sizing.size().isPresent())
            .sorted(Comparator.comparingLong(sizing -> size(sizing).units()))
            .toList();
    if (sizings.stream().allMatch(sizing -> sizing.decisive().orElseThrow().lacksIntervals())) {
      return "No number of units gives an interval, since the outcomes never vary within an arm.";
    }
    if (ranked.isEmpty()) {
      return "No design reaches "
          + PlanWarnings.percent(request.goal().power())
          + " power within "
          + searched(sizings)
          + " units.";
    }
    Sizing best = ranked.get(0);
    Estimate units = size(best).rounds();
    String verdict =
        sizings.size() == 1
            ? " needs " + Numbers.withError(units.value(), units.standardError()) + " units."
            : " needs the fewest units, "
                + Numbers.withError(units.value(), units.standardError())
                + comparison(request, sizings, ranked);
    return request.label(best.design()) + verdict + expected(best) + doubt(best, request.goal());
  }

  private static String expected(Sizing best) {
    return best.stops()
        .map(ends -> ends.stops().expectedRounds())
        .map(
            units ->
                " That is the maximum: with this effect the expected sample size is "
                    + Numbers.withError(units.value(), units.standardError())
                    + ".")
        .orElse("");
  }

  /**
   * Compares the best design with the first row, as the savings do; or if that is the best, with
   * the next best.
   */
  private static String comparison(PlanRequest request, List<Sizing> sizings, List<Sizing> ranked) {
    if (ranked.size() == 1) {
      return ", and no other reaches the power within " + searched(sizings) + ".";
    }
    Sizing other = ranked.indexOf(sizings.get(0)) > 0 ? sizings.get(0) : ranked.get(1);
    Estimate saving = size(ranked.get(0)).savingOver(size(other));
    String label = request.label(other.design());
    if (saving.value() == 0) {
      return ", but so does " + label + ": there is no saving.";
    }
    return ": "
        + Numbers.percent(saving.value(), 2)
        + " fewer than "
        + label
        + ", a saving that is "
        + (saving.value() > PlanWarnings.SURE * saving.standardError() ? "more than" : "within")
        + " Monte Carlo error.";
  }

  /** The size at which every row without an answer is still short of the power. */
  private static String searched(List<Sizing> sizings) {
    return Numbers.grouped(
        sizings.stream()
            .filter(sizing -> sizing.size().isEmpty())
            .mapToLong(PlanWarnings::lastRounds)
            .min()
            .orElseThrow());
  }

  private static String doubt(Sizing best, PowerGoal goal) {
    if (TypeOneError.coversTooSeldom(size(best).coverage(), goal.confidence())) {
      return " But its intervals cover too seldom, so that is not to be believed.";
    }
    return PlanWarnings.errsTooOften(goal, best)
        ? " But it has too many false positives, so that is not to be believed."
        : "";
  }

  private static SampleSize size(Sizing sizing) {
    return sizing.size().orElseThrow();
  }
}
