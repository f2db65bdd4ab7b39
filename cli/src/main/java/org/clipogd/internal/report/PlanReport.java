package org.clipogd.internal.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.PowerPoint;
import org.clipogd.Reported;
import org.clipogd.Stops;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;

/** The answer of {@code plan}. */
public final class PlanReport {
  private static final Estimate MISSING = new Estimate(Double.NaN, Double.NaN);
  private static final Stops NO_STOPS = new Stops(MISSING, MISSING, MISSING, MISSING, List.of());

  private static final Field<PlanRow> DESIGN = Field.of("design", PlanRow::design);
  private static final Field<PlanRow> ESTIMATOR = Field.of("estimator", PlanRow::estimator);
  private static final Field<PlanRow> ROUNDS =
      Field.count("rounds", PlanRow::rounds).headed("units", "the sample size, over both arms");
  private static final Field<PlanRow> POWER = Field.share("power", PlanRow::power);
  private static final Field<PlanRow> COVERAGE = Field.share("coverage", PlanRow::coverage);
  private static final Field<PlanRow> SAVING =
      Field.share("saving", PlanRow::saving)
          .headed("saving", "the share of units saved against the first row");
  private static final Field<PlanRow> METHOD = Field.of("method", PlanRow::method);
  private static final Field<PlanRow> TREATED =
      arm("treated_units", PlanRow::treatedUnits).headed("treated");
  private static final Field<PlanRow> CONTROLS =
      arm("control_units", PlanRow::controlUnits).headed("controls");
  private static final Field<PlanRow> TYPE_ONE_ERROR =
      Field.share("false_positive_rate", PlanRow::falsePositiveRate).headed("type I error");
  private static final Field<PlanRow> EXPECTED_UNDER_NULL =
      Field.estimate("expected_rounds_null", PlanRow::expectedRoundsWithoutEffect)
          .headed("expected N, no effect")
          .shownAs(row -> Display.count(row.expectedRoundsWithoutEffect()));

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

  private static Stops stops(PlanRow row) {
    return row.stops().orElse(NO_STOPS);
  }

  /**
   * Makes the answer.
   *
   * @param question what was searched for, in a sentence
   * @param power the power that was asked for
   */
  public static Answer of(
      StudyDescription plan, PlanResult result, String question, double power, boolean hasLooks) {
    List<PlanRow> rows = result.rows();
    List<Detail<Stops>> stops = Detail.ofPlan(rows, row -> row.stops().stream());
    List<Detail<Reported>> reports = Detail.ofPlan(rows, row -> row.reports().stream());
    Supplier<Document> summary =
        () -> {
          Field<PlanRow> saving =
              SAVING.shownAs(row -> row.equals(rows.get(0)) ? "" : Display.percent(row.saving()));
          List<Field<PlanRow>> checks =
              List.of(DESIGN, ESTIMATOR, METHOD, POWER, TYPE_ONE_ERROR, COVERAGE);
          Document document =
              plan.summary()
                  .paragraph(question)
                  .table(List.of(DESIGN, ESTIMATOR, ROUNDS, saving, TREATED, CONTROLS), rows)
                  .table(plus(checks, hasLooks, List.of(EXPECTED_UNDER_NULL)), rows);
          StopTables.addTo(document, stops);
          ReportTables.addTo(document, reports);
          return document
              .key()
              .paragraph(StudyDescription.sentence(List.of(result)))
              .gap()
              .paragraph(result.conclusion());
        };
    Answer answer =
        plan.answer(
                ResultTable.of(plus(FIELDS, hasLooks, WITH_LOOKS), rows),
                List.of(result),
                result.messages().stream(),
                summary,
                () -> PlanFigures.of(plan, rows, stops, power))
            .with("curves", ResultTable.of(CURVE, Detail.ofPlan(rows, row -> row.curve().stream())))
            .with("conclusion", result.conclusion());
    return ReportTables.addTo(StopTables.addTo(answer, stops), reports);
  }

  private static List<Field<PlanRow>> plus(
      List<Field<PlanRow>> fields, boolean hasMore, List<Field<PlanRow>> more) {
    return hasMore ? Stream.concat(fields.stream(), more.stream()).toList() : fields;
  }
}
