package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.clipogd.Estimate;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.PowerPoint;
import org.clipogd.Reported;
import org.clipogd.Stops;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;

/** The answer of {@code plan}. */
public final class PlanReport {
  private static final Stops NO_STOPS =
      new Stops(Estimate.MISSING, Estimate.MISSING, Estimate.MISSING, Estimate.MISSING, List.of());

  private static final Field<PlanRow> DESIGN = Field.of("design", PlanRow::design);
  private static final Field<PlanRow> ESTIMATOR = Field.of("estimator", PlanRow::estimator);
  private static final Field<PlanRow> ROUNDS =
      Field.count("rounds", PlanRow::rounds).headed("units", "the sample size, over both arms");
  private static final Field<PlanRow> POWER =
      Field.countedShare("power", PlanRow::power, PlanReport::trials);
  private static final Field<PlanRow> COVERAGE =
      Field.countedShare("coverage", PlanRow::coverage, PlanRow::independentReplications);
  private static final Field<PlanRow> SAVING =
      Field.share("saving", PlanRow::saving)
          .headed("saving", "the share of units saved against the first design");
  private static final Field<PlanRow> METHOD = Field.of("method", PlanRow::method);
  private static final Field<PlanRow> TREATED =
      arm("treated_units", PlanRow::treatedUnits).headed("treated");
  private static final Field<PlanRow> CONTROLS =
      arm("control_units", PlanRow::controlUnits).headed("controls");
  private static final Field<PlanRow> TYPE_ONE_ERROR =
      Field.countedShare("false_positive_rate", PlanRow::falsePositiveRate, PlanReport::trials)
          .headed("type I error");
  private static final Field<PlanRow> EXPECTED_UNDER_NULL =
      Field.estimate("expected_rounds_null", PlanRow::expectedRoundsWithoutEffect)
          .headed("expected N, no effect")
          .shownAs(row -> Display.count(row.expectedRoundsWithoutEffect()));

  private static final List<Field<PlanRow>> DETECTABLE =
      List.of(
          Field.estimate("detectable_effect", PlanRow::detectableEffect),
          Field.share("detectable_lift", PlanRow::detectableLift));

  private static final List<Field<PlanRow>> FIELDS =
      List.of(
          DESIGN,
          ESTIMATOR,
          Field.of("ate", PlanRow::ate),
          ROUNDS,
          POWER,
          COVERAGE,
          Field.share("treated_share", PlanRow::treatedShare),
          SAVING,
          Field.of("replications", PlanRow::replications),
          METHOD,
          TREATED,
          CONTROLS,
          TYPE_ONE_ERROR);

  private static final List<Field<PlanRow>> WITH_LOOKS =
      List.of(
          StopTables.EXPECTED_ROUNDS.from(PlanReport::stops),
          EXPECTED_UNDER_NULL,
          StopTables.BIAS.from(PlanReport::stops),
          StopTables.COVERAGE.from(PlanReport::stops));

  private static final List<Field<Detail<PowerPoint>>> CURVE =
      List.of(
          Field.of("design", Detail::design),
          Field.of("estimator", Detail::estimator),
          Field.of("rounds", each -> each.value().rounds()),
          Field.share("power", each -> each.value().power()));

  private PlanReport() {}

  private static Field<PlanRow> arm(String name, Function<PlanRow, Estimate> units) {
    return Field.count(name, units)
        .shownAs(row -> Display.count(new Estimate(units.apply(row).value(), Double.NaN)));
  }

  private static Detail<Stops> stops(PlanRow row) {
    return new Detail<>(row, 0, trials(row), row.stops().orElse(NO_STOPS));
  }

  /**
   * The independent replications that a row's rejections were counted in, or 0 if they were worked
   * out.
   */
  static long trials(PlanRow row) {
    return row.method().equals("count") ? row.independentReplications() : 0;
  }

  /**
   * Makes the answer.
   *
   * @param power the power that was asked for
   */
  public static Answer of(
      StudyDescription plan,
      PlanResult result,
      StatedTest test,
      double power,
      boolean isSizeGiven) {
    Protocol protocol = new Protocol(test, power, isSizeGiven);
    List<PlanRow> rows = result.rows();
    List<Detail<Stops>> stops = Detail.ofPlan(rows, row -> row.stops().stream());
    List<Detail<Reported>> reports = Detail.ofPlan(rows, row -> row.reports().stream());
    SweepColumns sweep = plan.sweep();
    List<Field<PlanRow>> fields = new ArrayList<>(FIELDS);
    if (test.hasLooks()) {
      fields.addAll(WITH_LOOKS);
      StopTables.ofVerdicts(test).forEach(field -> fields.add(field.from(PlanReport::stops)));
    }
    fields.addAll(isSizeGiven ? DETECTABLE : List.of());
    Supplier<List<Figure>> figures =
        () ->
            SweepFigures.ofPlan(
                plan,
                result,
                fields,
                FigureSet.asPanels(
                    result.parts(),
                    PlanResult::label,
                    part -> part.rows().get(0),
                    part -> PlanFigures.of(plan, part.rows(), power)));
    Answer answer =
        plan.answer(
                sweep.table(fields, rows),
                result,
                result.messages().stream(),
                () -> summary(plan, result, protocol),
                figures)
            .with("curves", sweep.table(CURVE, Detail.ofPlan(rows, row -> row.curve().stream())))
            .with("conclusion", result.conclusion());
    answer =
        answer.with(
            "protocol",
            protocol
                .chosen(result)
                .map(row -> protocol.paragraph(row, plan.population()))
                .orElse(""));
    return BestTable.addTo(
        ReportTables.addTo(StopTables.addTo(answer, sweep, stops), sweep, reports, test),
        sweep,
        result.best());
  }

  private static Document summary(StudyDescription plan, PlanResult result, Protocol protocol) {
    List<PlanRow> rows = result.rows();
    SweepColumns sweep = plan.sweep();
    StatedTest test = protocol.test();
    Set<PlanRow> firsts =
        result.parts().stream().map(part -> part.rows().get(0)).collect(Collectors.toSet());
    Field<PlanRow> saving =
        SAVING.shownAs(row -> firsts.contains(row) ? "" : Display.percent(row.saving()));
    List<Field<PlanRow>> sizes =
        protocol.isSizeGiven()
            ? List.of(DETECTABLE.get(0), DETECTABLE.get(1), TREATED, CONTROLS)
            : List.of(ROUNDS, saving, TREATED, CONTROLS);
    List<Field<PlanRow>> checks = new ArrayList<>(List.of(METHOD, POWER, TYPE_ONE_ERROR, COVERAGE));
    checks.addAll(test.hasLooks() ? List.of(EXPECTED_UNDER_NULL) : List.of());
    Document document =
        StatedTest.warnFirst(
                plan.summary(), result.messages().stream().filter(StatedTest::voidsResult).toList())
            .paragraph(protocol.question(rows))
            .table(sweep.forPeople(rows, sizes), rows)
            .table(sweep.forPeople(rows, checks), rows);
    Optional<PlanRow> chosen = protocol.chosen(result);
    List<Detail<Stops>> stops = Detail.ofPlan(rows, row -> row.stops().stream());
    if (!stops.isEmpty()) {
      StopTables.addSizes(document, sweep, stops);
      StopTables.addBoundaries(
          document, sweep, chosen.map(row -> List.of(stops(row))).orElse(stops), test);
    }
    ReportTables.addTo(document, sweep, Detail.ofPlan(rows, row -> row.reports().stream()), test);
    document.key().paragraph(StudyDescription.sentence(result)).gap();
    result.conclusion().lines().forEach(document::paragraph);
    chosen.ifPresent(row -> document.gap().paragraph(protocol.paragraph(row, plan.population())));
    return BestTable.addTo(document, sweep, result.best(), false);
  }
}
