package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Fit;
import org.clipogd.GroupRegret;
import org.clipogd.Measure;
import org.clipogd.Row;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.output.EstimatorRows;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.output.StudyTable;

/** The report of {@code scale}. Each estimator has a part of its own. */
public final class ScalingReport {
  private static final String VARIANCE = "variance";
  private static final String GROUPS = "group-regret";
  private static final List<String> FIGURES =
      List.of("regret", "regret-over-root-t", "neyman-ratio", "coverage-normal", "coverage-robust");

  private static final Figure.Axis ROUNDS = Figure.Axis.logarithmic("Rounds T");

  private static final List<Curve.Style> STYLES =
      List.of(Curve.Style.MEASURED, Curve.Style.DASHED, Curve.Style.DOTTED);
  private static final String PREDICTED = "A dotted line is the large-T prediction for clip-ogd.";
  private static final int MOST_TABLE_ROWS = 2000;

  private final Report report;
  private final EstimatorRows part;
  private final List<Row> rows;
  private final List<String> designs;

  /** How this part's files end, and how its titles do. */
  private final String suffix;

  private final String under;

  private ScalingReport(Report report, Part part) {
    this.report = report;
    this.part = part.own();
    this.rows = part.rows();
    this.designs = Report.designs(rows);
    this.suffix = part.suffix();
    this.under = part.under();
  }

  /**
   * Every file that it may write for these estimators and reports, and a population with groups or
   * none.
   */
  public static List<String> files(
      List<String> estimators, boolean hasGroups, List<String> reports) {
    Stream<String> figures =
        Stream.concat(
            Part.stems(estimators, FIGURES), Part.stems(estimators, ReportFigures.stems(reports)));
    boolean named = !estimators.equals(List.of(EstimatorSpec.DEFAULT.text()));
    return Report.files(
        Stream.of(
                Stream.of(VARIANCE).filter(name -> named),
                Stream.of(GROUPS).filter(name -> hasGroups),
                figures)
            .flatMap(Function.identity())
            .toList());
  }

  /** That of a study. */
  public static Report of(StudyAnswer answer) {
    Report report = Report.of("Regret scaling study", answer);
    List<Part> parts = Part.of(answer);
    if (answer.namesEstimators()) {
      addVariances(report, parts.stream().map(Part::own).toList());
    }
    for (Part part : parts) {
      new ScalingReport(report, part).add();
      if (!answer.reports().isEmpty()) {
        report.page.heading("Reports" + part.under());
        ReportFigures.addHorizons(report, part);
      }
    }
    return report.finish();
  }

  /** Regrets under two estimators have different yardsticks, so only the variance compares them. */
  private static void addVariances(Report report, List<EstimatorRows> parts) {
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      EstimatorRows part = parts.get(i);
      for (String design : Report.designs(part.rows())) {
        curves.add(
            Curve.of(
                part.estimator() + ", " + design,
                report.palette.of(design),
                STYLES.get(i % STYLES.size()),
                Report.rowsOf(design, part.rows()),
                EstimatorRows::variance));
      }
    }
    boolean isEmpirical =
        parts.stream()
            .flatMap(part -> part.rows().stream())
            .anyMatch(row -> row.get(Measure.NORMALIZED_VARIANCE).isMissing());
    report.page.heading("Variance");
    report.add(
        new Figure(
            VARIANCE,
            "Variance of the estimate",
            (parts.size() > 1
                    ? "A colour for each design, and a style of line for each estimator."
                    : "Lower is better.")
                + (isEmpirical
                    ? " Where a row has no variance from costs, this is its empirical one."
                    : ""),
            ROUNDS,
            Figure.Axis.logarithmic("T × variance"),
            curves));
  }

  private void add() {
    if (part.hasRegret()) {
      addRegrets();
    }
    report.page.heading("Intervals" + under);
    report.addCoverage(kind -> "coverage-" + kind + suffix, under, ROUNDS, designs, rows);
    if (rows.size() <= MOST_TABLE_ROWS) {
      report.page.heading("Rows" + under);
      report.page.table(StudyTable.grid(rows, report.description()));
      report.page.paragraph(StudyTable.key(report.description()));
    }
  }

  private void addRegrets() {
    report.page.heading("Regret" + under);
    if (!under.isEmpty()) {
      report.page.paragraph(StudyTable.facts(part.longest()));
    }
    List<Curve> regret = regretCurves(rounds -> 1, this::withSlope);
    part.fits().forEach(fit -> regret.add(fitted(fit)));
    addSigned(
        new Figure(
                "regret" + suffix,
                "Neyman regret" + under,
                "T² times the variance above that of the best fixed design.",
                ROUNDS,
                Figure.Axis.logarithmic("Neyman regret"),
                regret)
            .saying(
                curve -> curve.style() == Curve.Style.DASHED,
                "A dashed line is the fit over the longer half of the horizons.")
            .saying(curve -> curve.style() == Curve.Style.DOTTED, PREDICTED));
    if (!part.fits().isEmpty()) {
      report.page.table(StudyTable.slopes(part.fits()));
    }
    addSigned(
        new Figure(
                "regret-over-root-t" + suffix,
                "Neyman regret over √T" + under,
                "Regret that grows as √T is a level line here.",
                ROUNDS,
                Figure.Axis.logarithmic("Neyman regret / √T"),
                regretCurves(rounds -> 1 / Math.sqrt(rounds), design -> design))
            .saying(curve -> curve.style() == Curve.Style.DOTTED, PREDICTED));
    addRatio();
    if (!rows.get(0).groups().isEmpty()) {
      addGroups();
    }
  }

  private void addSigned(Figure figure) {
    report.add(
        figure.saying(
            curve -> curve.shown().stream().anyMatch(point -> point.y().value() < 0),
            "A design that beats every fixed one is below 0."));
  }

  private void addGroups() {
    List<Curve> curves = new ArrayList<>();
    List<GroupRegret> groups = rows.get(0).groups();
    for (String design : designs) {
      for (int index = 0; index < groups.size(); index++) {
        int group = index;
        Curve.Pen pen = new Curve.Pen(report.palette.of(design).rgb(), group);
        curves.add(
            Curve.of(
                design + ", " + groups.get(group).group(),
                pen,
                group == groups.size() - 1 ? Curve.Style.DASHED : Curve.Style.MEASURED,
                Report.rowsOf(design, rows),
                row -> row.groups().get(group).neymanRegret()));
      }
    }
    addSigned(
        new Figure(
            GROUPS,
            "Neyman regret in each group" + under,
            "Each group against its own best fixed probability. A colour for each design, a marker"
                + " for each group, and a dashed line for everyone.",
            ROUNDS,
            Figure.Axis.logarithmic("Neyman regret"),
            curves));
    report.page.table(StudyTable.groups(rows));
  }

  private String withSlope(String design) {
    return part.fits().stream()
        .filter(fit -> fit.design().equals(design) && !fit.slope().isMissing())
        .map(fit -> String.format(Locale.ROOT, "%s, slope %.2f", design, fit.slope().value()))
        .findAny()
        .orElse(design);
  }

  private void addRatio() {
    addSigned(
        new Figure(
            "neyman-ratio" + suffix,
            "Neyman ratio" + under,
            "The variance above that of the best fixed design, as a share of the latter.",
            ROUNDS,
            Figure.Axis.logarithmic("Neyman ratio"),
            designs.stream()
                .map(design -> report.curve(design, rows, row -> row.get(Measure.NEYMAN_RATIO)))
                .toList()));
  }

  private List<Curve> regretCurves(DoubleUnaryOperator factor, UnaryOperator<String> label) {
    List<Curve> curves = new ArrayList<>();
    for (String design : designs) {
      curves.add(
          Curve.of(
              label.apply(design),
              report.palette.of(design),
              Curve.Style.MEASURED,
              Report.rowsOf(design, rows),
              Report.scaled(Measure.NEYMAN_REGRET, factor)));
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
        "",
        report.palette.of(fit.design()),
        Curve.Style.DASHED,
        used,
        row ->
            new Estimate(
                Math.exp(intercept + slope * Math.log((double) row.rounds())), Double.NaN));
  }
}
