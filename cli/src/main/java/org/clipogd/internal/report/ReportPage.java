package org.clipogd.internal.report;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.figure.Chart;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.figure.Png;
import org.clipogd.internal.figure.Svg;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Html;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.WholeFile;

/** The page that {@code --out} writes: an answer's summary, figures, warnings and request. */
public final class ReportPage {
  private static final String PAGE = "report.html";

  /** More would be too small to read. */
  private static final int MOST_PANELS = 36;

  private ReportPage() {}

  /** The names of the page and of the files for these figures. */
  public static List<String> files(List<String> figures) {
    return Stream.concat(
            Stream.of(PAGE),
            figures.stream().flatMap(name -> Stream.of(name + ".svg", name + ".png")))
        .toList();
  }

  /** Writes the page, and each figure as SVG and PNG. Returns the page. */
  public static Path write(String title, StudyDescription study, Answer answer, Path folder) {
    checkFonts();
    Document page = new Document();
    if (study.isSynthetic()) {
      page.notice(
          Text.of("The data are synthetic: a generated population, not real observations."));
    }
    page.append(Objects.requireNonNull(answer.summary()).get());
    if (!answer.messages().isEmpty()) {
      page.heading("Warnings");
      answer.messages().forEach(page::notice);
    }
    page.heading("Figures");
    answer.figures().get().stream()
        .collect(Collectors.groupingBy(Figure::name, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(panels -> add(panels, page, folder));
    page.heading("The request")
        .paragraph("results.json and the CSV files hold every number.")
        .code(
            study.request().get().entrySet().stream()
                .map(field -> field.getKey() + ": " + Json.compact(field.getValue()))
                .collect(Collectors.joining("\n")));
    WholeFile.writeText(
        folder.resolve(PAGE), out -> out.write(Html.page(title, page, Vocabulary.COMMAND_LINE)));
    return folder.resolve(PAGE);
  }

  /** Adds the figure that has these panels, and writes its files. */
  private static void add(List<Figure> all, Document page, Path folder) {
    List<Figure> panels = all.stream().filter(Figure::hasPoints).toList();
    if (panels.isEmpty() || panels.size() > MOST_PANELS) {
      page.paragraph(
          Text.of(
              "Not drawn, since it %s: %s.",
              panels.isEmpty()
                  ? "has no value to show"
                  : "would have " + Numbers.counted(panels.size(), "panel"),
              all.get(0).title()));
      return;
    }
    Chart chart = Chart.of(panels);
    String svg = Svg.of(chart);
    WholeFile.writeText(folder.resolve(all.get(0).name() + ".svg"), out -> out.write(svg));
    WholeFile.write(folder.resolve(all.get(0).name() + ".png"), out -> Png.write(chart, out));
    // Each panel's caption speaks of what that panel shows.
    page.image(
        svg,
        panels.stream()
            .flatMap(panel -> Stream.of(panel.caption().split("(?<=\\.) ", -1)))
            .distinct()
            .collect(Collectors.joining(" ")));
  }

  /** Refuses, with the remedy, a Java that cannot draw text, as in many small containers. */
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
}
