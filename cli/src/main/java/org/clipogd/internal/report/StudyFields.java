package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.Fit;
import org.clipogd.GroupRegret;
import org.clipogd.Measure;
import org.clipogd.Population;
import org.clipogd.Row;
import org.clipogd.Sample;
import org.clipogd.Stops;
import org.clipogd.Trace;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;
import org.jspecify.annotations.Nullable;

/** The fields of a study's tables, under the names that users' programs rely on. */
public final class StudyFields {
  static final Field<Row> DESIGN = Field.of("design", Row::design);
  static final Field<Row> ROUNDS = Field.of("rounds", Row::rounds);
  static final Field<Row> REPLICATIONS =
      Field.of("replications", Row::replications)
          .headed("reps")
          .shownAs(
              row -> Numbers.grouped(row.replications()) + (row.missedPrecision() ? " cap" : ""));
  static final Field<Row> PREDICTED =
      Field.of("predicted_regret", Row::predictedRegret)
          .headed("predicted", "the regret by a large-T approximation");

  private static final List<Field<Row>> EXACT =
      List.of(
          Field.of("ate", Row::ate),
          Field.of("s1", Row::s1),
          Field.of("s0", Row::s0),
          Field.of("correlation", Row::correlation),
          Field.of("neyman_probability", Row::neymanProbability),
          Field.of("neyman_normalized_variance", Row::neymanNormalizedVariance),
          Field.of("bernoulli_normalized_variance", Row::bernoulliNormalizedVariance),
          Field.of("suggested_step", Row::suggestedStep),
          PREDICTED);

  /** What people see of a fit. */
  static final List<Field<Detail<Fit>>> SLOPE =
      List.of(
          Field.estimate("slope", Fit::slope).headed("slope of log regret").from(Detail::value),
          Field.of("from_rounds", Fit::fromRounds).headed("from T").from(Detail::value),
          Field.of("to_rounds", Fit::toRounds).headed("to T").from(Detail::value));

  static final List<Field<Detail<Fit>>> FIT =
      List.of(
          Field.of("design", Detail::design),
          SLOPE.get(0),
          SLOPE.get(1),
          SLOPE.get(2),
          Field.of("estimator", Detail::estimator));

  static final List<Field<Detail<GroupRegret>>> GROUP =
      List.of(
          Field.of("design", Detail::design),
          Field.of("rounds", Detail::rounds),
          Field.of("group", GroupRegret::group)
              .shownAs(group -> Text.quote(group.group()))
              .from(Detail::value),
          Field.of("units", (GroupRegret group) -> Field.wholeIfAble(group.units()))
              .shownAs(group -> Numbers.grouped(Math.round(group.units())))
              .from(Detail::value),
          Field.estimate("neyman_regret", GroupRegret::neymanRegret)
              .headed("Neyman regret under ht")
              .from(Detail::value));

  private StudyFields() {}

  /** The fields of the rows of a study that has a precision, groups and a test, or has not. */
  public static List<Field<Row>> ofRows(
      boolean hasPrecision, boolean hasGroups, @Nullable StatedTest test) {
    List<Field<Row>> fields = new ArrayList<>(List.of(DESIGN, ROUNDS, REPLICATIONS));
    fields.add(Field.of("positivity_violations", Row::positivityViolations));
    if (hasPrecision) {
      fields.add(Field.of("missed_precision", Row::missedPrecision));
    }
    fields.addAll(EXACT);
    Stream.of(Measure.values()).map(StudyFields::of).forEach(fields::add);
    fields.add(Field.of("estimator", Row::estimator));
    if (hasGroups) {
      fields.add(Field.estimate("multigroup_regret", Row::multigroupRegret));
    }
    if (test != null && test.isAsked()) {
      Stream.of(
              List.of(StopTables.REJECTION_RATE),
              test.hasLooks()
                  ? List.of(StopTables.EXPECTED_ROUNDS, StopTables.BIAS, StopTables.COVERAGE)
                  : List.<Field<Detail<Stops>>>of(),
              StopTables.ofVerdicts(test))
          .flatMap(List::stream)
          .forEach(field -> fields.add(field.from(row -> StudyReport.stops(List.of(row)).get(0))));
    }
    return fields;
  }

  static Field<Row> of(Measure measure) {
    return Field.estimate(measure.field(), row -> row.get(measure));
  }

  /** The fields of single replications, in a study with these reports. */
  public static List<Field<Sample>> ofSamples(
      SweepColumns sweep, boolean hasLooks, List<String> reports) {
    List<Field<Sample>> fields = new ArrayList<>(sweep.beforeSamples());
    fields.addAll(
        List.of(
            Field.of("design", Sample::design),
            Field.of("replication", Sample::replication),
            Field.of("estimate", Sample::estimate),
            Field.of("variance_bound", Sample::varianceBound),
            Field.of("robust_variance", Sample::robustVariance),
            Field.of("neyman_regret", Sample::neymanRegret)));
    if (EstimatorPart.areNamed(sweep.estimators())) {
      fields.add(Field.of("estimator", Sample::estimator));
    }
    if (hasLooks) {
      fields.add(
          Field.of(
              "stop_round",
              sample ->
                  sample.stopRound().isPresent()
                      ? (Object) sample.stopRound().getAsLong()
                      : Double.NaN));
    }
    for (String name : reports) {
      fields.add(
          Field.of(
              ResultTable.freeName(name, fields),
              sample -> sample.reports().getOrDefault(name, Double.NaN)));
    }
    return sweep.withParameters(fields);
  }

  /**
   * The fields of a trace. A feature whose name is taken gets the one that formulas have for it.
   */
  public static List<Field<Trace.Round>> ofTrace(Population population, List<String> reports) {
    List<Field<Trace.Round>> fields = new ArrayList<>();
    fields.add(Field.of("round", round -> round.assignment().round()));
    fields.add(Field.of("p", round -> round.assignment().treatmentProbability()));
    fields.add(Field.of("z", round -> round.assignment().treated() ? 1 : 0));
    fields.add(Field.of("y", Trace.Round::outcome));
    int covariates = population.covariates().size();
    for (int index = 0; index < covariates + population.groups().size(); index++) {
      int column = index;
      boolean isGroup = column >= covariates;
      String own =
          isGroup
              ? population.groups().get(column - covariates)
              : population.covariates().get(column);
      String numbered = isGroup ? "g" + (column - covariates + 1) : "x" + (column + 1);
      boolean isTaken =
          fields.stream().anyMatch(field -> field.names().get(0).equalsIgnoreCase(own));
      Function<Trace.Round, Object> value =
          round ->
              isGroup
                  ? Field.wholeIfAble(round.features().get(column))
                  : round.features().get(column);
      fields.add(
          Field.of(ResultTable.freeName(isTaken ? numbered : own, fields), value)
              .within(isGroup ? "groups" : "covariates"));
    }
    for (int index = 0; index < reports.size(); index++) {
      int report = index;
      fields.add(
          Field.of(
                  ResultTable.freeName(reports.get(report), fields),
                  (Trace.Round round) -> round.reports().get(report))
              .within("reports"));
    }
    return fields;
  }
}
