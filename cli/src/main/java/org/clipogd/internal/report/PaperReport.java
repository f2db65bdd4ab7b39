package org.clipogd.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.clipogd.Measure;
import org.clipogd.Row;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.reducer.IntervalKind;

/** The report of {@code reproduce}. */
public final class PaperReport {
  /** Every file that it may write. */
  public static final List<String> FILES =
      Report.files(
          List.of(
              "variance",
              "variance-swapped",
              "step-sizes",
              "dbcd",
              "dbcd-exp3",
              "histogram",
              "coverage-normal",
              "coverage-robust"));

  private static final Figure.Axis ROUNDS = Figure.Axis.linear("Rounds T");
  private static final Figure.Axis NORMALIZED = Figure.Axis.linear("Normalized variance, T × Var");
  private static final List<String> INTERVAL_DESIGNS = List.of("bernoulli", Paper.CLIP_OGD);

  private final Report report;
  private final StudyAnswer answer;
  private final List<Row> plain;

  private PaperReport(StudyAnswer answer) {
    this.answer = answer;
    report = Report.of("Clip-OGD: the paper's numerical section", answer);
    plain = answer.parts().get(0).result().rows();
  }

  /**
   * Writes the report into a folder, and returns its page.
   *
   * @param answer the plain scenario, then the swapped one
   * @param estimates Clip-OGD's, at the longest horizon
   */
  public static Path write(StudyAnswer answer, double[] estimates, Path folder) {
    return new PaperReport(answer).report(estimates).write(folder);
  }

  private Report report(double[] estimates) {
    report.page.paragraph(
        "After Dai, Gradu and Harshaw, \"Clip-OGD: An Experimental Design for Adaptive Neyman"
            + " Allocation in Sequential Experiments\" (NeurIPS 2023), with "
            + Numbers.grouped(plain.get(0).replications())
            + " replications at each horizon.");
    report.page.heading("1. Variance against T");
    String etc =
        " The published ETC curve is etc:smoothing=1, which pulls the probability toward ½.";
    addVariance(
        "variance",
        "Normalized variance",
        "Bernoulli and Neyman are exact." + etc,
        Paper.MAIN,
        plain);
    addVariance(
        "variance-swapped",
        "Normalized variance, first 100 units swapped",
        "ETC explores on swapped units alone; Clip-OGD goes on learning after them." + etc,
        Paper.MAIN,
        answer.parts().get(1).result().rows());
    report.page.heading("2. Step sizes");
    addVariance(
        "step-sizes",
        "Clip-OGD at five step sizes",
        "Plain clip-ogd has step=1.",
        Stream.concat(Stream.of("bernoulli", "neyman"), Paper.STEPS.stream()).toList(),
        plain);
    report.page.heading("3. Other adaptive designs");
    addAlternatives("dbcd", "Variance, with DBCD", List.of("dbcd"));
    addAlternatives("dbcd-exp3", "Variance, with DBCD and EXP3", List.of("dbcd", "exp3"));
    report.page.heading("4. Normality");
    Row full = atFullHorizon(Paper.CLIP_OGD);
    report.add(
        new Figure(
            "histogram",
            "Clip-OGD's studentized estimate",
            "From "
                + Numbers.grouped(estimates.length)
                + " replications at T = "
                + Numbers.grouped(full.rounds())
                + ". The standard deviation is that of the estimates over replications.",
            Figure.Axis.linear("(effect − estimate) / standard deviation"),
            Figure.Axis.linear("Density"),
            Histogram.of(
                estimates, full.ate(), Paper.CLIP_OGD, report.palette.of(Paper.CLIP_OGD))));
    report.page.heading("5. Intervals");
    report.page.paragraph(
        Display.level(answer.description().confidence())
            + " intervals at T = "
            + Numbers.grouped(full.rounds())
            + ". Standard errors are in brackets.");
    report.page.table(intervalTable());
    report.addCoverage(kind -> "coverage-" + kind, "", ROUNDS, INTERVAL_DESIGNS, plain);
    return report.finish();
  }

  private void addVariance(
      String name, String title, String caption, List<String> designs, List<Row> rows) {
    List<Curve> curves =
        designs.stream()
            .map(design -> report.curve(design, rows, row -> row.get(Measure.NORMALIZED_VARIANCE)))
            .toList();
    report.add(new Figure(name, title, caption, ROUNDS, NORMALIZED, curves));
  }

  private void addAlternatives(String name, String title, List<String> alternatives) {
    List<Curve> curves = new ArrayList<>();
    for (String design : Paper.MAIN) {
      curves.add(
          report.curve(
              design, plain, Report.scaled(Measure.NORMALIZED_VARIANCE, rounds -> 1 / rounds)));
    }
    for (String design : alternatives) {
      curves.add(
          report.curve(
              design,
              plain,
              Report.scaled(Measure.EMPIRICAL_NORMALIZED_VARIANCE, rounds -> 1 / rounds)));
    }
    String caption =
        "Not multiplied by T. The curves of "
            + String.join(" and ", alternatives)
            + " are empirical variances."
            + (alternatives.contains("exp3")
                ? " Single replications dominate exp3, so read only its order of magnitude."
                : "");
    report.add(
        new Figure(name, title, caption, ROUNDS, Figure.Axis.logarithmic("Variance"), curves));
  }

  private List<List<String>> intervalTable() {
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("design", "interval", "width", "coverage (%)"));
    for (String design : INTERVAL_DESIGNS) {
      Row row = atFullHorizon(design);
      for (IntervalKind kind : IntervalKind.ALL) {
        table.add(
            List.of(
                design,
                kind.name().toLowerCase(Locale.ROOT),
                Display.estimate(row.get(kind.width)),
                Display.estimate(Report.scaled(kind.coverage, rounds -> 100).apply(row))));
      }
    }
    return table;
  }

  private Row atFullHorizon(String design) {
    return Collections.max(Report.rowsOf(design, plain), Comparator.comparingLong(Row::rounds));
  }
}
