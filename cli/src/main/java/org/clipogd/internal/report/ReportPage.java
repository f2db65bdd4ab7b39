package org.clipogd.internal.report;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.figure.Chart;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.figure.Mark;
import org.clipogd.internal.figure.Png;
import org.clipogd.internal.figure.Svg;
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
    for (Figure figure : answer.figures().get()) {
      if (figure.hasPoints()) {
        page.image(draw(figure, folder), figure.caption());
      } else {
        page.paragraph("Not drawn, since it has no value to show: " + figure.title() + ".");
      }
    }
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

  /** Writes a figure's files, and returns its SVG. */
  private static String draw(Figure figure, Path folder) {
    List<Mark> marks = Chart.of(figure);
    String svg = Svg.of(figure.title(), marks);
    WholeFile.writeText(folder.resolve(figure.name() + ".svg"), out -> out.write(svg));
    WholeFile.write(folder.resolve(figure.name() + ".png"), out -> Png.write(marks, out));
    return svg;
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
