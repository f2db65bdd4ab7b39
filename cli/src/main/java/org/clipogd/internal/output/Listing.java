package org.clipogd.internal.output;

import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.Heap;

/** What a command makes that is a long table, whose rows come one at a time. */
public record Listing(List<Heading> headings, long length, Rows rows, List<String> warnings) {
  /**
   * One column.
   *
   * @param section the key of the JSON object that holds it, or "" for the reply itself
   */
  public record Heading(String section, String name) {
    /** Columns of one section. */
    public static List<Heading> of(String section, List<String> names) {
      return names.stream().map(name -> new Heading(section, name)).toList();
    }
  }

  /** Makes the rows. */
  @FunctionalInterface
  public interface Rows {
    /** Hands over each row's cells: numbers, or a user's text. */
    void forEach(Consumer<List<Object>> taker);
  }

  private static final Pattern JSON_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][+-]?\\d{1,2})?");

  /** A boxed cell and its digits take about the memory of so many doubles. */
  private static final int DOUBLES_IN_CELL = 16;

  /** Writes it as it is made. */
  public void writeCsv(Writer out) {
    Csv csv = new Csv(out);
    csv.line(headings.stream().map(heading -> Csv.inert(heading.name())).toArray());
    rows.forEach(
        cells ->
            csv.line(
                cells.stream()
                    .map(cell -> cell instanceof String text ? Csv.inert(text) : cell)
                    .toArray()));
  }

  /** All of it, with an array for each column. {@code checkCancelled} may throw to end that. */
  public Map<String, Object> json(Runnable checkCancelled) {
    if (length > Heap.rowsThatFit(DOUBLES_IN_CELL * headings.size())) {
      throw Reason.OUT_OF_MEMORY.refusal(
          "A reply of %,d rows is more than fits in memory. Ask for fewer, or have the command line"
              + " write a file. %s",
          length, Heap.advice());
    }
    List<List<Object>> columns =
        Stream.<List<Object>>generate(ArrayList::new).limit(headings.size()).toList();
    rows.forEach(
        cells -> {
          checkCancelled.run();
          for (int column = 0; column < cells.size(); column++) {
            columns.get(column).add(cells.get(column));
          }
        });
    Map<String, Object> json = new LinkedHashMap<>(Map.of("format", Answer.FORMAT));
    Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
    for (int column = 0; column < columns.size(); column++) {
      Heading heading = headings.get(column);
      (heading.section().isEmpty()
              ? json
              : sections.computeIfAbsent(heading.section(), key -> new LinkedHashMap<>()))
          .put(heading.name(), typed(columns.get(column)));
    }
    json.putAll(sections);
    json.put("warnings", warnings);
    return json;
  }

  /** Texts that are all numbers or missing go out as such. An id such as 007 stays text. */
  private static List<Object> typed(List<Object> column) {
    boolean isNumeric =
        column.stream()
            .allMatch(
                cell ->
                    cell instanceof String text
                        && (isMissing(text) || JSON_NUMBER.matcher(text).matches()));
    return isNumeric
        ? column.stream()
            .<Object>map(
                cell -> isMissing(cell.toString()) ? Double.NaN : new Json.Literal(cell.toString()))
            .toList()
        : column;
  }

  private static boolean isMissing(String text) {
    return text.isEmpty() || text.equals("NA");
  }
}
