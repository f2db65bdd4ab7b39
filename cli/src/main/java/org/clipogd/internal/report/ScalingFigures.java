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
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.figure.Curve;
import org.clipogd.internal.figure.Figure;

/** The figures of {@code scale}. Each estimator has a part of its own. */
public final class ScalingFigures {
  private static final String VARIANCE = "variance";
  private static final String GROUPS = "group-regret";
  private static final List<String> FIGURES =
      List.of("regret", "regret-over-root-t", "neyman-ratio", "coverage-normal", "coverage-robust");

  private static final Figure.Axis ROUNDS = Figure.Axis.logarithmic("Rounds T");

  private static final List<Curve.Style> STYLES =
      List.of(Curve.Style.MEASURED, Curve.Style.DASHED, Curve.Style.DOTTED);
  private static final String PREDICTED = "A dotted line is the large-T prediction for clip-ogd.";

  /**
   * Among more designs than this, the lines of fits and predictions would hide the measured ones.
   */
  private static final int MOST_WITH_GUIDES = 16;

  private final FigureSet figures;
  private final EstimatorPart part;
  private final List<Row> rows;
  private final List<String> designs;

  /** How this part's files end, and how its titles do. */
  private final String suffix;

  private final String under;

  private ScalingFigures(FigureSet figures, EstimatorPart part) {
    this.figures = figures;
    this.part = part;
    this.rows = part.rows();
    this.designs = FigureSet.designs(rows);
    this.suffix = part.suffix();
    this.under = part.under();
  }

  /** The names of all that it may draw for these estimators and reports, with groups or none. */
  public static List<String> names(
      List<String> estimators, boolean hasGroups, List<String> reports) {
    return Stream.of(
            Stream.of(VARIANCE).filter(name -> EstimatorPart.areNamed(estimators)),
            Stream.of(GROUPS).filter(name -> hasGroups),
            EstimatorPart.stems(estimators, FIGURES),
            EstimatorPart.stems(estimators, ReportFigures.stems(reports)))
        .flatMap(Function.identity())
        .toList();
  }

  public static List<Figure> of(StudyDescription study, Result result) {
    FigureSet figures = new FigureSet(study, result.rows());
    List<EstimatorPart> parts = EstimatorPart.of(result);
    if (!parts.get(0).under().isEmpty()) {
      addVariances(figures, parts);
    }
    for (EstimatorPart part : parts) {
      new ScalingFigures(figures, part).add(!study.sweep().hasPanels());
      ReportFigures.addHorizons(figures, part);
    }
    return figures.finish(StudyReport.stops(result.rows()));
  }

  /** Regrets under two estimators have different yardsticks, so only the variance compares them. */
  private static void addVariances(FigureSet figures, List<EstimatorPart> parts) {
    List<Curve> curves = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      EstimatorPart part = parts.get(i);
      for (String design : FigureSet.designs(part.rows())) {
        curves.add(
            FigureSet.againstRounds(
                figures.palette.of(design).label() + ", " + part.estimator(),
                figures.palette.of(design),
                STYLES.get(i % STYLES.size()),
                FigureSet.rowsOf(design, part.rows()),
                Row::variance));
      }
    }
    boolean isEmpirical =
        parts.stream()
            .flatMap(part -> part.rows().stream())
            .anyMatch(row -> row.get(Measure.NORMALIZED_VARIANCE).isMissing());
    figures.add(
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

  /** Panels share one legend, which then cannot hold the slopes. */
  private void add(boolean namesSlopes) {
    if (part.hasRegret()) {
      addRegrets(namesSlopes);
    }
    figures.addCoverage(kind -> "coverage-" + kind + suffix, under, ROUNDS, designs, rows);
  }

  private void addRegrets(boolean namesSlopes) {
    List<Curve> regret = regretCurves(rounds -> 1, design -> namesSlopes ? slope(design) : "");
    if (designs.size() <= MOST_WITH_GUIDES) {
      part.fits().forEach(fit -> regret.add(fitted(fit)));
    }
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

    addSigned(
        new Figure(
                "regret-over-root-t" + suffix,
                "Neyman regret over √T" + under,
                "Regret that grows as √T is a level line here.",
                ROUNDS,
                Figure.Axis.logarithmic("Neyman regret / √T"),
                regretCurves(rounds -> 1 / Math.sqrt(rounds), design -> ""))
            .saying(curve -> curve.style() == Curve.Style.DOTTED, PREDICTED));
    addRatio();
    if (!rows.get(0).groups().isEmpty()) {
      addGroups();
    }
  }

  private void addSigned(Figure figure) {
    figures.add(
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
        Curve.Pen own = figures.palette.of(design);
        Curve.Pen pen = new Curve.Pen(own.rgb(), group, own.label(), own.scale());
        curves.add(
            FigureSet.againstRounds(
                own.label() + ", " + groups.get(group).group(),
                pen,
                group == groups.size() - 1 ? Curve.Style.DASHED : Curve.Style.MEASURED,
                FigureSet.rowsOf(design, rows),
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
  }

  private String slope(String design) {
    return part.fits().stream()
        .filter(fit -> fit.design().equals(design) && !fit.slope().isMissing())
        .map(fit -> String.format(Locale.ROOT, ", slope %.2f", fit.slope().value()))
        .findAny()
        .orElse("");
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
                .map(design -> figures.curve(design, rows, row -> row.get(Measure.NEYMAN_RATIO)))
                .toList()));
  }

  private List<Curve> regretCurves(DoubleUnaryOperator factor, UnaryOperator<String> remark) {
    List<Curve> curves = new ArrayList<>();
    for (String design : designs) {
      curves.add(
          FigureSet.againstRounds(
              figures.palette.of(design).label() + remark.apply(design),
              figures.palette.of(design),
              Curve.Style.MEASURED,
              FigureSet.rowsOf(design, rows),
              FigureSet.scaled(Measure.NEYMAN_REGRET, factor)));
      curves.add(
          FigureSet.againstRounds(
              "predicted",
              figures.palette.of(design),
              Curve.Style.DOTTED,
              FigureSet.rowsOf(design, rows),
              row ->
                  new Estimate(
                      row.predictedRegret() * factor.applyAsDouble((double) row.rounds()),
                      Double.NaN)));
    }
    curves.removeIf(
        curve -> curve.style() == Curve.Style.DOTTED && designs.size() > MOST_WITH_GUIDES);
    return curves;
  }

  /** A least-squares line passes through the mean of its points. */
  private Curve fitted(Fit fit) {
    List<Row> used =
        FigureSet.rowsOf(fit.design(), rows).stream()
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
    return FigureSet.againstRounds(
        "",
        figures.palette.of(fit.design()),
        Curve.Style.DASHED,
        used,
        row ->
            new Estimate(
                Math.exp(intercept + slope * Math.log((double) row.rounds())), Double.NaN));
  }
}
