package org.clipogd.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.clipogd.internal.output.Html;
import org.clipogd.internal.output.Resources;

/** A self-contained HTML page, whose figures are drawn only as it is finished. */
final class Page {
  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final List<Figure> figures = new ArrayList<>();

  /** Where each of those belongs in the body. */
  private final List<Integer> places = new ArrayList<>();

  Page(String title) {
    this.title = title;
  }

  void heading(String text) {
    body.append(Html.element("h2", "", text));
  }

  void paragraph(String text) {
    body.append(Html.element("p", "", text));
  }

  void notice(String text) {
    body.append(Html.element("p", " class=\"notice\"", text));
  }

  void code(String text) {
    body.append(Html.element("pre", "", text));
  }

  /** The first row is the header. */
  void table(List<List<String>> rows) {
    body.append(Html.table(rows));
  }

  void figure(Figure figure) {
    figures.add(figure);
    places.add(body.length());
  }

  List<Figure> figures() {
    return figures;
  }

  /** The whole page, with each figure as {@code toSvg} draws it. */
  String finish(Function<Figure, String> toSvg) {
    StringBuilder html = new StringBuilder();
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<style>\n")
        .append(Resources.text(Page.class, "report.css"))
        .append("</style>\n")
        .append(Html.element("title", "", title))
        .append(Html.element("h1", "", title));
    int from = 0;
    for (int i = 0; i < figures.size(); i++) {
      html.append(body, from, places.get(i))
          .append(image(figures.get(i), toSvg.apply(figures.get(i))));
      from = places.get(i);
    }
    return html.append(body, from, body.length()).append("</html>\n").toString();
  }

  private static String image(Figure figure, String svg) {
    return "<figure>" + svg + Html.element("figcaption", "", figure.caption()) + "</figure>\n";
  }
}
