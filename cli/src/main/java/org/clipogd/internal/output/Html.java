package org.clipogd.internal.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Vocabulary;

/** Renders a document as HTML. Every text is escaped here, and nowhere else. */
public final class Html {
  /** A browser would labour over more. */
  private static final int MOST_ROWS = 2000;

  private Html() {}

  /** Renders a whole page, which needs no other file. */
  public static String page(String title, Document document, Vocabulary vocabulary) {
    return """
    <!DOCTYPE html>
    <html lang="en">
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <style>
    %s</style>
    %s%s%s</html>
    """
        .formatted(
            styles(), element("title", title), element("h1", title), render(document, vocabulary));
  }

  /** Renders a part of a page, such as a notebook's, whose styles it takes. */
  public static String render(Document document, Vocabulary vocabulary) {
    return document.blocks.stream()
        .map(block -> render(block, vocabulary))
        .collect(Collectors.joining());
  }

  private static String render(Document.Block block, Vocabulary vocabulary) {
    if (block instanceof Document.Paragraph paragraph) {
      String lead = paragraph.lead().isBlank() ? "" : element("b", paragraph.lead().strip());
      return "<div>" + lead + escape(vocabulary.spell(paragraph.body())) + "</div>\n";
    } else if (block instanceof Document.Heading heading) {
      return element("h2", heading.text());
    } else if (block instanceof Document.Notice notice) {
      return element("p", " class=\"notice\"", vocabulary.spell(notice.text()));
    } else if (block instanceof Document.Code code) {
      return element("pre", code.text());
    } else if (block instanceof Document.Table table) {
      return table(table.table().lines());
    } else if (block instanceof Document.Image image) {
      return "<figure>" + image.svg() + element("figcaption", image.caption()) + "</figure>\n";
    }
    return "<div style=\"height:0.7em\"></div>\n";
  }

  private static String table(List<List<String>> lines) {
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n");
    for (int line = 0; line < Math.min(lines.size(), 1 + MOST_ROWS); line++) {
      String tag = line == 0 ? "th" : "td";
      html.append("<tr>");
      lines.get(line).forEach(cell -> html.append(element(tag, cell)));
      html.append("</tr>");
    }
    int omitted = lines.size() - 1 - MOST_ROWS;
    html.append("</table></div>\n");
    return html
        + (omitted > 0 ? element("div", "And " + Numbers.counted(omitted, "more row") + ".") : "");
  }

  /** An element of text. The attributes are trusted, and start with a space. */
  public static String element(String tag, String attributes, String text) {
    return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n";
  }

  private static String element(String tag, String text) {
    return element(tag, "", text);
  }

  /** Escapes text for an element, or for an attribute in double quotes. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String styles() {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
