package org.clipogd.internal.serve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.Sweep;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.DataOptions;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.option.Type;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.table.DataFrame;
import org.clipogd.internal.table.TableFile;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.TextColumn;
import org.jspecify.annotations.Nullable;

/**
 * Gives a command's options the values of a JSON request, each by its type in the table of options.
 */
final class RequestBuilder {
  /** Keys that are no options. The digests let a result's own request be sent again. */
  private static final Set<String> RESERVED =
      Set.of(
          "id",
          "command",
          JsonRequest.PROGRESS,
          JsonRequest.LANGUAGE,
          JsonRequest.SUMMARY,
          JsonRequest.FIGURES,
          "data_digest",
          "plugin_digest");

  private static final Pattern DIGITS = Pattern.compile("-?\\d+");

  private RequestBuilder() {}

  static Request build(Keys keys, JsonRequest json) {
    Map<String, @Nullable Object> values = json.values;
    String noun = values.containsKey(JsonRequest.LANGUAGE) ? "argument" : "key";
    Request request = new Request(keys.command);
    request.wantsFigures = json.asksFor(JsonRequest.FIGURES);
    boolean hasTable = Stream.of("file", "data", "pilot").anyMatch(values::containsKey);
    json.sent.forEach((key, columns) -> send(request, keys.option(key, noun), columns, hasTable));
    values.forEach(
        (key, value) -> {
          if (key.equals("formulas") && keys.find("formula").isPresent()) {
            request.formulas.putAll(formulas(value));
          } else if (key.equals("samples")
              && keys.find(key).isPresent()
              && value instanceof Boolean wanted) {
            request.wantsSamples = wanted;
          } else if (value instanceof DataFrame frame) {
            Option<?> option = keys.option(key, noun);
            request.add(
                Stream.of(DataOptions.FILE, DataOptions.DATA, DataOptions.PILOT)
                    .filter(option::equals)
                    .findFirst()
                    .orElseThrow(),
                frame);
          } else if (!RESERVED.contains(key)) {
            set(request, key, keys.option(key, noun), value);
          }
        });
    return request;
  }

  /** Beside a table, the few texts of a unit can only be the names of its columns. */
  private static void send(
      Request request, Option<?> option, List<Column> columns, boolean hasTable) {
    if (hasTable
        && option.equals(DataOptions.UNIT)
        && columns.get(0) instanceof TextColumn names
        && names.size() > 0
        && names.size() <= Limits.FEATURES) {
      IntStream.range(0, names.size()).forEach(index -> request.parse(option, names.text(index)));
    } else {
      request.send(option, columns);
    }
  }

  private static void set(Request request, String key, Option<?> option, @Nullable Object value) {
    boolean isPopulation = option.equals(DataOptions.POPULATION);
    if (option.equals(RunOptions.SWEEP) && value instanceof Map<?, ?> byName) {
      byName.forEach(
          (name, own) ->
              request.add(
                  RunOptions.SWEEP,
                  own instanceof String text
                      ? Sweep.parse(name + "=" + text)
                      : Specs.sweep(name.toString(), own)));
    } else if (option.type().kind() != Type.Kind.SPEC
        || !(Specs.hasObject(value) || (isPopulation && value instanceof List))) {
      texts(key, option, value).forEach(text -> request.parse(option, text));
    } else if (request.command().compares()
        && (isPopulation
            || option.equals(RunOptions.DESIGN)
            || option.equals(RunOptions.ESTIMATOR))) {
      request.addGrids(option, Specs.of(key, value));
    } else {
      List<String> texts =
          Specs.of(key, value).stream().map(grid -> Specs.text(key, grid)).distinct().toList();
      if (texts.size() > 1 && !option.isRepeatable()) {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "%s takes one here, but %d are given. Make a call for each.", key, texts.size());
      }
      texts.forEach(text -> request.parse(option, text));
    }
  }

  private static Map<String, String> formulas(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> given
        && given.values().stream().allMatch(String.class::isInstance))) {
      throw Reason.INVALID_REQUEST.refusal(
          "formulas must give each name a text, such as {\"fixed\": \"p = 0.3\"}.");
    }
    Map<String, String> formulas = new LinkedHashMap<>();
    given.forEach((name, text) -> formulas.put(name.toString(), text.toString()));
    return formulas;
  }

  /** An option's values as they would be typed. */
  private static List<String> texts(String key, Option<?> option, @Nullable Object value) {
    if (option.type().kind() == Type.Kind.SETTING && value instanceof Map<?, ?> unit) {
      return unit.entrySet().stream()
          .map(each -> each.getKey() + "=" + label(key, each.getValue()))
          .toList();
    }
    if (option.isRepeatable() && value instanceof List<?> list && !list.isEmpty()) {
      return list.stream().map(item -> string("Each of " + key, item)).toList();
    }
    if (option.isRepeatable() && (key.equals("designs") || !(value instanceof String))) {
      throw wrongType(key, "a list of one or more strings", value);
    }
    if (option.equals(RunOptions.FORMAT) && !"json".equals(value)) {
      throw wrongType(key, "\"json\" here", value);
    }
    return List.of(text(key, option, value));
  }

  private static String text(String key, Option<?> option, @Nullable Object value) {
    return switch (option.type().kind()) {
      case FLAG -> {
        if (!(value instanceof Boolean)) {
          throw wrongType(key, "true or false", value);
        }
        yield value.toString();
      }
      case WHOLE, REAL -> number(key, value);
      // R has no 64-bit integers, and nor has JavaScript's JSON.
      case SEED ->
          value instanceof String digits && DIGITS.matcher(digits).matches()
              ? digits
              : number(key, value);
      case NUMBERS ->
          value instanceof List<?> list
              ? list.stream().map(each -> number(key, each)).collect(Collectors.joining(","))
              : numberOrString(key, value);
      case SHARE -> numberOrString(key, value);
      case LABEL -> label(key, value);
      default -> option.equals(DataOptions.P) ? numberOrString(key, value) : string(key, value);
    };
  }

  private static String label(String key, @Nullable Object value) {
    return value instanceof Boolean ? value.toString() : numberOrString(key, value);
  }

  private static String numberOrString(String key, @Nullable Object value) {
    return value instanceof String ? string(key, value) : number(key, value);
  }

  private static String number(String key, @Nullable Object value) {
    if (value instanceof Json.Literal number) {
      return number.digits();
    }
    throw wrongType(key, "a number", value);
  }

  private static String string(String key, @Nullable Object value) {
    if (!(value instanceof String text)) {
      throw wrongType(key, "a string", value);
    }
    if (text.equals(TableFile.STANDARD_INPUT)) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s cannot be -, since standard input carries the requests. Send arrays, or name a file.",
          key);
    }
    return text;
  }

  static BadInput wrongType(String key, String wanted, @Nullable Object value) {
    return Reason.INVALID_REQUEST.refusal(
        "%s must be %s, but is %s.", key, wanted, Text.quote(Json.compact(value)));
  }
}
