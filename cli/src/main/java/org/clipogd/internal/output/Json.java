package org.clipogd.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Renders tables, maps, lists and plain values as JSON. A number that is not finite becomes null.
 */
public final class Json {
  /** The fast writer gives the shortest digits on every JDK, which Double.toString does not. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** A number that must go out exactly as it came in. */
  public record Literal(String digits) {}

  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d{0,14})(\\.\\d+)?([eE][+-]?\\d{1,2})?");

  private Json() {}

  /** Writes a value indented, and ends the line. */
  public static void writeIndented(Object value, Writer out) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(separators)
              .withObjectIndenter(indenter)
              .withArrayIndenter(indenter));
      write(value, json);
      json.writeRaw('\n');
    }
  }

  /** A value on one line. */
  public static String compact(@Nullable Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(value, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), json);
      }
      json.writeEndObject();
    } else if (value instanceof ResultTable<?> table) {
      writeRecords(table, json);
    } else if (value instanceof Iterable<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(item, json);
      }
      json.writeEndArray();
    } else if (value instanceof Literal literal) {
      json.writeNumber(literal.digits());
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }

  /** Writes each row as it is made, since there may be 100,000. */
  private static void writeRecords(ResultTable<?> table, JsonGenerator json) throws IOException {
    List<String> names = table.names();
    json.writeStartArray();
    table.forEach(
        values -> {
          try {
            json.writeStartObject();
            for (int i = 0; i < names.size(); i++) {
              json.writeFieldName(names.get(i));
              write(values.get(i), json);
            }
            json.writeEndObject();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    json.writeEndArray();
  }

  /**
   * Turns a long table into an array for each column, within the column's section if it has one.
   */
  public static Map<String, Object> byColumn(ResultTable<?> table) {
    List<List<Object>> columns =
        Stream.<List<Object>>generate(ArrayList::new).limit(table.names().size()).toList();
    table.forEach(
        values ->
            IntStream.range(0, values.size()).forEach(i -> columns.get(i).add(values.get(i))));
    Map<String, Map<String, Object>> sections = new LinkedHashMap<>();
    Iterator<List<Object>> next = columns.iterator();
    for (Field<?> field : table.fields()) {
      Map<String, Object> section =
          sections.computeIfAbsent(field.section(), key -> new LinkedHashMap<>());
      field
          .names()
          .forEach(
              name ->
                  section.put(name, field.section().isEmpty() ? next.next() : typed(next.next())));
    }
    Map<String, Object> json = Objects.requireNonNull(sections.remove(""));
    json.putAll(sections);
    return json;
  }

  /**
   * A user's texts go out as numbers if they are all numbers or missing. An id such as 007 stays
   * text.
   */
  private static List<Object> typed(List<Object> column) {
    Predicate<Object> isMissing = cell -> cell.equals("") || cell.equals("NA");
    return column.stream()
            .allMatch(
                isMissing.or(cell -> cell instanceof String text && NUMBER.matcher(text).matches()))
        ? column.stream()
            .<Object>map(cell -> isMissing.test(cell) ? Double.NaN : new Literal(cell.toString()))
            .toList()
        : column;
  }
}
