package org.clipogd.internal.serve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Inline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What requests call a command's options. */
final class Keys {
  private static final Set<String> COMPARING = Set.of("simulate", "scale", "plan");
  private static final List<String> PLURAL =
      List.of("design", "estimator", "formula", "measure", "covariate", "group");

  /** Other tools' names for a test's level, which we state the other way round. */
  private static final Set<String> LEVELS = Set.of("alpha", "sig.level", "sig_level");

  private final CommandSpec command;
  private final Map<String, OptionSpec> options = new TreeMap<>();

  Keys(CommandSpec command) {
    this.command = command;
    options().forEach(option -> options.put(plain(option), option));
    PLURAL.forEach(key -> alias(key, key + "s"));
    Inline.OTHER_NAMES.forEach(
        (one, other) -> {
          alias(one, other);
          alias(other, one);
        });
    alias("for", "for_");
  }

  private void alias(String key, String alias) {
    Optional.ofNullable(options.get(key)).ifPresent(option -> options.put(alias, option));
  }

  /** The command's own, in order. */
  List<OptionSpec> options() {
    return command.options().stream().filter(option -> !option.usageHelp()).toList();
  }

  boolean takesFile() {
    return !command.positionalParameters().isEmpty();
  }

  /** Whether it gives a row for each of several designs. */
  boolean compares() {
    return COMPARING.contains(command.name());
  }

  boolean has(String key) {
    return options.containsKey(key);
  }

  /** The option of a key, or a refusal that names the one that was meant. */
  OptionSpec option(String key) {
    OptionSpec option = options.get(key);
    if (option != null) {
      return option;
    }
    if (has("confidence") && (LEVELS.contains(key) || key.matches("conf[._]level"))) {
      throw Reason.UNKNOWN_NAME.refusal(
          "Unknown key %s. Give the level as --confidence 0.95, for an alpha of 0.05.",
          Text.quote(key));
    }
    throw Reason.UNKNOWN_NAME.refusal(
        "Unknown key %s.%s The keys are: id, command, %s%s.",
        Text.quote(key),
        Spelling.suggest(key, options.keySet()),
        takesFile() ? "file, " : "",
        String.join(", ", options.keySet()));
  }

  /** The key that the packages' signatures have for an option. */
  String preferred(OptionSpec option) {
    String key = plain(option);
    return switch (key) {
      case "design", "estimator" -> compares() ? key + "s" : key;
      case "measure", "covariate", "group" -> key + "s";
      // Both languages reserve the word.
      case "for" -> "for_";
      default -> Inline.OTHER_NAMES.getOrDefault(key, key);
    };
  }

  static String plain(OptionSpec option) {
    return option.longestName().substring(2).replace('-', '_');
  }
}
