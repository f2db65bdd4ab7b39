package org.clipogd.internal.report;

import java.util.Base64;
import java.util.List;
import org.clipogd.internal.output.Resources;

/**
 * A self-contained HTML page. Everything passed in is text, and is escaped here and nowhere else.
 */
final class Page {
  private final StringBuilder html = new StringBuilder();

  Page(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append("<style>\n")
        .append(Resources.text(Page.class, "report.css"))
        .append("</style>\n");
    element("title", "", title);
    element("h1", "", title);
  }

  void heading(String text) {
    element("h2", "", text);
  }

  void paragraph(String text) {
    element("p", "", text);
  }

  void notice(String text) {
    element("p", " class=\"notice\"", text);
  }

  void code(String text) {
    element("pre", "", text);
  }

  /** The first row is the header. */
  void table(List<List<String>> rows) {
    html.append("<div class=\"table\"><table>\n");
    for (int r = 0; r < rows.size(); r++) {
      html.append("<tr>");
      for (String cell : rows.get(r)) {
        element(r == 0 ? "th" : "td", "", cell);
      }
      html.append("</tr>");
    }
    html.append("</table></div>\n");
  }

  /** As an image, not inline, so that the clip paths of different figures cannot collide. */
  void figure(String title, byte[] svg, String caption) {
    html.append("<figure><img alt=\"")
        .append(escape(title))
        .append("\" src=\"data:image/svg+xml;base64,")
        .append(Base64.getEncoder().encodeToString(svg))
        .append("\">\n");
    element("figcaption", "", caption);
    html.append("</figure>\n");
  }

  String finish() {
    return html + "</html>\n";
  }

  private void element(String tag, String attributes, String text) {
    html.append('<')
        .append(tag)
        .append(attributes)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
