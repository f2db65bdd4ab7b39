package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Spelling;
import org.clipogd.internal.option.Inline;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.table.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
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
      Set.of("id", "command", JsonRequest.PROGRESS, "data_digest", "plugin_digest");

  private static final Set<String> TEXT_OR_NUMBER =
      Set.of("p", "treated", "control", "event", "lift");
  private static final Set<String> NUMBER_LISTS = Set.of("rounds", "looks");
  private static final Pattern WHOLE = Pattern.compile("-?\\d+");

  private static final String FILE = "file";

  private final Map<String, OptionSpec> options = new TreeMap<>();
  private final boolean takesFile;

  RequestArguments(CommandSpec command) {
    for (OptionSpec option : command.options()) {
      if (!option.usageHelp()) {
        options.put(option.longestName().substring(2).replace('-', '_'), option);
      }
    }
    for (String key : List.of("design", "estimator", "formula", "measure", "covariate", "group")) {
      Optional.ofNullable(options.get(key)).ifPresent(option -> options.put(key + "s", option));
    }
    // As analyze calls them, so that one log serves both.
    Optional.ofNullable(options.get("treatment")).ifPresent(option -> options.put("z", option));
    Optional.ofNullable(options.get("outcome")).ifPresent(option -> options.put("y", option));
    takesFile = !command.positionalParameters().isEmpty();
  }

  String[] of(JsonRequest request) {
    request.arrays.keySet().forEach(this::option);
    request.named.keySet().forEach(this::option);
    List<String> arguments = new ArrayList<>();
    List<String> positional = new ArrayList<>(List.of("--"));
    request.values.forEach(
        (key, value) -> {
          if (takesFile && (key.equals(FILE) || key.equals("data"))) {
            positional.add(text(key, value));
          } else if (!RESERVED.contains(key)
              && !(key.equals(Inline.FORMULAS) && options.containsKey(key))) {
            OptionSpec option = option(key);
            values(key, option, value).forEach(each -> arguments.add(option.longestName() + each));
          }
        });
    arguments.addAll(positional);
    return arguments.toArray(String[]::new);
  }

  private OptionSpec option(String key) {
    OptionSpec option = options.get(key);
    if (option == null) {
      throw BadInput.of(
          "Unknown key %s.%s The keys are: id, command, %s%s.",
          BadInput.quote(key),
          Spelling.suggest(key, options.keySet()),
          takesFile ? FILE + ", " : "",
          String.join(", ", options.keySet()));
    }
    return option;
  }

  /** What follows the option's name, once for each time that it is given. */
  private static List<String> values(String key, OptionSpec option, @Nullable Object value) {
    if (option.type() == boolean.class) {
      if (value instanceof Boolean flag) {
        return flag ? List.of("") : List.of();
      }
      throw wrongType(key, "true or false", value);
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
    if (TEXT_OR_NUMBER.contains(key) && value instanceof Json.Literal number) {
      return number.digits();
    }
    if (key.equals("format") && !"json".equals(value)) {
      throw wrongType(key, "\"json\" here", value);
    }
    return text(key, value);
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
      throw BadInput.of(
          "%s cannot be -, since standard input carries the requests. Send arrays, or name a file.",
          key);
    }
    return text;
  }

  private static BadInput wrongType(String key, String wanted, @Nullable Object value) {
    return BadInput.of(
        "%s must be %s, but is %s.", key, wanted, BadInput.quote(Json.compact(value)));
  }
}
