package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.clipogd.Fit;
import org.clipogd.GroupRegret;
import org.clipogd.Measure;
import org.clipogd.Reported;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.Stops;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.ResultTable;

/**
 * The answer of {@code simulate} and {@code scale}. People see the few columns that matter most.
 */
public final class StudyReport {
  private static final Field<Row> VARIANCE =
      Field.forPeople("", StudyReport::variance)
          .headed("T x variance", "an empirical variance where it has a *");
  private static final Field<Row> EXCESS =
      Field.forPeople("", StudyReport::excess)
          .headed("excess", "the variance above the Neyman design's");
  private static final Field<Row> REGRET =
      StudyFields.of(Measure.NEYMAN_REGRET).headed("Neyman regret");
  private static final Field<Row> BIAS = StudyFields.of(Measure.BIAS);

  private StudyReport() {}

  /**
   * Makes the answer.
   *
   * @param fields those of its rows
   * @param hasGroups whether its population has groups
   */
  public static Answer of(
      StudyDescription study,
      Result result,
      List<Field<Row>> fields,
      boolean hasGroups,
      Supplier<List<Figure>> figures) {
    List<Row> rows = result.rows();
    Answer answer =
        study
            .answer(
                ResultTable.of(fields, rows),
                List.of(result),
                result.messages().stream(),
                () -> summary(study, result, hasGroups),
                figures)
            .with("fits", fits(result.fitsByEstimator()));
    if (hasGroups) {
      answer =
          answer.with(
              "groups",
              ResultTable.of(StudyFields.GROUP, Detail.of(rows, row -> row.groups().stream())));
    }
    return ReportTables.addTo(StopTables.addTo(answer, stops(rows)), reports(rows));
  }

  static ResultTable<?> fits(Map<String, List<Fit>> byEstimator) {
    List<Field<Map.Entry<String, Fit>>> fields = new ArrayList<>();
    StudyFields.FIT.forEach(field -> fields.add(field.from(Map.Entry::getValue)));
    fields.add(Field.of("estimator", Map.Entry::getKey));
    return new ResultTable<>(
        fields,
        row ->
            byEstimator.forEach(
                (estimator, fits) -> fits.forEach(fit -> row.accept(Map.entry(estimator, fit)))));
  }

  public static List<Detail<Stops>> stops(List<Row> rows) {
    return Detail.of(rows, row -> row.stops().stream());
  }

  public static List<Detail<Reported>> reports(List<Row> rows) {
    return Detail.of(rows, row -> row.reports().stream());
  }

  private static Document summary(StudyDescription study, Result result, boolean hasGroups) {
    Document summary = study.summary();
    List<EstimatorPart> parts = EstimatorPart.of(result);
    for (EstimatorPart part : parts) {
      if (part.under().isEmpty()) {
        summary.paragraph(facts(part.longest()));
      } else {
        summary.gap().paragraph("Estimator " + part.estimator() + ". " + facts(part.longest()));
      }
      summary.table(columns(study, part.rows(), part.hasRegret()), part.rows());
      if (part.hasRegret() && !part.fits().isEmpty()) {
        summary.table(StudyFields.FIT, part.fits());
      }
    }
    StopTables.addTo(summary, stops(result.rows()));
    ReportTables.addTo(summary, reports(result.rows()));
    long longest = parts.get(0).longest().rounds();
    List<Detail<GroupRegret>> groups =
        Detail.of(
            result.rows(), row -> row.groups().stream().filter(group -> row.rounds() == longest));
    if (!groups.isEmpty()) {
      summary.table(StudyFields.GROUP, groups);
    } else if (hasGroups) {
      summary.gap().paragraph(Text.of("The groups' regrets are given under {estimator=ht}."));
    }
    return finish(summary, List.of(result));
  }

  /** Ends a summary with any advice, its key, and how it ran. */
  static Document finish(Document summary, List<Result> results) {
    results.get(0).advice().ifPresent(advice -> summary.gap().paragraph(advice));
    return summary
        .key()
        .paragraph(Text.of("For every measure, see {format=json}."))
        .paragraph(StudyDescription.sentence(results));
  }

  /** Gives the exact quantities of a row's population in a sentence. */
  static String facts(Row row) {
    double step = row.suggestedStep();
    return String.format(
        Locale.ROOT,
        "At T = %,d: effect %s, Neyman probability %s%s.",
        row.rounds(),
        Display.number(row.ate()),
        Display.number(row.neymanProbability()),
        Double.isNaN(step) ? "" : ", suggested step " + Numbers.rounded(step, 3));
  }

  /** Chooses the columns for some rows of one estimator. */
  static List<Field<Row>> columns(StudyDescription study, List<Row> rows, boolean hasRegret) {
    String interval = " of the " + Display.level(study.confidence()) + " robust interval";
    Field<Row> width =
        Field.forPeople("", (Row row) -> Display.number(row.get(Measure.ROBUST_WIDTH).value()))
            .headed("width", "the mean width" + interval);
    List<Field<Row>> columns = new ArrayList<>(List.of(StudyFields.DESIGN));
    if (rows.stream().allMatch(row -> row.rounds() == rows.get(0).rounds())) {
      columns.addAll(
          hasRegret
              ? List.of(StudyFields.REPLICATIONS, VARIANCE, EXCESS, REGRET, width)
              : List.of(StudyFields.REPLICATIONS, VARIANCE, BIAS, width));
    } else {
      boolean predicts = rows.stream().anyMatch(row -> !Double.isNaN(row.predictedRegret()));
      columns.addAll(List.of(StudyFields.ROUNDS, StudyFields.REPLICATIONS));
      columns.addAll(
          hasRegret
              ? List.of(REGRET, predicts ? StudyFields.PREDICTED : VARIANCE, EXCESS)
              : List.of(VARIANCE, BIAS));
    }
    columns.add(coverage(Measure.ROBUST_COVERAGE).headed("coverage", "the coverage" + interval));
    // The Normal interval does not hold for units that are drawn anew.
    if (!study.hasNewUnits()) {
      columns.add(
          coverage(Measure.NORMAL_COVERAGE)
              .headed("normal", "the coverage of the Normal interval"));
    }
    return columns;
  }

  private static Field<Row> coverage(Measure measure) {
    return Field.forPeople("", row -> Display.percent(row.get(measure).value(), 1));
  }

  private static String excess(Row row) {
    double ratio = row.get(Measure.NEYMAN_RATIO).value();
    return Math.abs(ratio) < 0.01 ? Numbers.percent(ratio, 2) : Display.percent(ratio, 1);
  }

  private static String variance(Row row) {
    return Display.estimate(EstimatorPart.variance(row))
        + (row.get(Measure.NORMALIZED_VARIANCE).isMissing() ? "*" : "");
  }
}
