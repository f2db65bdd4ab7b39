package org.clipogd.internal.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.clipogd.Message;
import org.clipogd.internal.figure.Figure;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.output.Document;
import org.clipogd.internal.output.Field;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.ResultTable;
import org.clipogd.internal.table.column.Heap;
import org.jspecify.annotations.Nullable;

/**
 * What a command found, ready for any format.
 *
 * @param content what its JSON holds beside the format and the warnings. It is made on demand,
 *     since it may digest the data.
 * @param tables those that it can print as CSV, by their names. All answers have {@link #RESULTS}.
 * @param summary the answer for people, or null for a long table that is only written as CSV
 */
public record Answer(
    Supplier<Map<String, Object>> content,
    Map<String, ResultTable<?>> tables,
    List<Message> messages,
    @Nullable Supplier<Document> summary,
    Supplier<List<Figure>> figures) {
  public static final String RESULTS = "results";

  /** The version of the JSON's layout. */
  private static final int FORMAT = 1;

  /** A boxed cell and its digits take about the memory of this many doubles. */
  private static final int DOUBLES_IN_CELL = 16;

  /** Makes an answer of one row, whose fields are those of its JSON. */
  public static <R> Answer ofRow(
      List<Field<R>> fields, R row, List<Message> messages, Supplier<Document> summary) {
    ResultTable<R> table = ResultTable.of(fields, List.of(row));
    return new Answer(
        () -> table.records().get(0), Map.of(RESULTS, table), messages, summary, List::of);
  }

  /** Makes an answer of a table with this many rows, whose JSON has an array for each column. */
  public static Answer ofLongTable(ResultTable<?> table, long rows, List<Message> messages) {
    Supplier<Map<String, Object>> content =
        () -> {
          checkFitsInReply(rows, table.fields());
          return Json.byColumn(table);
        };
    return new Answer(content, Map.of(RESULTS, table), messages, null, List::of);
  }

  /** Refuses a table that is too long to be held as JSON. */
  public static void checkFitsInReply(long rows, List<? extends Field<?>> fields) {
    if (rows > Heap.rowsThatFit(DOUBLES_IN_CELL * fields.size())) {
      throw Reason.OUT_OF_MEMORY.refusal(
          "A reply of %,d rows is more than fits in memory. Ask for fewer, or have them written to"
              + " a file. %s",
          rows, Heap.advice());
    }
  }

  /**
   * Returns this answer with one more field in its JSON. A table can then be printed as CSV too.
   */
  public Answer with(String key, Object value) {
    Map<String, ResultTable<?>> more = new LinkedHashMap<>(tables);
    if (value instanceof ResultTable<?> table) {
      more.put(key, table);
    }
    Supplier<Map<String, Object>> longer =
        () -> {
          Map<String, Object> all = new LinkedHashMap<>(content.get());
          all.put(key, value);
          return all;
        };
    return new Answer(longer, more, messages, summary, figures);
  }

  /** The whole answer, for {@link Json}. */
  public Map<String, Object> json(Vocabulary vocabulary) {
    Map<String, Object> json = new LinkedHashMap<>(Map.of("format", FORMAT));
    json.putAll(content.get());
    Optional<Object> run = Optional.ofNullable(json.remove("run"));
    json.put("warnings", messages.stream().map(vocabulary::spell).toList());
    json.put(
        "messages",
        messages.stream().map(message -> vocabulary.describe(message, "code", "text")).toList());
    run.ifPresent(facts -> json.put("run", facts));
    return json;
  }
}
