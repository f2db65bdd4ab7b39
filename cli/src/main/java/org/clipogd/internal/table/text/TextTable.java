package org.clipogd.internal.table.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.layout.ColumnCollector;
import org.clipogd.internal.table.layout.HeaderSearch;
import org.clipogd.internal.table.layout.Line;
import org.clipogd.internal.table.layout.ReadOptions;
import org.clipogd.internal.table.layout.TableLayout;

/** Reads a text table by whichever separator best explains its first lines. */
public final class TextTable {
  /** Room for the longest header, and a row under it. */
  private static final int HEAD = 2 * TextDecoder.LONGEST_LINE + 4;

  private static final int STEP = 1 << 13;

  private TextTable() {}

  /** Reads a table. {@code notText} makes the refusal of bytes that are no text at all. */
  public static Table read(InputStream in, ReadOptions reading, Supplier<BadInput> notText)
      throws IOException {
    if (reading.sheet() != null) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "it is a text file, which has no sheets. Leave out {sheet}.");
    }
    BufferedReader text = new BufferedReader(new TextDecoder(in), STEP);
    String head = peek(text);
    Separator separator = Separator.COMMA;
    HeaderSearch.Finding best = HeaderSearch.find(List.of(), reading.columns());
    for (Separator candidate : Separator.values()) {
      if (candidate.mightRead(head)) {
        HeaderSearch.Finding finding =
            HeaderSearch.find(firstLines(head, candidate), reading.columns());
        if (finding.merit() > best.merit()) {
          best = finding;
          separator = candidate;
        }
      }
    }
    if (best.layout() == null && head.chars().anyMatch(c -> c < '\t')) {
      throw notText.get();
    }
    TableLayout layout = best.orRefuse();
    try {
      return new ColumnCollector(reading, layout, new TextLines(layout, separator))
          .collect(separator.lines(text, head));
    } catch (CsvParseException e) {
      throw e.getCause() instanceof BadInput refusal
          ? refusal
          : Reason.PAST_LIMIT.refusal(
              "a quoted cell is malformed, or runs past the limit of 1 MiB (%s). Check its quotes.",
              String.valueOf(e.getMessage()));
    }
  }

  /** The whole lines at the start of the text, which stay to be read again. */
  private static String peek(BufferedReader text) throws IOException {
    text.mark(HEAD + STEP);
    StringBuilder head = new StringBuilder();
    char[] buffer = new char[STEP];
    int breaks = 0;
    int wholeLines = 0;
    while (head.length() < HEAD && breaks < 2 * HeaderSearch.LINES) {
      int count = text.read(buffer);
      if (count < 0) {
        wholeLines = head.length();
        break;
      }
      for (int i = 0; i < count; i++) {
        if (buffer[i] == '\n' || buffer[i] == '\r') {
          breaks++;
          wholeLines = head.length() + i + 1;
        }
      }
      head.append(buffer, 0, count);
    }
    text.reset();
    return head.substring(0, wholeLines);
  }

  private static List<Line> firstLines(String head, Separator separator) {
    List<Line> lines = new ArrayList<>();
    try {
      Iterator<Line> all = separator.lines(new StringReader(head), head);
      while (lines.size() < HeaderSearch.LINES && all.hasNext()) {
        lines.add(all.next());
      }
      return lines;
    } catch (CsvParseException e) {
      // The wrong separator may well fail. The right one is judged by what came before the fault.
      return lines;
    }
  }
}
