package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.Measure;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.internal.figure.Curve;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.message.Numbers;

/** The figures of {@code reproduce}. */
public final class PaperFigures {
  public static final List<String> NAMES =
      List.of(
          "variance",
          "variance-swapped",
          "step-sizes",
          "dbcd",
          "dbcd-exp3",
          "histogram",
          "coverage-normal",
          "coverage-robust");

  private static final Figure.Axis ROUNDS = Figure.Axis.linear("Rounds T");
  private static final Figure.Axis NORMALIZED = Figure.Axis.linear("Normalized variance, T × Var");

  private final FigureSet figures;

  private final List<Row> plain;

  private PaperFigures(StudyDescription study, List<Row> plain) {
    // The other steps have a figure and a scale of colour to themselves.
    figures =
        new FigureSet(
            study,
            plain.stream().filter(row -> !row.design().startsWith(Paper.CLIP_OGD + ":")).toList());
    this.plain = plain;
  }

  /** Takes the result on the plain data, and then the one on the swapped data. */
  static List<Figure> of(StudyDescription study, List<Result> results) {
    return new PaperFigures(study, results.get(0).rows()).draw(results);
  }

  private List<Figure> draw(List<Result> results) {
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
        results.get(1).rows());
    addVariance(
        "step-sizes",
        "Clip-OGD at five step sizes",
        "The default step is 1.",
        Stream.concat(Stream.of("bernoulli", "neyman"), Paper.STEPS.stream()).toList(),
        plain);
    addAlternatives("dbcd", "Variance, with DBCD", List.of("dbcd"));
    addAlternatives("dbcd-exp3", "Variance, with DBCD and EXP3", List.of("dbcd", "exp3"));
    Row full =
        Collections.max(
            FigureSet.rowsOf(Paper.CLIP_OGD, plain), Comparator.comparingLong(Row::rounds));
    double[] estimates = results.get(0).estimates(full);
    figures.add(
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
                estimates, full.ate(), Paper.CLIP_OGD, figures.palette.of(Paper.CLIP_OGD))));
    figures.addCoverage(kind -> "coverage-" + kind, "", ROUNDS, Paper.INTERVAL_DESIGNS, plain);
    return figures.finish(List.of());
  }

  private void addVariance(
      String name, String title, String caption, List<String> designs, List<Row> rows) {
    Palette palette = designs.containsAll(Paper.STEPS) ? new Palette(designs) : figures.palette;
    List<Curve> curves =
        designs.stream()
            .map(
                design ->
                    FigureSet.againstRounds(
                        palette.of(design).label(),
                        palette.of(design),
                        Curve.Style.MEASURED,
                        FigureSet.rowsOf(design, rows),
                        row -> row.get(Measure.NORMALIZED_VARIANCE)))
            .toList();
    figures.add(new Figure(name, title, caption, ROUNDS, NORMALIZED, curves));
  }

  private void addAlternatives(String name, String title, List<String> alternatives) {
    List<Curve> curves = new ArrayList<>();
    for (String design : Paper.MAIN) {
      curves.add(
          figures.curve(
              design, plain, FigureSet.scaled(Measure.NORMALIZED_VARIANCE, rounds -> 1 / rounds)));
    }
    for (String design : alternatives) {
      curves.add(
          figures.curve(
              design,
              plain,
              FigureSet.scaled(Measure.EMPIRICAL_NORMALIZED_VARIANCE, rounds -> 1 / rounds)));
    }
    String caption =
        "Not multiplied by T. The curves of "
            + String.join(" and ", alternatives)
            + " are empirical variances."
            + (alternatives.contains("exp3")
                ? " Single replications dominate exp3, so read only its order of magnitude."
                : "");
    figures.add(
        new Figure(name, title, caption, ROUNDS, Figure.Axis.logarithmic("Variance"), curves));
  }
}
