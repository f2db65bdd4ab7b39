package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clipogd.Fit;
import org.clipogd.Measure;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.study.FairCoinAdvice;

/** A study for people: the few columns that matter most, sensibly rounded. */
public final class StudyTable {
  private static final String KEY =
      "Standard errors are in brackets. Excess is the variance above the Neyman design's. * marks"
          + " an empirical variance.";

  private record Column(String heading, Function<Row, String> cell) {}

  private static final Column DESIGN = new Column("design", Row::design);
  private static final Column ROUNDS = new Column("rounds", row -> Numbers.grouped(row.rounds()));
  private static final Column REPS =
      new Column(
          "reps",
          row -> Numbers.grouped(row.replications()) + (row.missedPrecision() ? " cap" : ""));
  private static final Column VARIANCE = new Column("T x variance", StudyTable::variance);
  private static final Column EXCESS = new Column("excess", StudyTable::excess);
  private static final Column REGRET =
      new Column("Neyman regret", row -> Display.estimate(row.get(Measure.NEYMAN_REGRET)));
  private static final Column PREDICTED =
      new Column("predicted", row -> Display.number(row.predictedRegret()));
  private static final Column BIAS =
      new Column("bias", row -> Display.estimate(row.get(Measure.BIAS)));
  private static final Column WIDTH =
      new Column("width", row -> Display.number(row.get(Measure.ROBUST_WIDTH).value()));
  private static final Column COVERS =
      new Column("covers", row -> Display.percent(row.get(Measure.ROBUST_COVERAGE).value(), 1));
  private static final Column NORMAL =
      new Column("normal", row -> Display.percent(row.get(Measure.NORMAL_COVERAGE).value(), 1));

  private StudyTable() {}

  static Summary of(StudyAnswer answer) {
    Result result = answer.parts().get(0).result();
    List<EstimatorRows> estimators = EstimatorRows.of(result);
    Summary summary = new Summary().paragraph("Population: ", answer.description().population());
    if (answer.parts().size() > 1) {
      addScenarios(answer, estimators.get(0), summary);
    } else {
      estimators.forEach(each -> add(each, answer, summary));
    }
    StopRow.addTo(summary, answer.stops());
    ReportRow.addTo(summary, answer.reports());
    if (answer.hasGroups()) {
      List<List<String>> groups = groups(result.rows());
      if (groups.size() > 1) {
        summary.gap().table(groups);
      } else {
        summary.gap().paragraph("The groups' regrets are given under --estimator ht.");
      }
    }
    FairCoinAdvice.adviseEstimator(result.rows())
        .ifPresent(advice -> summary.gap().paragraph(advice.text()));
    return summary
        .gap()
        .paragraph(key(answer.description()) + " --format json or csv gives every measure.")
        .paragraph(answer.run().sentence());
  }

  /** What the columns mean. */
  public static String key(StudyDescription study) {
    return KEY
        + " Covers, and any width, describe the "
        + Display.level(study.confidence())
        + " robust interval"
        + (study.hasNewUnits()
            ? "; the Normal one does not hold for units that are drawn anew."
            : "; normal is the Normal interval's coverage.");
  }

  private static void add(EstimatorRows part, StudyAnswer answer, Summary summary) {
    if (answer.namesEstimators()) {
      summary.gap().paragraph("Estimator " + part.estimator() + ". " + facts(part.longest()));
    } else {
      summary.paragraph(facts(part.longest()));
    }
    summary.gap().table(grid(part.rows(), answer.description()));
    if (part.hasRegret() && !part.fits().isEmpty()) {
      summary.gap().table(slopes(part.fits()));
    }
  }

  private static void addScenarios(StudyAnswer answer, EstimatorRows first, Summary summary) {
    long longest = first.longest().rounds();
    summary.paragraph(facts(first.longest()));
    for (StudyAnswer.Part part : answer.parts()) {
      List<Row> rows =
          part.result().rows().stream().filter(row -> row.rounds() == longest).toList();
      summary
          .gap()
          .paragraph("Scenario " + part.fields().scenario() + ", at the longest horizon:")
          .table(grid(rows, answer.description()));
    }
  }

  /** The exact quantities of a row's population, in a sentence. */
  public static String facts(Row row) {
    double step = row.suggestedStep();
    return "At T = "
        + Numbers.grouped(row.rounds())
        + ": effect "
        + Display.number(row.ate())
        + ", Neyman probability "
        + Display.number(row.neymanProbability())
        + (Double.isNaN(step) ? "" : ", suggested step " + Numbers.rounded(step, 3))
        + ".";
  }

  /** A header and a line for each of these rows of one estimator. */
  public static List<List<String>> grid(List<Row> rows, StudyDescription study) {
    EstimatorRows part = new EstimatorRows(rows.get(0).estimator(), rows, List.of());
    List<Column> columns = new ArrayList<>(columns(part));
    if (!study.hasNewUnits()) {
      columns.add(NORMAL);
    }
    return Stream.concat(
            Stream.of(columns.stream().map(Column::heading).toList()),
            part.rows().stream()
                .map(row -> columns.stream().map(column -> column.cell().apply(row)).toList()))
        .toList();
  }

  private static List<Column> columns(EstimatorRows part) {
    boolean scaling =
        part.rows().stream().anyMatch(row -> row.rounds() != part.rows().get(0).rounds());
    if (!part.hasRegret()) {
      return scaling
          ? List.of(DESIGN, ROUNDS, REPS, VARIANCE, BIAS, COVERS)
          : List.of(DESIGN, REPS, VARIANCE, BIAS, WIDTH, COVERS);
    }
    boolean predicts = part.rows().stream().anyMatch(row -> !Double.isNaN(row.predictedRegret()));
    return scaling
        ? List.of(DESIGN, ROUNDS, REPS, REGRET, predicts ? PREDICTED : VARIANCE, EXCESS, COVERS)
        : List.of(DESIGN, REPS, VARIANCE, EXCESS, REGRET, WIDTH, COVERS);
  }

  /** A header, and a line for each design and group at the longest horizon. */
  public static List<List<String>> groups(List<Row> rows) {
    long longest = rows.stream().mapToLong(Row::rounds).max().orElseThrow();
    List<List<String>> grid = new ArrayList<>();
    grid.add(
        List.of(
            "design", "group", "units of " + Numbers.grouped(longest), "Neyman regret under ht"));
    rows.stream()
        .filter(row -> row.rounds() == longest)
        .forEach(
            row ->
                row.groups()
                    .forEach(
                        group ->
                            grid.add(
                                List.of(
                                    row.design(),
                                    Text.quote(group.group()),
                                    Numbers.grouped(Math.round(group.units())),
                                    Display.estimate(group.neymanRegret())))));
    return grid;
  }

  /** A header and a line for each fit. */
  public static List<List<String>> slopes(List<Fit> fits) {
    List<List<String>> grid = new ArrayList<>();
    grid.add(List.of("design", "slope of log regret", "from T", "to T"));
    for (Fit fit : fits) {
      grid.add(
          List.of(
              fit.design(),
              Display.estimate(fit.slope()),
              Numbers.grouped(fit.fromRounds()),
              Numbers.grouped(fit.toRounds())));
    }
    return grid;
  }

  private static String excess(Row row) {
    double ratio = row.get(Measure.NEYMAN_RATIO).value();
    return Math.abs(ratio) < 0.01
        ? Numbers.rounded(100 * ratio, 2) + "%"
        : Display.percent(ratio, 1);
  }

  private static String variance(Row row) {
    return Display.estimate(EstimatorRows.variance(row))
        + (row.get(Measure.NORMALIZED_VARIANCE).isMissing() ? "*" : "");
  }
}
