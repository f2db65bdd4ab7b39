package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.study.Warnings;

/** What a plan's searches found, in sentences. */
final class Findings {
  /** A difference is more than Monte Carlo error beyond so many standard errors. */
  private static final double SURE = 2;

  /**
   * Coverage is clearly short where the intervals surely miss this many times as often as they may.
   */
  private static final double TOO_MANY_MISSES = 1.2;

  private Findings() {}

  static String conclusion(PlanRequest request, List<Search> searches) {
    if (request.effect() == 0) {
      return "The effect is 0, so no number of units can detect it.";
    }
    List<Search> ranked =
        searches.stream()
            .filter(search -> search.crossing().isPresent())
            .sorted(Comparator.comparingDouble(search -> crossing(search).rounds().value()))
            .toList();
    if (ranked.isEmpty()) {
      return "No design reaches "
          + percent(request.goal().power())
          + " power within "
          + Numbers.grouped(request.goal().maxRounds())
          + " units.";
    }
    Search best = ranked.get(0);
    String units = Numbers.grouped((long) crossing(best).rounds().value());
    String verdict =
        searches.size() == 1
            ? " needs " + units + " units."
            : " needs the fewest units, " + units + comparison(request, searches.get(0), ranked);
    return request.label(best.design())
        + verdict
        + (isShort(crossing(best).coverage(), request.goal())
            ? " But its intervals cover too seldom, so that is not to be believed."
            : "");
  }

  /** With the first row, as the savings are; or if that is the best, with the next best. */
  private static String comparison(PlanRequest request, Search first, List<Search> ranked) {
    if (ranked.size() == 1) {
      return ", and no other reaches the power within "
          + Numbers.grouped(request.goal().maxRounds())
          + ".";
    }
    Search other = ranked.indexOf(first) > 0 ? first : ranked.get(1);
    Estimate saving = crossing(ranked.get(0)).savingOver(crossing(other));
    String label = request.label(other.design());
    if (saving.value() == 0) {
      return ", but so does " + label + ": there is no saving.";
    }
    return ": "
        + percent(saving.value(), 2)
        + " fewer than "
        + label
        + ", a saving that is "
        + (saving.value() > SURE * saving.standardError() ? "more than" : "within")
        + " Monte Carlo error.";
  }

  static List<String> warnings(PlanRequest request, List<Search> searches) {
    Set<String> warnings = new LinkedHashSet<>();
    if (request.effect() == 0) {
      warnings.add(
          "The population's mean effect is 0, so no number of units gives more power than the"
              + " false-positive rate, and rounds is missing. Give the arms the difference that you"
              + " want to detect: in the population's parameters, or with impute --effect.");
    }
    for (Search search : searches) {
      warnings.addAll(search.design().warnings());
      search.decisive().stream()
          .flatMap(rung -> warnings(request, search, rung).stream())
          .forEach(warning -> warnings.add(request.label(search.design()) + ": " + warning));
    }
    return List.copyOf(warnings);
  }

  private static List<String> warnings(PlanRequest request, Search search, Rung rung) {
    Goal goal = request.goal();
    List<String> warnings = new ArrayList<>();
    if (search.crossing().isEmpty()) {
      warnings.add(
          "its power reaches only "
              + percent(search.roughPower(rung))
              + " at "
              + Numbers.grouped(rung.rounds())
              + " units, so rounds is missing. Raise --max-rounds, or plan for a larger effect.");
    } else if (!(crossing(search).relativeError() <= goal.precision())) {
      warnings.add(
          "its power hardly changes with the units, so "
              + Numbers.grouped(rung.tally().count())
              + " replications did not give the precision asked for. Ask for more power, or less"
              + " precision.");
    }
    Estimate coverage =
        search
            .crossing()
            .map(Crossing::coverage)
            .orElseGet(() -> rung.tally().mean(Measure.ROBUST_COVERAGE));
    if (isShort(coverage, goal)) {
      warnings.add(
          "at that size only "
              + percent(coverage)
              + " of its intervals hold the effect, where "
              + percent(goal.confidence())
              + " should. So its power is not to be believed: use more units, or another design.");
    }
    if (rung.tally().violations() > 0
        && search.design().estimator().statement().needsPositivity()) {
      warnings.add(
          "the probability reached 0 or 1 in "
              + Numbers.grouped(rung.tally().violations())
              + " of "
              + Numbers.grouped(rung.tally().count())
              + " replications, so the estimate may be biased.");
    }
    warnings.addAll(
        Warnings.ofSettings(search.design(), request.source(), rung.rounds(), rung.tally()));
    return warnings;
  }

  private static boolean isShort(Estimate coverage, Goal goal) {
    return 1 - coverage.value() - SURE * coverage.standardError()
        > TOO_MANY_MISSES * (1 - goal.confidence());
  }

  private static Crossing crossing(Search search) {
    return search.crossing().orElseThrow();
  }

  private static String percent(Estimate share) {
    return percent(share.value(), 3)
        + " (standard error "
        + percent(share.standardError(), 1)
        + ")";
  }

  private static String percent(double share) {
    return percent(share, 10);
  }

  private static String percent(double share, int digits) {
    return Numbers.rounded(100 * share, digits) + "%";
  }
}
