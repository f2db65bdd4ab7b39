package org.clipogd.internal.intake;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.TextColumn;

/** The labels in a column of text. Spellings that {@link Cells#key} takes for one are one. */
final class Labels {
  private static final int MOST_SHOWN = 12;

  /** The most labels that are compared in search of a typing error. */
  private static final int MOST_COMPARED = 1000;

  /** A label in its first spelling, and how many rows have it. */
  record Label(String text, long rows) {}

  private Labels() {}

  /** Returns the labels of some rows by their keys, in the order of their first appearance. */
  static Map<String, Label> of(TextColumn column, BitSet rows) {
    int[] tally = column.tally(rows);
    Map<String, Label> labels = new LinkedHashMap<>();
    for (int code = 0; code < tally.length; code++) {
      String text = column.texts().get(code);
      if (tally[code] > 0) {
        labels.merge(
            Cells.key(text),
            new Label(text, tally[code]),
            (first, later) -> new Label(first.text, first.rows + later.rows));
      }
    }
    return labels;
  }

  /** Lists the labels of some rows for a message. */
  static String listed(TextColumn column, BitSet rows) {
    Collection<Label> labels = of(column, rows).values();
    return labels.stream()
            .limit(MOST_SHOWN)
            .map(label -> Text.quote(label.text) + " (" + Numbers.counted(label.rows, "row") + ")")
            .collect(Collectors.joining(", "))
        + (labels.size() > MOST_SHOWN ? " and more" : "");
  }

  /** Refuses a label that none of these rows has. It is called {@code noun}. */
  static void require(TextColumn column, BitSet rows, String noun, String label, Text remedy) {
    Map<String, Label> labels = of(column, rows);
    if (!labels.containsKey(Cells.key(label))) {
      throw Reason.UNKNOWN_NAME.refusal(
          "no row has the %s %s.%s The column holds %s. %s",
          noun,
          Text.quote(label),
          Spelling.suggest(
              label, labels.values().stream().limit(MOST_COMPARED).map(Label::text).toList()),
          listed(column, rows),
          remedy);
    }
  }

  /** Returns the number that each row's text stands for. */
  static double[] decode(TextColumn column, ToDoubleFunction<String> meaning) {
    return Doubles.select(column.texts().stream().mapToDouble(meaning).toArray(), column.codes());
  }
}
