package org.clipogd.internal.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.option.Command;
import org.clipogd.internal.option.Option;
import org.clipogd.internal.option.RunOptions;

/** A command as a package's function has it, read from the table of options. */
record Signature(
    String command, List<String> description, boolean takesData, List<Argument> arguments) {
  /** One with a default of its own has that as Python writes it, and otherwise null. */
  record Argument(String name, String pythonType, String fallback, String meaning) {}

  private static final String DATA = "A data frame, or the path of a file. ";

  static Signature of(Command command, boolean isR) {
    Keys keys = Keys.of(command);
    Vocabulary words = new PackageVocabulary(isR, keys, Set.of());
    List<Argument> arguments = new ArrayList<>();
    for (Option<?> option : command.options()) {
      // A reply has every table, in one format.
      if (option != RunOptions.FORMAT && option != RunOptions.TABLE) {
        String key = keys.preferred(option);
        String type = pythonType(key, option, command);
        arguments.add(
            new Argument(
                key,
                type,
                type.equals("bool") ? "False" : null,
                meaning(key, type, words.spell(option.help()), isR)));
        addRelated(key, arguments);
      }
    }
    if (command.compares()) {
      arguments.add(new Argument("progress", "bool", "True", "Whether long work draws a bar."));
    }
    return new Signature(
        command.word(),
        Stream.of(command.summary, command.details).filter(line -> !line.isEmpty()).toList(),
        keys.find("data").isPresent(),
        arguments);
  }

  private static void addRelated(String key, List<Argument> arguments) {
    Keys.OTHER_NAMES.forEach(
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

  private static String meaning(String key, String type, String meaning, boolean isR) {
    String sweep = isR ? "list(NAME = list(key = values))" : "{NAME: {key: values}}";
    return switch (type) {
      case "Data" -> DATA + meaning;
      case "Column", "Column | float" -> meaning + " With no table, the values themselves.";
      case "Columns" -> meaning + " Names of columns, or values by their names.";
      case "Sweeps" ->
          meaning
              + " They can also come by name, as in "
              + (isR ? "list(step = c(0.1, 0.2))." : "{\"step\": [0.1, 0.2]}.");
      case "Files" -> meaning + " One or several.";
      case "Specs" ->
          meaning
              + " One or several. "
              + sweep
              + " gives one for each value, and the rows say which.";
      default ->
          switch (key) {
            case "samples" ->
                (isR ? "TRUE" : "True")
                    + " gives a row for each replication, as the result's samples. A path writes"
                    + " them there.";
            case "for_" ->
                "The next unit's covariates and groups by their names, for a design that reads"
                    + " those.";
            default -> meaning;
          };
    };
  }

  private static String pythonType(String key, Option<?> option, Command command) {
    boolean isList = option.isRepeatable();
    return switch (option.type().kind()) {
      case FLAG -> "bool";
      case WHOLE -> "int | float";
      case SEED -> "int";
      case REAL -> "float";
      case SHARE -> "float | str";
      case NUMBERS -> "Numbers";
      case NAME -> "str";
      case LABEL -> "Label";
      case CHOICE -> "Literal[\"" + option.type().label().replace("|", "\", \"") + "\"]";
      case SPEC ->
          key.endsWith("s") || (key.equals("population") && command.compares()) ? "Specs" : "Spec";
      case PATH -> isList ? "Files" : key.equals("samples") ? "bool | File" : "File";
      case TABLE -> "Data";
      case COLUMN ->
          isList && !key.equals("unit") ? "Columns" : key.equals("p") ? "Column | float" : "Column";
      case SWEEP -> "Sweeps";
      case SETTING -> "Mapping[str, Label] | Iterable[str]";
    };
  }

  /** Words within this many columns. The lead starts the first line, and the indent the others. */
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
