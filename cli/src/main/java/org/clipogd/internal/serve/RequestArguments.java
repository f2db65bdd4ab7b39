package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.run.Extra;
import org.clipogd.internal.table.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Turns a request's keys into a command's own arguments. The command line's parser then reads them,
 * so that {@code serve} cannot drift from it.
 */
final class RequestArguments {
  private static final Set<Class<?>> NUMERIC =
      Set.of(long.class, Long.class, double.class, Double.class);

  /** Keys that are no options. The digests let a result's own request be sent again. */
  private static final Set<String> RESERVED =
      Set.of(
          "id",
          "command",
          JsonRequest.PROGRESS,
          JsonRequest.LANGUAGE,
          Extra.SUMMARY.key(),
          Extra.FIGURES.key(),
          "data_digest",
          "plugin_digest");

  private static final Set<String> TEXT_OR_NUMBER =
      Set.of("p", "treated", "control", "event", "lift");
  private static final Set<String> NUMBER_LISTS = Set.of("rounds", "looks");
  private static final Pattern WHOLE = Pattern.compile("-?\\d+");

  private static final String FILE = "file";

  private final Keys keys;

  RequestArguments(Keys keys) {
    this.keys = keys;
  }

  /** Those of a request, which has these values once any sweep is spelled out. */
  String[] of(JsonRequest request, Map<String, @Nullable Object> values) {
    request.arrays.keySet().forEach(keys::option);
    request.named.keySet().forEach(keys::option);
    List<String> arguments = new ArrayList<>();
    List<String> positional = new ArrayList<>(List.of("--"));
    values.forEach(
        (key, value) -> {
          if (keys.takesFile() && (key.equals(FILE) || key.equals("data"))) {
            positional.add(text(key, value));
          } else if (namesOption(key, value)) {
            OptionSpec option = keys.option(key);
            values(key, option, value).forEach(each -> arguments.add(option.longestName() + each));
          }
        });
    arguments.addAll(positional);
    return arguments.toArray(String[]::new);
  }

  private boolean namesOption(String key, @Nullable Object value) {
    boolean isSent =
        key.equals(Inline.FORMULAS)
            || (key.equals(Extra.SAMPLES.key()) && value instanceof Boolean);
    return !RESERVED.contains(key) && !(isSent && keys.has(key));
  }

  /** What follows the option's name, once for each time that it is given. */
  private static List<String> values(String key, OptionSpec option, @Nullable Object value) {
    if (option.type() == boolean.class) {
      if (value instanceof Boolean flag) {
        return flag ? List.of("") : List.of();
      }
      throw wrongType(key, "true or false", value);
    }
    if (Keys.plain(option).equals("for") && value instanceof Map<?, ?> unit) {
      return unit.entrySet().stream()
          .map(each -> "=" + each.getKey() + "=" + label(key, each.getValue()))
          .toList();
    }
    if (option.isMultiValue()) {
      if (value instanceof List<?> list && !list.isEmpty()) {
        return list.stream().map(item -> "=" + text("Each of " + key, item)).toList();
      }
      if (key.equals("designs") || !(value instanceof String)) {
        throw wrongType(key, "a list of one or more strings", value);
      }
    }
    return List.of("=" + single(key, option, value));
  }

  private static String single(String key, OptionSpec option, @Nullable Object value) {
    if (NUMERIC.contains(option.type())) {
      // R has no 64-bit integers, and nor has JavaScript's JSON.
      return key.endsWith("seed")
              && value instanceof String digits
              && WHOLE.matcher(digits).matches()
          ? digits
          : number(key, value);
    }
    if (NUMBER_LISTS.contains(key) && !(value instanceof String)) {
      List<?> numbers = value instanceof List<?> list ? list : Collections.singletonList(value);
      return numbers.stream().map(each -> number(key, each)).collect(Collectors.joining(","));
    }
    if (TEXT_OR_NUMBER.contains(key)) {
      return label(key, value);
    }
    if (key.equals("format") && !"json".equals(value)) {
      throw wrongType(key, "\"json\" here", value);
    }
    return text(key, value);
  }

  private static String label(String key, @Nullable Object value) {
    if (value instanceof Json.Literal number) {
      return number.digits();
    }
    return value instanceof Boolean && !key.equals("p") && !key.equals("lift")
        ? value.toString()
        : text(key, value);
  }

  private static String number(String key, @Nullable Object value) {
    if (value instanceof Json.Literal number) {
      return number.digits();
    }
    throw wrongType(key, "a number", value);
  }

  private static String text(String key, @Nullable Object value) {
    if (!(value instanceof String text)) {
      throw wrongType(key, "a string", value);
    }
    if (text.equals(TableReader.STANDARD_INPUT)) {
      throw Reason.INVALID_REQUEST.refusal(
          "%s cannot be -, since standard input carries the requests. Send arrays, or name a file.",
          key);
    }
    return text;
  }

  private static BadInput wrongType(String key, String wanted, @Nullable Object value) {
    return Reason.INVALID_REQUEST.refusal(
        "%s must be %s, but is %s.", key, wanted, Text.quote(Json.compact(value)));
  }
}
