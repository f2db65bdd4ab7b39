package org.clipogd.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Renders a table as CSV that keeps every digit. A number that is not finite leaves its cell empty.
 */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("(?s)[=+@\\t\\r-].");
  private static final Pattern NUMBER = Pattern.compile("[+-][\\d.]+([eE][+-]?\\d+)?");

  private Csv() {}

  /** Writes a table as its rows are made. The caller flushes and closes {@code out}. */
  public static void write(ResultTable<?> table, Writer out) {
    CsvWriter writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    Consumer<List<?>> line =
        values -> {
          String[] cells = new String[values.size()];
          Arrays.setAll(
              cells,
              i ->
                  values.get(i) instanceof Number number
                      ? cell(number)
                      : inert(cell(values.get(i))));
          writer.writeRecord(cells);
        };
    line.accept(table.names());
    table.forEach(line::accept);
  }

  /** Puts an apostrophe before a text that a spreadsheet would run as a formula. */
  private static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  /** A value as it is written. A list has semicolons between its items, which may hold commas. */
  public static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? NumberOutput.toString(number, true) : "";
    }
    return value instanceof List<?> items
        ? items.stream().map(Csv::cell).collect(Collectors.joining("; "))
        : value.toString();
  }
}
