package org.clipogd.internal.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The one form in which results go out. Every format renders it, and none knows what it holds.
 *
 * @param rows hands over each row in turn, so that a long table need never be held whole
 * @param <R> its rows
 */
public record ResultTable<R>(List<Field<R>> fields, Consumer<Consumer<R>> rows) {
  public static <R> ResultTable<R> of(List<Field<R>> fields, List<R> rows) {
    return new ResultTable<>(fields, rows::forEach);
  }

  /** A name for a new field, with as many underscores after it as keep it apart from the others. */
  public static String freeName(String name, List<? extends Field<?>> fields) {
    return fields.stream().anyMatch(field -> field.names().contains(name))
        ? freeName(name + "_", fields)
        : name;
  }

  /** The names that programs read. */
  public List<String> names() {
    return fields.stream().flatMap(field -> field.names().stream()).toList();
  }

  /** A row's values, one for each name. */
  public List<Object> values(R row) {
    List<Object> values = new ArrayList<>();
    fields.forEach(field -> field.values().accept(row, values));
    return values;
  }

  /** Hands over each row's values. */
  public void forEach(Consumer<List<Object>> action) {
    rows.accept(row -> action.accept(values(row)));
  }

  /** Whether it has no row. This passes over all of them. */
  public boolean isEmpty() {
    AtomicBoolean isEmpty = new AtomicBoolean(true);
    rows.accept(row -> isEmpty.set(false));
    return isEmpty.get();
  }

  /** Each row's values by their names. */
  public List<Map<String, Object>> records() {
    List<String> names = names();
    List<Map<String, Object>> records = new ArrayList<>();
    forEach(
        values -> {
          Map<String, Object> record = new LinkedHashMap<>();
          IntStream.range(0, names.size()).forEach(i -> record.put(names.get(i), values.get(i)));
          records.add(record);
        });
    return records;
  }

  /** What people see: the headings, and then a line for each row. */
  List<List<String>> lines() {
    List<List<String>> lines = new ArrayList<>();
    lines.add(fields.stream().map(Field::heading).toList());
    rows.accept(row -> lines.add(fields.stream().map(field -> field.shown().apply(row)).toList()));
    return lines;
  }
}
