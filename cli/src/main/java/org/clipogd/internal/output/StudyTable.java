package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.clipogd.Estimate;
import org.clipogd.Fit;
import org.clipogd.Measure;
import org.clipogd.Row;
import org.clipogd.internal.input.Numbers;

/** A study for people: the few columns that matter most, sensibly rounded. */
public final class StudyTable {
  /** What the columns mean. */
  public static final String KEY =
      "Standard errors are in brackets. Excess is the variance above the Neyman design's. * marks"
          + " an empirical variance.";

  private StudyTable() {}

  static String of(StudyAnswer answer) {
    List<Row> rows = answer.parts().get(0).result().rows();
    Row longest = Collections.max(rows, Comparator.comparingLong(Row::rounds));
    StringBuilder text =
        new StringBuilder(Grid.wrap("Population: ", answer.subject().population()));
    text.append(Grid.wrap(facts(longest)));
    if (answer.parts().size() == 1) {
      text.append('\n').append(Grid.align(grid(rows)));
    } else {
      for (StudyAnswer.Part part : answer.parts()) {
        text.append("\nScenario ")
            .append(part.fields().scenario())
            .append(", at the longest horizon:\n");
        text.append(
            Grid.align(
                grid(
                    part.result().rows().stream()
                        .filter(row -> row.rounds() == longest.rounds())
                        .toList())));
      }
    }
    if (!answer.fits().isEmpty()) {
      text.append('\n').append(Grid.align(slopes(answer.fits())));
    }
    String level = Shown.level(answer.subject().confidence());
    return text.append('\n')
        .append(
            Grid.wrap(
                KEY
                    + " Width and covers describe the "
                    + level
                    + " Normal interval; robust is the robust"
                    + " interval's coverage. --format json or csv gives every measure."))
        .append(Grid.wrap(answer.runSummary()))
        .toString();
  }

  /** The exact quantities of a row's population, in a sentence. */
  public static String facts(Row row) {
    double step = row.suggestedStep();
    return "At T = "
        + Numbers.grouped(row.rounds())
        + ": effect "
        + Shown.number(row.ate())
        + ", Neyman probability "
        + Shown.number(row.neymanProbability())
        + (Double.isNaN(step) ? "" : ", suggested step " + Numbers.rounded(step, 3))
        + ".";
  }

  /** A header and a line for each row. */
  public static List<List<String>> grid(List<Row> rows) {
    boolean scaling = rows.stream().anyMatch(row -> row.rounds() != rows.get(0).rounds());
    List<List<String>> grid = new ArrayList<>();
    grid.add(
        scaling
            ? List.of(
                "design",
                "rounds",
                "reps",
                "Neyman regret",
                "predicted",
                "excess",
                "covers",
                "robust")
            : List.of(
                "design",
                "reps",
                "T x variance",
                "excess",
                "Neyman regret",
                "width",
                "covers",
                "robust"));
    for (Row row : rows) {
      String replications =
          Numbers.grouped(row.replications()) + (row.missedPrecision() ? " cap" : "");
      String regret = Shown.estimate(row.get(Measure.NEYMAN_REGRET));
      double ratio = row.get(Measure.NEYMAN_RATIO).value();
      String excess =
          Math.abs(ratio) < 0.01 ? Numbers.rounded(100 * ratio, 2) + "%" : Shown.percent(ratio, 1);
      String covers = Shown.percent(row.get(Measure.NORMAL_COVERAGE).value(), 1);
      String robust = Shown.percent(row.get(Measure.ROBUST_COVERAGE).value(), 1);
      grid.add(
          scaling
              ? List.of(
                  row.design(),
                  Numbers.grouped(row.rounds()),
                  replications,
                  regret,
                  Shown.number(row.predictedRegret()),
                  excess,
                  covers,
                  robust)
              : List.of(
                  row.design(),
                  replications,
                  variance(row),
                  excess,
                  regret,
                  Shown.number(row.get(Measure.NORMAL_WIDTH).value()),
                  covers,
                  robust));
    }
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
              Shown.estimate(fit.slope()),
              Numbers.grouped(fit.fromRounds()),
              Numbers.grouped(fit.toRounds())));
    }
    return grid;
  }

  private static String variance(Row row) {
    Estimate precise = row.get(Measure.NORMALIZED_VARIANCE);
    return precise.isMissing()
        ? Shown.estimate(row.get(Measure.EMPIRICAL_NORMALIZED_VARIANCE)) + "*"
        : Shown.estimate(precise);
  }
}
