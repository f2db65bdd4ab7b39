package org.clipogd.internal.plan;

import java.util.Comparator;
import java.util.List;
import org.clipogd.Alternative;
import org.clipogd.Estimate;
import org.clipogd.Stops;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.study.TypeOneError;

/** Which design needs the fewest units, and whether its saving is sure, in plain words. */
final class Conclusion {
  private Conclusion() {}

  static String of(PlanRequest request, List<Sizing> sizings) {
    if (request.distance() <= 0) {
      return request.goal().hypothesis().alternative() == Alternative.TWO_SIDED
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
        .map(Stops::expectedRounds)
        .map(
            units ->
                " That is the most: with this effect it ends after "
                    + Numbers.withError(units.value(), units.standardError())
                    + " on average.")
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
