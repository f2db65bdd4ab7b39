package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Json;
import org.jspecify.annotations.Nullable;

/** Spells out specs that come as objects, such as {@code {"clip-ogd": {"step": [0.1, 0.25]}}}. */
final class Specs {
  /** One spec as it would be typed, and the parameters that were given apart. */
  record Spec(String text, Map<String, Object> parameters) {
    private Spec with(String name, Object value) {
      Map<String, Object> more = new LinkedHashMap<>(parameters);
      more.put(name, value);
      String word = value instanceof Json.Literal number ? number.digits() : value.toString();
      return new Spec(text + (text.contains(":") ? "," : ":") + name + "=" + word, more);
    }
  }

  private static final Pattern WORD = Pattern.compile("[^,:=]+");

  private Specs() {}

  /** Whether a value holds an object. */
  static boolean hasObject(@Nullable Object value) {
    return value instanceof Map
        || (value instanceof List<?> list && list.stream().anyMatch(Specs::hasObject));
  }

  /**
   * Reads specs from a string, an object or a list of either: one for every combination of the
   * values.
   */
  static List<Spec> of(String key, @Nullable Object value) {
    List<Spec> specs = new ArrayList<>();
    if (value instanceof String text) {
      specs.add(new Spec(text, Map.of()));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> addAll(key, specs, of(key, item)));
    } else if (value instanceof Map<?, ?> byName) {
      byName.forEach(
          (name, parameters) -> addAll(key, specs, combinations(key, name.toString(), parameters)));
    }
    if (specs.isEmpty()) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s must be one or more names, each with any parameters, but holds %s.",
          key, Text.quote(Json.compact(value)));
    }
    return specs;
  }

  private static void addAll(String key, List<Spec> specs, List<Spec> more) {
    checkCount(key, (long) specs.size() + more.size());
    specs.addAll(more);
  }

  private static List<Spec> combinations(String key, String name, @Nullable Object given) {
    List<Spec> specs = List.of(new Spec(name, Map.of()));
    if (given == null || given.equals(List.of())) {
      return specs;
    }
    if (!(given instanceof Map<?, ?> parameters)) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s must give %s its parameters by their names, but has %s.",
          key, Text.quote(name), Text.quote(Json.compact(given)));
    }
    for (Map.Entry<?, ?> parameter : parameters.entrySet()) {
      String own = parameter.getKey().toString();
      List<?> listed =
          parameter.getValue() instanceof List<?> list && !list.isEmpty()
              ? list
              : Collections.singletonList(parameter.getValue());
      List<Object> values = listed.stream().map(value -> checked(name, own, value)).toList();
      checkCount(key, (long) specs.size() * values.size());
      specs =
          specs.stream()
              .flatMap(spec -> values.stream().map(value -> spec.with(own, value)))
              .toList();
    }
    return specs;
  }

  /**
   * A number in its shortest digits, since they name a row; or a word, which must not start another
   * setting.
   */
  private static Object checked(String name, String parameter, @Nullable Object value) {
    if (WORD.matcher(parameter).matches()) {
      if (value instanceof Json.Literal number) {
        return new Json.Literal(
            Csv.cell(Numbers.real(parameter, number.digits())).replaceFirst("\\.0$", ""));
      }
      if (value instanceof String word && WORD.matcher(word).matches()) {
        return word;
      }
    }
    throw Reason.INVALID_REQUEST.refusal(
        "The parameter %s of %s is %s. Give a number or a word, or a list of those.",
        Text.quote(parameter), Text.quote(name), Text.quote(Json.compact(value)));
  }

  private static void checkCount(String key, long count) {
    Limits.check("the number of " + key, count, 1, Limits.RESULT_ROWS);
  }
}
