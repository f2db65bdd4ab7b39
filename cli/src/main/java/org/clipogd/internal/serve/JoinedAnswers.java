package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The answers for several populations, as one. */
final class JoinedAnswers {
  private static final String POPULATION = "population";

  private JoinedAnswers() {}

  /** Joins the answers' fields, each under its population. */
  static Map<String, Object> of(Map<String, Map<String, Object>> answers) {
    Map<String, Map<String, Object>> byKey = new LinkedHashMap<>();
    answers.forEach(
        (population, answer) ->
            answer.forEach(
                (key, value) ->
                    byKey
                        .computeIfAbsent(key, each -> new LinkedHashMap<>())
                        .put(population, value)));
    Map<String, Object> joined = new LinkedHashMap<>();
    byKey.forEach((key, parts) -> joined.put(key, join(key, parts)));
    return joined;
  }

  private static Object join(String key, Map<String, Object> parts) {
    Object first = parts.values().iterator().next();
    return switch (key) {
      case "format" -> first;
      case "request" -> with(first, POPULATION, List.copyOf(parts.keySet()));
      case "run" -> run(parts.values());
      case "conclusion" ->
          parts.entrySet().stream()
              .map(part -> marked(part.getKey(), part.getValue()))
              .collect(Collectors.joining("\n"));
      case "warnings" -> items(parts, JoinedAnswers::marked);
      case "messages" ->
          items(
              parts,
              (population, message) ->
                  with(message, "text", marked(population, field(message, "text"))));
      case "figures" -> items(parts, (population, figure) -> with(figure, POPULATION, population));
      case "summary" ->
          new TreeMap<>(
              Map.of(
                  "text", fields(parts, "text", "\n\n"), "html", fields(parts, "html", "<hr>\n")));
      case "samples" -> samples(parts);
      default -> items(parts, (population, row) -> row);
    };
  }

  private static String marked(String population, Object text) {
    return "[" + population + "] " + text;
  }

  private static List<Object> items(
      Map<String, Object> parts, BiFunction<String, Object, Object> change) {
    List<Object> items = new ArrayList<>();
    parts.forEach(
        (population, part) ->
            ((Iterable<?>) part).forEach(item -> items.add(change.apply(population, item))));
    return items;
  }

  private static Map<Object, Object> with(Object fields, String key, Object value) {
    Map<Object, Object> copy = new LinkedHashMap<>((Map<?, ?>) fields);
    copy.put(key, value);
    return copy;
  }

  private static Object field(Object fields, String key) {
    return Objects.requireNonNull(((Map<?, ?>) fields).get(key));
  }

  private static String fields(Map<String, Object> parts, String key, String between) {
    return parts.values().stream()
        .map(part -> field(part, key).toString())
        .collect(Collectors.joining(between));
  }

  private static Object run(Collection<Object> runs) {
    double seconds = 0;
    double rounds = 0;
    for (Object run : runs) {
      seconds += (Double) field(run, "seconds");
      rounds += (Double) field(run, "seconds") * (Double) field(run, "rounds_per_second");
    }
    return with(
        with(runs.iterator().next(), "seconds", seconds), "rounds_per_second", rounds / seconds);
  }

  private static Map<Object, List<Object>> samples(Map<String, Object> parts) {
    Map<Object, List<Object>> columns = new LinkedHashMap<>();
    Function<Object, List<Object>> column =
        name -> columns.computeIfAbsent(name, key -> new ArrayList<>());
    parts.forEach(
        (population, part) -> {
          column
              .apply(POPULATION)
              .addAll(Collections.nCopies(((List<?>) field(part, "design")).size(), population));
          ((Map<?, ?>) part)
              .forEach(
                  (name, cells) ->
                      column
                          .apply(name.equals(POPULATION) ? name + "_" : name)
                          .addAll((List<?>) cells));
        });
    return columns;
  }
}
