package org.clipogd.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Best;
import org.clipogd.Estimate;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.PlanRow;
import org.clipogd.Reported;
import org.clipogd.internal.study.Objective;

/** Finds the best rows of a plan's sweep. */
final class BestSizes {
  private static final String ROUNDS = "rounds";
  private static final String DETECTABLE = "detectable_effect";

  /**
   * The fields that grow with the sample size. Rows share their draws, and so part of these fields'
   * errors.
   */
  private static final Map<String, Function<PlanRow, Estimate>> OF_SIZE =
      Map.of(
          ROUNDS,
          PlanRow::rounds,
          "treated_units",
          PlanRow::treatedUnits,
          "control_units",
          PlanRow::controlUnits,
          "expected_rounds",
          atStop(ends -> ends.stops().expectedRounds()),
          "expected_enrolled",
          atStop(OperatingCharacteristics::expectedEnrolled),
          "expected_rounds_null",
          PlanRow::expectedRoundsWithoutEffect);

  /** The other fields, which each row has at its own size. */
  private static final Map<String, Function<PlanRow, Estimate>> OTHERS =
      Map.of(
          "power",
          PlanRow::power,
          "saving",
          PlanRow::saving,
          "coverage",
          PlanRow::coverage,
          "treated_share",
          PlanRow::treatedShare,
          "false_positive_rate",
          PlanRow::falsePositiveRate,
          "stopped_bias",
          atStop(ends -> ends.stops().bias()),
          "stopped_coverage",
          atStop(ends -> ends.stops().coverage()),
          "futility_rate",
          atStop(OperatingCharacteristics::futilityRate),
          DETECTABLE,
          PlanRow::detectableEffect);

  private BestSizes() {}

  private static Function<PlanRow, Estimate> atStop(
      Function<OperatingCharacteristics, Estimate> field) {
    return row -> row.operatingCharacteristics().map(field).orElse(Estimate.MISSING);
  }

  /** The fields that the rows of a plan with these reports can be best at. */
  static List<String> fields(List<String> reports, PowerGoal goal) {
    Stream<String> own =
        Stream.concat(OF_SIZE.keySet().stream(), OTHERS.keySet().stream())
            .filter(
                field -> goal.looks() != null || !field.matches("(expected|stopped|futility)_.*"))
            .filter(field -> goal.givenRounds().isPresent() || !field.equals(DETECTABLE));
    return Stream.concat(own.sorted(), reports.stream()).toList();
  }

  /** Returns the best of each design, given each sizing's row. */
  static List<Best> of(PlanRequest request, List<Sizing> sizings, List<PlanRow> rows) {
    Objective objective = objective(request);
    String field = objective.field();
    List<Best> best = new ArrayList<>();
    for (List<Integer> rivals :
        Objective.rivals(
            IntStream.range(0, rows.size()).boxed().toList(),
            index -> sizings.get(index).design())) {
      List<Objective.Candidate> candidates =
          rivals.stream()
              .map(rows::get)
              .map(
                  row ->
                      new Objective.Candidate(row, (long) row.rounds().value(), value(field, row)))
              .toList();
      IntFunction<SampleSize> size = rival -> sizings.get(rivals.get(rival)).size().orElseThrow();
      objective
          .choose(
              field,
              candidates,
              (a, b) ->
                  OF_SIZE.containsKey(field)
                      ? size.apply(a)
                          .errorOfDifference(
                              candidates.get(a).value(), size.apply(b), candidates.get(b).value())
                      : Double.NaN)
          .ifPresent(best::add);
    }
    return best;
  }

  /**
   * Unless told, the best design needs the fewest units; or with a given size, detects the effect
   * nearest to none.
   */
  private static Objective objective(PlanRequest request) {
    if (!request.objective().field().isEmpty()) {
      return request.objective();
    }
    return request.goal().givenRounds().isPresent()
        ? new Objective(DETECTABLE, request.goal().hypothesis().direction(request.effect()) < 0)
        : new Objective(ROUNDS, false);
  }

  private static Estimate value(String field, PlanRow row) {
    if (row.rounds().isMissing()) {
      return Estimate.MISSING;
    }
    return row.reports().stream()
        .filter(report -> report.name().equals(field))
        .map(Reported::mean)
        .findFirst()
        .orElseGet(
            () ->
                OF_SIZE
                    .getOrDefault(field, OTHERS.getOrDefault(field, own -> Estimate.MISSING))
                    .apply(row));
  }
}
