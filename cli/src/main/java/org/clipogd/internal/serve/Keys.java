package org.clipogd.internal.serve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.Option;

/** What requests call a command's options. */
final class Keys {
  /** Keys that mean the same as others, by the other that the packages prefer. */
  static final Map<String, String> OTHER_NAMES = Map.of("treatment", "z", "outcome", "y");

  private static final List<String> PLURAL =
      List.of("design", "estimator", "measure", "covariate", "group");

  /** Other tools' names for a test's level, which we state the other way round. */
  private static final Pattern LEVEL = Pattern.compile("alpha|(sig|conf)[._]level");

  private static final Map<Command, Keys> OF_COMMAND = new ConcurrentHashMap<>();

  final Command command;
  private final Map<String, Option<?>> options = new TreeMap<>();

  private Keys(Command command) {
    this.command = command;
    command.options().forEach(option -> options.put(option.key(), option));
    PLURAL.forEach(key -> alias(key, key + "s"));
    OTHER_NAMES.forEach(
        (one, other) -> {
          alias(one, other);
          alias(other, one);
        });
    alias("for", "for_");
    alias("file", "data");
  }

  static Keys of(Command command) {
    return OF_COMMAND.computeIfAbsent(command, Keys::new);
  }

  /** The option of a key in any command, since a request may name its command last. */
  static Optional<Option<?>> inAnyCommand(String key) {
    return Stream.of(
            Command.SIMULATE,
            Command.IMPUTE,
            Command.NEXT,
            Command.PLAN,
            Command.ANALYZE,
            Command.SCALE)
        .flatMap(command -> of(command).find(key).stream())
        .findFirst();
  }

  private void alias(String key, String alias) {
    find(key).ifPresent(option -> options.put(alias, option));
  }

  Optional<Option<?>> find(String key) {
    return Optional.ofNullable(options.get(key));
  }

  /**
   * The option of a key, or a refusal that names the one that was meant. It calls keys by this
   * noun.
   */
  Option<?> option(String key, String noun) {
    Option<?> option = options.get(key);
    if (option != null) {
      return option;
    }
    if (options.containsKey("confidence") && LEVEL.matcher(key).matches()) {
      throw Reason.UNKNOWN_NAME.refusal(
          "Unknown %s %s. Give the level as {confidence=0.95}, for an alpha of 0.05.",
          noun, Text.quote(key));
    }
    throw Reason.UNKNOWN_NAME.refusal(
        "Unknown %s %s.%s The %ss are: %s.",
        noun,
        Text.quote(key),
        Spelling.suggest(key, options.keySet()),
        noun,
        String.join(", ", options.keySet()));
  }

  /** The key that the packages' signatures have for an option. */
  String preferred(Option<?> option) {
    String key = option.key();
    return switch (key) {
      case "design", "estimator" -> command.compares() ? key + "s" : key;
      case "measure", "covariate", "group" -> key + "s";
      // Both languages reserve the word.
      case "for" -> "for_";
      case "file" -> "data";
      default -> OTHER_NAMES.getOrDefault(key, key);
    };
  }
}
