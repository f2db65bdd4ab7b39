package org.clipogd.internal.output;

import java.util.Arrays;
import java.util.List;

/** Lays out text for a terminal 100 columns wide. */
final class Grid {
  private static final int PAGE = 100;
  private static final int GAP = 2;

  private Grid() {}

  /**
   * Aligns rows: the first column to the left, and the others to the right. A first cell that would
   * push its row off the page gets a line to itself.
   */
  static String align(List<List<String>> rows) {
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
  static String wrap(String lead, String paragraph) {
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
