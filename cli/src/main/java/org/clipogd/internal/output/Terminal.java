package org.clipogd.internal.output;

import java.util.Arrays;
import java.util.List;
import org.clipogd.internal.message.Vocabulary;

/** Renders a document as text, 100 columns wide. */
public final class Terminal {
  public static final int PAGE = 100;
  private static final int GAP = 2;

  private Terminal() {}

  public static String render(Document document, Vocabulary vocabulary) {
    StringBuilder text = new StringBuilder();
    for (Document.Block block : document.blocks) {
      if (block instanceof Document.Paragraph paragraph) {
        text.append(wrap(paragraph.lead(), vocabulary.spell(paragraph.body())));
      } else if (block instanceof Document.Table table) {
        text.append(align(table.table().lines()));
      } else if (block instanceof Document.Code code) {
        text.append(code.text());
      } else if (block instanceof Document.Gap) {
        text.append('\n');
      } else {
        throw new IllegalArgumentException("Only a page can show " + block);
      }
    }
    return text.toString();
  }

  /**
   * Aligns rows: the first column to the left, and the others to the right. A first cell that would
   * push its row off the page gets a line to itself.
   */
  private static String align(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, c -> rows.stream().mapToInt(row -> row.get(c).length()).max().orElse(0));
    int others = Arrays.stream(widths).skip(1).map(width -> width + GAP).sum();
    int label = Math.max(0, Math.min(widths[0], PAGE - others));
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      String first = row.get(0);
      StringBuilder line = new StringBuilder(first.length() > label ? "" : first);
      if (first.length() > label) {
        text.append(first).append('\n');
      }
      line.append(" ".repeat(label - line.length()));
      for (int c = 1; c < widths.length; c++) {
        line.append(" ".repeat(GAP + widths[c] - row.get(c).length())).append(row.get(c));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /**
   * Breaks a paragraph into lines: {@code lead} starts the first, and the others align under it.
   */
  private static String wrap(String lead, String paragraph) {
    StringBuilder text = new StringBuilder();
    StringBuilder line = new StringBuilder(lead);
    for (String word : paragraph.split(" ", -1)) {
      if (line.length() > lead.length() && line.length() + word.length() > PAGE) {
        text.append(line.toString().stripTrailing()).append('\n');
        line = new StringBuilder(" ".repeat(lead.length()));
      }
      line.append(word).append(' ');
    }
    return text.append(line.toString().stripTrailing()).append('\n').toString();
  }
}
