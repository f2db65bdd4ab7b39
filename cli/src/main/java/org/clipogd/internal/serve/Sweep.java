package org.clipogd.internal.serve;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.ResultTable;
import org.jspecify.annotations.Nullable;

/** A request that lists parameters or populations: its plain requests, and their answers as one. */
final class Sweep {
  private static final String POPULATION = "population";

  private final Map<String, @Nullable Object> values;

  /** The specs that came as objects, by their option and then their text. */
  private final Map<String, Map<String, Specs.Spec>> specs = new LinkedHashMap<>();

  private final boolean hasPopulations;

  Sweep(Map<String, @Nullable Object> given, Keys keys) {
    values = new LinkedHashMap<>(given);
    given.forEach(
        (key, value) -> {
          Option<?> option = keys.find(key).orElse(null);
          if (option != null
              && option.type().kind() == Type.Kind.SPEC
              && (Specs.hasObject(value) || (key.equals(POPULATION) && value instanceof List))) {
            spellOut(key, value, option, keys);
          }
        });
    hasPopulations = keys.command.compares() && specs.containsKey(POPULATION);
    if (hasPopulations
        && values.get(POPULATION) instanceof List
        && (values.containsKey("out") || values.get("samples") instanceof String)) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{out} and a file of {samples} hold one population's results. Make a call for each.");
    }
  }

  /** Puts the texts of a key's specs in the place of its objects. */
  private void spellOut(String key, @Nullable Object value, Option<?> option, Keys keys) {
    String kind = option.key();
    boolean takesMany = option.isRepeatable();
    Map<String, Specs.Spec> own = new LinkedHashMap<>();
    Specs.of(key, value).forEach(spec -> own.put(spec.text(), spec));
    if (own.size() > 1 && !takesMany && !(kind.equals(POPULATION) && keys.command.compares())) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "%s takes one here, but %d are given. Make a call for each.", key, own.size());
    }
    specs.put(kind, own);
    List<String> texts = List.copyOf(own.keySet());
    values.put(key, !takesMany && texts.size() == 1 ? texts.get(0) : texts);
  }

  /** Answers the whole sweep, given a function that answers one plain request. */
  Map<String, Object> answer(Function<Map<String, @Nullable Object>, Map<String, Object>> plain) {
    if (!hasPopulations) {
      return tagged(plain.apply(values), "");
    }
    Map<String, Map<String, Object>> answers = new LinkedHashMap<>();
    for (String population : Objects.requireNonNull(specs.get(POPULATION)).keySet()) {
      Map<String, @Nullable Object> own = new LinkedHashMap<>(values);
      own.put(POPULATION, population);
      answers.put(population, tagged(plain.apply(own), population));
    }
    return answers.size() == 1 ? answers.values().iterator().next() : JoinedAnswers.of(answers);
  }

  /** Adds columns that say which population and parameters each row had. */
  private Map<String, Object> tagged(Map<String, Object> answer, String population) {
    if (specs.isEmpty() || !answer.containsKey("results")) {
      return answer;
    }
    Map<String, Object> tagged = new LinkedHashMap<>(answer);
    Map<String, Set<String>> parameters = new LinkedHashMap<>();
    specs.forEach(
        (kind, own) ->
            parameters.put(
                kind,
                own.values().stream()
                    .flatMap(spec -> spec.parameters().keySet().stream())
                    .collect(Collectors.toCollection(LinkedHashSet::new))));
    answer.forEach(
        (name, value) -> {
          if (value instanceof ResultTable<?> table) {
            tagged.put(
                name,
                table.records().stream()
                    .map(record -> tagged(record, population, parameters))
                    .toList());
          }
        });
    return tagged;
  }

  private Map<Object, @Nullable Object> tagged(
      Map<?, ?> record, String population, Map<String, Set<String>> parameters) {
    Map<Object, @Nullable Object> row =
        new LinkedHashMap<>(hasPopulations ? Map.of(POPULATION, population) : Map.of());
    row.putAll(record);
    specs.forEach(
        (kind, own) -> {
          if (row.get(kind) instanceof String text) {
            Map<String, Object> set =
                own.getOrDefault(text, new Specs.Spec(text, Map.of())).parameters();
            Objects.requireNonNull(parameters.get(kind))
                .forEach(name -> row.put(kind + "_" + name, set.get(name)));
          }
        });
    return row;
  }
}
