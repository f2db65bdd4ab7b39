package org.clipogd.internal.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes CSV that keeps every digit. A number that is not finite leaves its cell empty. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("(?s)[=+@\\t\\r-].");
  private static final Pattern NUMBER = Pattern.compile("[+-][\\d.]+([eE][+-]?\\d+)?");

  private final CsvWriter writer;

  /** Writes to {@code out}, which the caller flushes and closes. */
  public Csv(Writer out) {
    writer = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
  }

  /** Writes records that all have the same keys, under those keys. */
  public static void write(Iterable<Map<String, Object>> records, Writer out) {
    Csv csv = new Csv(out);
    boolean first = true;
    for (Map<String, Object> record : records) {
      if (first) {
        csv.line(record.keySet().toArray());
      }
      csv.line(record.values().toArray());
      first = false;
    }
  }

  /**
   * A user's text as a cell. What a spreadsheet would run as a formula gets an apostrophe before
   * it.
   */
  public static String inert(String text) {
    return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
  }

  /** A column's name, with as many underscores after it as keep it out of a header. */
  public static String freeName(String name, List<String> header) {
    return header.contains(name) ? freeName(name + "_", header) : name;
  }

  /** Writes one line. */
  public void line(Object... values) {
    String[] cells = new String[values.length];
    Arrays.setAll(cells, i -> cell(values[i]));
    writer.writeRecord(cells);
  }

  /** A value as it is written. */
  public static String cell(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? NumberOutput.toString(number, true) : "";
    }
    return value.toString();
  }
}
