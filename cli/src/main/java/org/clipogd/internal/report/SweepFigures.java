package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Best;
import org.clipogd.Estimate;
import org.clipogd.GridPoint;
import org.clipogd.PlanResult;
import org.clipogd.PlanRow;
import org.clipogd.Reported;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.figure.Curve;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.input.Axis;
import org.clipogd.internal.output.Field;

/** Draws results against the first swept parameter, with a panel for each value of the others. */
public final class SweepFigures<R extends GridPoint> {
  private static final String STEM = "sweep-";
  private static final String REGRET = "neyman_regret";
  private static final String STEP = "design_step";

  /** A figure of a field. One that the rows lack is left out. */
  private record Subject(String stem, String field, String title, Figure.Axis y) {}

  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject("regret", REGRET, "Neyman regret", Figure.Axis.logarithmic("Neyman regret")),
          new Subject(
              "variance",
              "variance",
              "Variance of the estimate",
              Figure.Axis.logarithmic("T × variance")),
          new Subject("bias", "bias", "Bias", Figure.Axis.linear("Bias")),
          new Subject(
              "coverage",
              "robust_coverage",
              "Coverage of the robust interval",
              Figure.Axis.linear("Coverage")),
          new Subject(
              "power", "robust_power", "Power of the robust interval", Figure.Axis.linear("Power")),
          // Only a plan's rounds are a result, and so have a standard error.
          new Subject(
              "sample-size",
              "rounds_se",
              "Sample size",
              Figure.Axis.logarithmic("Units in both arms")),
          new Subject(
              "detectable-effect",
              "detectable_effect",
              "Detectable effect",
              Figure.Axis.linear("Effect")),
          new Subject(
              "type-one-error",
              "false_positive_rate",
              "Type I error",
              Figure.Axis.linear("Type I error")),
          new Subject(
              "rejections",
              "rejection_rate",
              "Rejection rate",
              Figure.Axis.linear("Share of the runs that reject")),
          new Subject(
              "expected-size",
              "expected_rounds",
              "Expected sample size",
              Figure.Axis.linear("Units in both arms")));

  private final StudyDescription study;
  private final SweepColumns sweep;

  /** The field of the parameter along the horizontal axis. */
  private final String along;

  private final Figure.Axis x;
  private final Map<String, List<R>> panels;
  private final Function<R, String> series;
  private final Palette palette;

  /** Takes what gives each row's horizon, or 0 if the rows have just one or each its own. */
  private SweepFigures(
      StudyDescription study, String along, List<R> rows, ToLongFunction<R> horizon) {
    this.study = study;
    this.sweep = study.sweep();
    this.along = along;
    double[] values =
        rows.stream().mapToDouble(this::x).filter(Double::isFinite).distinct().sorted().toArray();
    x = new Figure.Axis(sweep.heading(along), isLogSpaced(values));
    panels = panels(rows);
    boolean namesEstimators = rows.stream().map(sweep::estimator).distinct().count() > 1;
    series =
        row -> {
          // A word, such as step=theory, has no place on the axis, so its row is a level of its
          // own.
          String design =
              Double.isNaN(x(row)) && row.parameters().containsKey(along)
                  ? row.design()
                  : sweep.design(row);
          String spec = namesEstimators ? Palette.under(design, sweep.estimator(row)) : design;
          return horizon.applyAsLong(row) == 0
              ? spec
              : spec + (spec.contains(":") ? "," : ":") + "T=" + horizon.applyAsLong(row);
        };
    palette = new Palette(rows.stream().map(series).distinct().toList());
  }

  /** Adds to some figures' names those that a sweep with these reports may draw. */
  public static List<String> withNames(
      StudyDescription study, List<String> reports, List<String> others) {
    Stream<String> own =
        Stream.of(
                SUBJECTS.stream().map(Subject::stem),
                ReportFigures.stems(reports).stream(),
                Stream.of("best"))
            .flatMap(Function.identity())
            .map(stem -> STEM + stem);
    return study.sweep().varied().isEmpty() ? others : Stream.concat(others.stream(), own).toList();
  }

  /** Adds the figures of a study's sweep, if it has one, to its others. */
  static List<Figure> ofStudy(
      StudyDescription study, Result result, List<Field<Row>> fields, List<Figure> others) {
    List<Row> rows = result.rows();
    boolean hasHorizons = rows.stream().map(Row::rounds).distinct().count() > 1;
    List<Field<Row>> all =
        Stream.concat(fields.stream(), Stream.of(Field.estimate("variance", Row::variance)))
            .toList();
    return along(study, rows)
        .map(
            field ->
                new SweepFigures<Row>(study, field, rows, row -> hasHorizons ? row.rounds() : 0))
        .map(figures -> figures.before(others, figures.draw(all, Row::reports, result.best())))
        .orElse(others);
  }

  /** Adds those of a plan's sweep likewise. */
  static List<Figure> ofPlan(
      StudyDescription plan, PlanResult result, List<Field<PlanRow>> fields, List<Figure> others) {
    return along(plan, result.rows())
        .map(field -> new SweepFigures<PlanRow>(plan, field, result.rows(), row -> 0))
        .map(
            figures ->
                figures.before(others, figures.draw(fields, PlanRow::reports, result.best())))
        .orElse(others);
  }

  /** The first varied parameter that takes several numbers. */
  private static Optional<String> along(StudyDescription study, List<? extends GridPoint> rows) {
    return study.sweep().varied().stream()
        .filter(
            field ->
                rows.stream()
                        .mapToDouble(row -> Axis.number(row.parameters().get(field)))
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                    > 1)
        .findFirst();
  }

  /**
   * The packages draw the first figure unasked, and for their lists of values that has always been
   * another.
   */
  private List<Figure> before(List<Figure> others, List<Figure> own) {
    return (sweep.hasSweepOption() ? Stream.of(own, others) : Stream.of(others, own))
        .flatMap(List::stream)
        .toList();
  }

  private double x(GridPoint row) {
    return Axis.number(row.parameters().get(along));
  }

  /**
   * Whether rising values span a decade, with their middle nearer to the ends' geometric mean than
   * to their average.
   */
  private static boolean isLogSpaced(double[] values) {
    double least = values[0];
    double greatest = values[values.length - 1];
    double middle = Math.sqrt(values[values.length / 2] * values[(values.length - 1) / 2]);
    return least > 0
        && greatest >= 10 * least
        && middle < (Math.sqrt(least * greatest) + (least + greatest) / 2) / 2;
  }

  /**
   * The rows by their panels' titles. A row that lacks a parameter is in the panel of each of its
   * values.
   */
  private Map<String, List<R>> panels(List<R> rows) {
    boolean namesPopulations = sweep.hasSeveralPopulations();
    Function<R, List<String>> settings =
        row ->
            Stream.concat(
                    Stream.of(sweep.populationOf(row)).filter(name -> namesPopulations),
                    sweep.settings(row, field -> !field.equals(along)).stream())
                .toList();
    Map<List<String>, List<R>> bySettings =
        rows.stream()
            .collect(Collectors.groupingBy(settings, LinkedHashMap::new, Collectors.toList()));
    int most = bySettings.keySet().stream().mapToInt(List::size).max().orElseThrow();
    List<List<String>> partial =
        bySettings.keySet().stream().filter(key -> key.size() < most).toList();
    Map<String, List<R>> byTitle = new LinkedHashMap<>();
    bySettings.forEach(
        (key, own) -> {
          if (key.size() == most
              || bySettings.keySet().stream()
                  .noneMatch(other -> other.size() > key.size() && other.containsAll(key))) {
            Stream<R> shared =
                partial.stream()
                    .filter(other -> other.size() < key.size() && key.containsAll(other))
                    .map(bySettings::get)
                    .flatMap(List::stream);
            byTitle.put(String.join(", ", key), Stream.concat(shared, own.stream()).toList());
          }
        });
    return byTitle;
  }

  private List<Figure> draw(
      List<Field<R>> fields, Function<R, List<Reported>> reports, List<Best> best) {
    FigureSet figures = new FigureSet(study, List.of());
    List<Subject> subjects = new ArrayList<>(SUBJECTS);
    best.stream()
        .map(Best::field)
        .findFirst()
        .filter(
            field ->
                !field.matches("rounds|.*normalized_variance")
                    && SUBJECTS.stream().noneMatch(subject -> subject.field.equals(field)))
        .ifPresent(
            field -> subjects.add(new Subject("best", field, field, Figure.Axis.linear(field))));
    for (Subject subject : subjects) {
      fields.stream()
          .filter(field -> field.names().contains(subject.field))
          .findFirst()
          .ifPresent(field -> add(figures, subject, field::read));
    }
    List<String> names =
        panels.values().stream()
            .flatMap(List::stream)
            .flatMap(row -> reports.apply(row).stream())
            .map(Reported::name)
            .distinct()
            .toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      add(
          figures,
          new Subject(ReportFigures.stems(names).get(i), "", name, Figure.Axis.linear(name)),
          row ->
              reports.apply(row).stream()
                  .filter(report -> report.name().equals(name) && report.round() == report.rounds())
                  .map(Reported::mean)
                  .findFirst()
                  .orElse(Estimate.MISSING));
    }
    return figures.finish(List.of());
  }

  private void add(FigureSet figures, Subject subject, Function<R, Estimate> value) {
    if (panels.values().stream().flatMap(List::stream).map(value).allMatch(Estimate::isMissing)) {
      return;
    }
    panels.forEach(
        (title, rows) -> {
          List<Curve> curves = new ArrayList<>();
          DoubleSummaryStatistics range =
              rows.stream().mapToDouble(this::x).filter(Double::isFinite).summaryStatistics();
          rows.stream()
              .collect(Collectors.groupingBy(series, LinkedHashMap::new, Collectors.toList()))
              .forEach(
                  (key, own) -> {
                    Curve.Pen pen = palette.of(key);
                    curves.add(curve(pen.label(), pen, Curve.Style.MEASURED, own, value, range));
                    if (subject.field.equals(REGRET)) {
                      curves.add(
                          curve(
                              "predicted",
                              pen,
                              Curve.Style.DOTTED,
                              own,
                              row -> new Estimate(((Row) row).predictedRegret(), Double.NaN),
                              range));
                    }
                  });
          if (subject.field.equals(REGRET) && along.equals(STEP)) {
            suggestedStep(rows, curves).ifPresent(curves::add);
          }
          figures.add(
              new Figure(
                      STEM + subject.stem,
                      subject.title + " against " + x.label(),
                      "",
                      x,
                      subject.y,
                      curves)
                  .in(new Figure.Panel(title, ""))
                  .saying(
                      curve -> curve.style() == Curve.Style.SOLID,
                      "A level line is a row that has no value of " + x.label() + ".")
                  .saying(
                      curve -> curve.style() == Curve.Style.DOTTED,
                      "A dotted line is the large-T prediction for clip-ogd.")
                  .saying(
                      curve -> curve.style() == Curve.Style.DASHED,
                      "The dashed line is the step that it suggests at the longest horizon."));
        });
  }

  /** Draws some rows of one series. One that has no place on the axis is a level across it. */
  private Curve curve(
      String label,
      Curve.Pen pen,
      Curve.Style style,
      List<R> rows,
      Function<R, Estimate> value,
      DoubleSummaryStatistics range) {
    if (Double.isNaN(x(rows.get(0)))) {
      double level = range.getCount() > 0 ? value.apply(rows.get(0)).value() : Double.NaN;
      return new Curve(
          label,
          pen,
          style == Curve.Style.MEASURED ? Curve.Style.SOLID : style,
          List.of(
              Curve.Point.exact(range.getMin(), level), Curve.Point.exact(range.getMax(), level)));
    }
    return new Curve(
        label,
        pen,
        style,
        Curve.thinned(
            rows.stream()
                .map(row -> new Curve.Point(x(row), value.apply(row)))
                .sorted(Comparator.comparingDouble(Curve.Point::x))
                .toList()));
  }

  /** An upright line through the curves, at the step that the prediction favours. */
  private Optional<Curve> suggestedStep(List<R> rows, List<Curve> curves) {
    DoubleSummaryStatistics heights =
        curves.stream()
            .flatMap(curve -> curve.shown().stream())
            .mapToDouble(point -> point.y().value())
            .summaryStatistics();
    return rows.stream()
        .map(Row.class::cast)
        .filter(
            row ->
                Double.isFinite(row.predictedRegret())
                    && Double.isFinite(row.suggestedStep() * x(row)))
        .max(Comparator.comparingLong(Row::rounds))
        .map(Row::suggestedStep)
        .map(
            step ->
                new Curve(
                    "suggested step",
                    Curve.Pen.NEUTRAL,
                    Curve.Style.DASHED,
                    List.of(
                        Curve.Point.exact(step, heights.getMin()),
                        Curve.Point.exact(step, heights.getMax()))));
  }
}
