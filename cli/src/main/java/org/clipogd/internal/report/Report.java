package org.clipogd.internal.report;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.Row;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.output.Display;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.SimulatedAnswer;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.output.StudyDescription;
import org.clipogd.internal.output.StudyTable;
import org.clipogd.internal.output.WholeFile;
import org.clipogd.internal.reducer.IntervalKind;

/** The frame that all reports share: a page with figures, which can be written or described. */
public final class Report {
  private static final String PAGE = "report.html";
  private static final Figure.Axis COVERAGE = Figure.Axis.linear("Coverage (%)");

  final Page page;
  final Palette palette;
  private final SimulatedAnswer answer;

  /**
   * Begins a page.
   *
   * @param series what its palette has a pen for
   * @param facts what follows the population in its first paragraph
   */
  Report(String title, SimulatedAnswer answer, List<String> series, String facts) {
    this.answer = answer;

    palette = new Palette(series);
    page = new Page(title);
    if (answer.description().isSynthetic()) {
      page.notice("The data are synthetic: a generated population, not real observations.");
    }
    page.paragraph(("Population: " + answer.description().population() + ". " + facts).strip());
  }

  /** Begins the page of a study. */
  static Report of(String title, StudyAnswer answer) {
    List<Row> rows = answer.parts().get(0).result().rows();
    String facts =
        answer.namesEstimators()
            ? ""
            : StudyTable.facts(Collections.max(rows, Comparator.comparingLong(Row::rounds)));
    return new Report(title, answer, designs(rows), facts);
  }

  /** The names of the files of a report with these figures. */
  static List<String> files(List<String> figures) {
    return Stream.concat(
            Stream.of(PAGE),
            figures.stream().flatMap(name -> Stream.of(name + ".svg", name + ".png")))
        .toList();
  }

  static List<String> designs(List<Row> rows) {
    return rows.stream().map(Row::design).distinct().toList();
  }

  static List<Row> rowsOf(String design, List<Row> rows) {
    return rows.stream().filter(row -> row.design().equals(design)).toList();
  }

  StudyDescription description() {
    return answer.description();
  }

  /** A design's measured curve. */
  Curve curve(String design, List<Row> rows, Function<Row, Estimate> quantity) {
    return Curve.of(
        design, palette.of(design), Curve.Style.MEASURED, rowsOf(design, rows), quantity);
  }

  /** A measure times a factor that depends on T. */
  static Function<Row, Estimate> scaled(Measure measure, DoubleUnaryOperator factor) {
    return row -> {
      double by = factor.applyAsDouble((double) row.rounds());
      return new Estimate(row.get(measure).value() * by, row.get(measure).standardError() * by);
    };
  }

  /**
   * The Normal and robust intervals' coverage against T.
   *
   * @param name makes a figure's name of "normal" or "robust"
   * @param under how the titles end
   */
  void addCoverage(
      UnaryOperator<String> name,
      String under,
      Figure.Axis x,
      List<String> designs,
      List<Row> rows) {
    double level = answer.description().confidence();
    Curve nominal =
        Curve.of(
            "nominal " + Display.level(level),
            Curve.Pen.NEUTRAL,
            Curve.Style.DASHED,
            rowsOf(designs.get(0), rows),
            row -> new Estimate(100 * level, Double.NaN));
    for (IntervalKind kind : List.of(IntervalKind.NORMAL, IntervalKind.ROBUST)) {
      boolean robust = kind == IntervalKind.ROBUST;
      List<Curve> curves = new ArrayList<>();
      designs.forEach(
          design -> curves.add(curve(design, rows, scaled(kind.coverage, rounds -> 100))));
      curves.add(nominal);
      String caption =
          robust
              ? "The robust interval, which clipogd adds to the paper's, uses the spread of the"
                  + " run's own terms, so it does not wait for the design to converge."
              : "The Normal interval rests on a bound on the Neyman variance, so it is too narrow"
                  + " until an adaptive design has converged.";
      add(
          new Figure(
              name.apply(robust ? "robust" : "normal"),
              "Coverage of the " + (robust ? "robust" : "Normal") + " interval" + under,
              caption,
              x,
              COVERAGE,
              curves));
    }
  }

  void add(Figure figure) {
    if (!figure.hasPoints()) {
      page.paragraph("Not drawn, since it has no value to show: " + figure.title() + ".");
      return;
    }
    // A figure may travel without its report, so it carries the label itself.
    String origin = answer.description().isSynthetic() ? " (synthetic data)" : "";
    page.figure(figure.titled(figure.title() + origin).explainingBands());
  }

  /** Writes a figure's files, and returns its SVG. */
  private static String draw(Figure figure, Path folder) {
    List<Mark> marks = Chart.of(figure);
    String svg = Svg.of(figure.title(), marks);
    WholeFile.writeText(folder.resolve(figure.name() + ".svg"), out -> out.write(svg));
    WholeFile.write(folder.resolve(figure.name() + ".png"), out -> Png.write(marks, out));
    return svg;
  }

  /** Refuses, with the mend, a Java that cannot draw text, as in many small containers. */
  private static void checkFonts() {
    System.setProperty("java.awt.headless", "true");
    try {
      new TextLayout("0", Font.decode(Font.SANS_SERIF), new FontRenderContext(null, true, true))
          .getBounds();
    } catch (RuntimeException | LinkageError | AWTError | InternalError e) {
      throw Reason.UNSUPPORTED_SYSTEM.refusal(
          "This Java cannot draw the report's text (%s). Install fontconfig and a font, such as"
              + " fonts-dejavu-core, then run the same command again; the results are saved.",
          e);
    }
  }

  /** Ends its findings with any looks. */
  Report finish() {
    StopFigures.add(this, answer.stops());
    return this;
  }

  /** Its figures as JSON, for a caller that draws them itself. */
  public List<Map<String, Object>> figures() {
    return page.figures().stream().map(FigureJson::of).toList();
  }

  /**
   * Adds the warnings and the request, and writes the page and each figure as SVG and PNG. Returns
   * the page.
   */
  public Path write(Path folder) {
    checkFonts();
    if (!answer.warnings().isEmpty()) {
      page.heading("Warnings");
      answer.warnings().forEach(page::notice);
    }
    page.heading("The request");
    page.paragraph(
        answer.run().sentence()
            + (answer.reports().isEmpty() ? " results.csv" : " results.csv, reports.csv")
            + " and results.json hold every number.");
    page.code(
        answer.description().request().get().entrySet().stream()
            .map(field -> field.getKey() + ": " + Json.compact(field.getValue()))
            .collect(Collectors.joining("\n")));
    String html = page.finish(figure -> draw(figure, folder));
    WholeFile.writeText(folder.resolve(PAGE), out -> out.write(html));
    return folder.resolve(PAGE);
  }
}
