package org.clipogd.internal.output;

import java.util.List;

/** Pieces of HTML. Everything passed in is text, and is escaped here and nowhere else. */
public final class Html {
  private Html() {}

  /** An element of text. The attributes are trusted, and start with a space. */
  public static String element(String tag, String attributes, String text) {
    return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">\n";
  }

  /** A table, whose first row is the header. */
  public static String table(List<List<String>> rows) {
    StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n");
    for (int r = 0; r < rows.size(); r++) {
      html.append("<tr>");
      for (String cell : rows.get(r)) {
        html.append(element(r == 0 ? "th" : "td", "", cell));
      }
      html.append("</tr>");
    }
    return html.append("</table></div>\n").toString();
  }

  /** Text for an element, or for an attribute in double quotes. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
