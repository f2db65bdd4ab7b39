package org.clipogd.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Best;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.reducer.Jackknife;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.Quantity;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.reducer.TallySummary;

/**
 * Finds the best rows of a study's sweep. Two rows are compared by the jackknife of their
 * difference.
 */
final class BestRows {
  private static final String VARIANCE = Measure.NORMALIZED_VARIANCE.field();
  private static final String EMPIRICAL_VARIANCE = Measure.EMPIRICAL_NORMALIZED_VARIANCE.field();
  private static final String MULTIGROUP_REGRET = "multigroup_regret";

  private final StudyRequest request;

  /** The designs that have rivals. */
  private final Set<String> contested;

  /** A finished row, and what it was made from. */
  record Entrant(DesignSpec design, StudyRow row, Tally tally) {}

  /**
   * How a field is made from the means of some quantities.
   *
   * @param ofMeans gives it from any such means, up to a constant
   */
  private record Criterion(
      List<Quantity> quantities,
      Function<Entrant, Estimate> value,
      ToDoubleBiFunction<Entrant, double[]> ofMeans) {
    /** A field that is linear in one mean. Their standard errors give its slope. */
    static Criterion linear(Quantity quantity, Function<Entrant, Estimate> value) {
      return new Criterion(
          List.of(quantity),
          value,
          (entrant, means) -> {
            double error = entrant.tally.estimate(quantity).standardError();
            return error == 0 ? 0 : value.apply(entrant).standardError() / error * means[0];
          });
    }

    static Criterion meanOf(Quantity quantity) {
      return new Criterion(
          List.of(quantity),
          entrant -> entrant.tally.estimate(quantity),
          (entrant, means) -> means[0]);
    }

    /** The field with each group of replications left out. */
    double[] leavingOut(Entrant entrant) {
      return IntStream.range(0, Quantities.JACKKNIFE_GROUPS)
          .mapToObj(
              group ->
                  quantities.stream()
                      .mapToDouble(quantity -> entrant.tally.meanWithout(quantity, group))
                      .toArray())
          .mapToDouble(means -> ofMeans.applyAsDouble(entrant, means))
          .toArray();
    }
  }

  BestRows(StudyRequest request) {
    this.request = request;
    contested =
        Objective.rivals(request.played(), design -> design).stream()
            .flatMap(List::stream)
            .map(DesignSpec::text)
            .collect(Collectors.toSet());
  }

  /** The fields that a study's rows can be best at. */
  static List<String> fields(StudyRequest request) {
    List<String> fields = new ArrayList<>(Stream.of(Measure.values()).map(Measure::field).toList());
    if (!request.source().features().groups().isEmpty()) {
      fields.add(MULTIGROUP_REGRET);
    }
    if (request.tests().isPresent()) {
      Quantities.OF_STOPS.keySet().stream()
          .filter(
              field ->
                  field.matches("(higher|lower)_rate")
                      ? request.test().isTwoSided()
                      : request.looks() != null || field.equals("rejection_rate"))
          .forEach(fields::add);
    }
    fields.addAll(request.reports());
    return fields;
  }

  /**
   * The names of the quantities that a design must tally by groups at some horizons, for its rows
   * to be compared.
   */
  Set<String> jackknifed(DesignSpec design, List<Long> horizons) {
    if (!contested.contains(design.text())) {
      return Set.of();
    }
    String asked = request.objective().field();
    return (asked.isEmpty() ? Stream.of(VARIANCE, EMPIRICAL_VARIANCE) : Stream.of(asked))
        .flatMap(
            field ->
                horizons.stream()
                    .flatMap(rounds -> criterion(field, design, rounds).quantities.stream()))
        .map(Quantity::name)
        .collect(Collectors.toSet());
  }

  /** Returns the best of each design among the rows of one horizon. */
  Stream<Best> among(List<Entrant> rows) {
    return Objective.rivals(rows, Entrant::design).stream()
        .flatMap(rivals -> choose(rivals).stream());
  }

  private Optional<Best> choose(List<Entrant> rivals) {
    boolean hasCosts =
        rivals.stream().noneMatch(each -> each.row.get(Measure.NORMALIZED_VARIANCE).isMissing());
    String asked = request.objective().field();
    String field = asked.isEmpty() ? (hasCosts ? VARIANCE : EMPIRICAL_VARIANCE) : asked;
    long rounds = rivals.get(0).row.rounds();
    Criterion criterion = criterion(field, rivals.get(0).design, rounds);
    List<Objective.Candidate> candidates =
        rivals.stream()
            .map(each -> new Objective.Candidate(each.row, rounds, criterion.value.apply(each)))
            .toList();
    List<double[]> partial = rivals.stream().map(criterion::leavingOut).toList();
    return request
        .objective()
        .choose(
            field,
            candidates,
            (a, b) ->
                Jackknife.standardError(
                    List.of(rivals.get(a).tally, rivals.get(b).tally),
                    group -> partial.get(a)[group] - partial.get(b)[group]));
  }

  private Criterion criterion(String field, DesignSpec design, long rounds) {
    if (design.reports().contains(field)) {
      return Criterion.meanOf(Quantities.report(design.reports().indexOf(field), rounds));
    } else if (field.equals(EMPIRICAL_VARIANCE)) {
      return empiricalVariance(rounds);
    } else if (field.equals(MULTIGROUP_REGRET)) {
      return multigroupRegret();
    }
    return Stream.of(Measure.values())
        .filter(measure -> measure.field().equals(field))
        .findFirst()
        .map(
            measure ->
                Criterion.linear(
                    TallySummary.basis(measure, request.source().sampling()),
                    entrant -> entrant.row.get(measure)))
        .or(() -> Optional.ofNullable(Quantities.OF_STOPS.get(field)).map(Criterion::meanOf))
        // Only another design reports it.
        .orElse(
            new Criterion(List.of(), entrant -> Estimate.MISSING, (entrant, means) -> Double.NaN));
  }

  private static Criterion empiricalVariance(long rounds) {
    return new Criterion(
        List.of(Quantities.of(Measure.MEAN_SQUARED_ERROR), Quantities.of(Measure.MEAN_ESTIMATE)),
        entrant -> entrant.row.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE),
        (entrant, means) -> {
          double bias = means[1] - entrant.row.ate();
          return (double) rounds * (means[0] - bias * bias);
        });
  }

  private Criterion multigroupRegret() {
    Stream<Quantity> ofGroups =
        IntStream.range(0, request.source().features().groups().size())
            .mapToObj(Quantities::groupRegret);
    return new Criterion(
        Stream.concat(ofGroups, Stream.of(Quantities.of(Measure.NEYMAN_REGRET))).toList(),
        entrant -> entrant.row.multigroupRegret(),
        (entrant, means) -> Arrays.stream(means).max().orElseThrow());
  }
}
