package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.command.CommandTable;
import org.clipogd.internal.option.Inline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command as a package's function has it, read from the command line's own definitions. */
record Signature(
    String command, List<String> description, boolean takesData, List<Argument> arguments) {
  /** One with a default of its own has that as Python writes it, and otherwise null. */
  record Argument(String name, String pythonType, String fallback, String meaning) {}

  private static final String DATA = "A data frame, or the path of a file. ";

  static Signature of(String name, Language language) {
    CommandSpec command = CommandTable.parser(CommandTable.named(name)).getCommandSpec();
    Keys keys = new Keys(command);
    Function<String, String> words =
        new Wording(language, keys, Set.of()).compose(Signature::plain);
    List<Argument> arguments = new ArrayList<>();
    command
        .positionalParameters()
        .forEach(
            file ->
                arguments.add(
                    new Argument("data", "Data", null, DATA + words.apply(file.description()[0]))));
    for (OptionSpec option : keys.options()) {
      String key = keys.preferred(option);
      if (!key.equals("format")) {
        String type = pythonType(key, option, keys);
        String meaning = words.apply(String.join(" ", option.description()));
        arguments.add(
            key.equals("data") ? 0 : arguments.size(),
            new Argument(
                key,
                type,
                type.equals("bool") ? "False" : null,
                meaning(key, type, meaning, language)));
        addRelated(key, arguments);
      }
    }
    if (keys.compares()) {
      arguments.add(new Argument("progress", "bool", "True", "Whether long work draws a bar."));
    }
    return new Signature(
        name,
        Stream.of(command.usageMessage().description())
            .filter(line -> !line.isEmpty())
            .map(words)
            .toList(),
        keys.takesFile() || keys.has("data"),
        arguments);
  }

  /** Without what only a terminal has. */
  private static String plain(String text) {
    return text.replace("%%", "%")
        .replace(" - is standard input.", "")
        .replace(" as CSV", "")
        .replace(" Repeatable.", " One or several.")
        .replace("Print a", "Give a");
  }

  private static void addRelated(String key, List<Argument> arguments) {
    Inline.OTHER_NAMES.forEach(
        (other, own) -> {
          if (own.equals(key)) {
            arguments.add(new Argument(other, "Column", null, "Another name for " + key + "."));
          }
        });
    if (key.equals("formula")) {
      arguments.add(
          new Argument(
              "formulas", "Mapping[str, str]", null, "Such formulas as text, by their names."));
    }
  }

  private static String meaning(String key, String type, String meaning, Language language) {
    String sweep =
        language == Language.R ? "list(NAME = list(key = values))" : "{NAME: {key: values}}";
    return switch (type) {
      case "Data" -> DATA + meaning;
      case "Column", "Column | float" -> meaning + " With no table, the values themselves.";
      case "Columns" -> meaning + " Names of columns, or values by their names.";
      case "Specs" -> meaning + " " + sweep + " gives one for each value, and the rows say which.";
      default ->
          switch (key) {
            case "samples" ->
                language.truth
                    + " gives a row for each replication, as the result's samples. A path writes"
                    + " them there.";
            case "for_" ->
                "The next unit's covariates and groups by their names, for a design that reads"
                    + " those.";
            default -> meaning;
          };
    };
  }

  private static String pythonType(String key, OptionSpec option, Keys keys) {
    Class<?> type = option.type();
    if (type.isEnum()) {
      return Stream.of(option.paramLabel().split("\\|"))
          .collect(Collectors.joining("\", \"", "Literal[\"", "\"]"));
    }
    if (type == long.class || type == Long.class) {
      return key.endsWith("seed") ? "int" : "int | float";
    }
    if (type == double.class || type == Double.class) {
      return "float";
    }
    return type == boolean.class ? "bool" : textType(key, option, keys);
  }

  /** A new kind of value fails here, so that it cannot pass for a plain string. */
  private static String textType(String key, OptionSpec option, Keys keys) {
    Map<String, String> byLabel =
        Map.ofEntries(
            Map.entry("COL", option.isMultiValue() ? "Columns" : "Column"),
            Map.entry("COL|P|observed", "Column | float"),
            Map.entry("COL=VALUE", "Mapping[str, Label] | Iterable[str]"),
            Map.entry("SPEC", keys.compares() || key.endsWith("s") ? "Specs" : "Spec"),
            Map.entry("RULE", "Spec"),
            Map.entry("FILE", option.isMultiValue() ? "Files" : "Data"),
            Map.entry("JAR", "Files"),
            Map.entry("DIR", "File"),
            Map.entry("LABEL", "Label"),
            Map.entry("NAME", "str"),
            Map.entry("SHARE", "float | str"),
            Map.entry("LIST|A..B", "Numbers"),
            Map.entry("K|SHARES", "Numbers"));
    return key.equals("samples")
        ? "bool | File"
        : Objects.requireNonNull(byLabel.get(option.paramLabel()), option.paramLabel());
  }

  /** Words within so many columns. The lead starts the first line, and the indent the others. */
  static String wrap(String lead, String indent, List<String> words, int width) {
    StringBuilder text = new StringBuilder(lead + words.get(0));
    for (String word : words.subList(1, words.size())) {
      boolean fits = text.length() - text.lastIndexOf("\n") + word.length() <= width;
      text.append(fits ? " " : "\n" + indent).append(word);
    }
    return text + "\n";
  }

  static String wrap(String lead, String indent, String paragraph) {
    return wrap(lead, indent, List.of(paragraph.split(" ")), 112);
  }
}
