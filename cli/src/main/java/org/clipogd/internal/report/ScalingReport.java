package org.clipogd.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.clipogd.Estimate;
import org.clipogd.Fit;
import org.clipogd.Measure;
import org.clipogd.Row;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.output.StudyTable;

/** The report of {@code scale}. */
public final class ScalingReport {
  /** Every file that it may write. */
  public static final List<String> FILES =
      Report.files(
          List.of(
              "regret",
              "regret-over-root-t",
              "neyman-ratio",
              "coverage-normal",
              "coverage-robust"));

  private static final Figure.Axis ROUNDS = Figure.Axis.logarithmic("Rounds T");
  private static final String POSITIVE_ONLY =
      " Values that are missing or not positive are left out.";
  private static final int MOST_TABLE_ROWS = 2000;

  private final Report report;
  private final List<Row> rows;
  private final List<Fit> fits;
  private final List<String> designs;

  private ScalingReport(StudyAnswer answer, Path folder) {
    report = new Report("Regret scaling study", answer, folder);
    rows = answer.parts().get(0).result().rows();
    fits = answer.fits();
    designs = Report.designs(rows);
  }

  /** Writes the report into a folder, and returns its page. */
  public static Path write(StudyAnswer answer, Path folder) {
    return new ScalingReport(answer, folder).write();
  }

  private Path write() {
    report.page.heading("Regret");
    List<Curve> regret = regretCurves(rounds -> 1);
    fits.forEach(fit -> regret.add(fitted(fit)));
    report.add(
        new Figure(
            "regret",
            "Neyman regret",
            "Dashed lines are the fits over the longer half of the horizons; dotted ones are the"
                + " large-T prediction for clip-ogd."
                + POSITIVE_ONLY
                + Figure.BANDS,
            ROUNDS,
            Figure.Axis.logarithmic("Neyman regret"),
            regret));
    if (!fits.isEmpty()) {
      report.page.table(StudyTable.slopes(fits));
    }
    report.add(
        new Figure(
            "regret-over-root-t",
            "Neyman regret over √T",
            "Regret that grows as √T is a level line here." + POSITIVE_ONLY + Figure.BANDS,
            ROUNDS,
            Figure.Axis.logarithmic("Neyman regret / √T"),
            regretCurves(rounds -> 1 / Math.sqrt(rounds))));
    addRatio();
    report.page.heading("Intervals");
    report.addCoverage("coverage", ROUNDS, designs, rows);
    if (rows.size() <= MOST_TABLE_ROWS) {
      report.page.heading("Rows");
      report.page.table(StudyTable.grid(rows));
      report.page.paragraph(StudyTable.KEY + " Covers and robust are the two intervals' coverage.");
    }
    return report.finish();
  }

  /**
   * A design that beats every fixed one has no place on a logarithmic axis, and must show
   * somewhere.
   */
  private void addRatio() {
    boolean positive = rows.stream().noneMatch(row -> row.get(Measure.NEYMAN_RATIO).value() <= 0);
    report.add(
        new Figure(
            "neyman-ratio",
            "Neyman ratio",
            "The variance above that of the best fixed design, as a share of the latter."
                + Figure.BANDS,
            ROUNDS,
            new Figure.Axis("Neyman ratio", positive),
            designs.stream()
                .map(design -> report.curve(design, rows, row -> row.get(Measure.NEYMAN_RATIO)))
                .toList()));
  }

  private List<Curve> regretCurves(DoubleUnaryOperator factor) {
    List<Curve> curves = new ArrayList<>();
    for (String design : designs) {
      curves.add(report.curve(design, rows, Report.scaled(Measure.NEYMAN_REGRET, factor)));
      curves.add(
          Curve.of(
              design + ", predicted",
              report.palette.of(design),
              Curve.Style.DOTTED,
              Report.rowsOf(design, rows),
              row ->
                  new Estimate(
                      row.predictedRegret() * factor.applyAsDouble((double) row.rounds()),
                      Double.NaN)));
    }
    return curves;
  }

  /** A least-squares line passes through the mean of its points. */
  private Curve fitted(Fit fit) {
    List<Row> used =
        Report.rowsOf(fit.design(), rows).stream()
            .filter(row -> row.rounds() >= fit.fromRounds())
            .toList();
    double slope = fit.slope().value();
    double intercept =
        used.stream()
            .mapToDouble(
                row ->
                    Math.log(row.get(Measure.NEYMAN_REGRET).value())
                        - slope * Math.log((double) row.rounds()))
            .average()
            .orElseThrow();
    return Curve.of(
        String.format(Locale.ROOT, "fit, slope %.3f", slope),
        report.palette.of(fit.design()),
        Curve.Style.DASHED,
        used,
        row ->
            new Estimate(
                Math.exp(intercept + slope * Math.log((double) row.rounds())), Double.NaN));
  }
}
