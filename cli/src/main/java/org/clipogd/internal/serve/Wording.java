package org.clipogd.internal.serve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.option.Inline;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Puts the command line's sentences into a package's terms: flags become arguments, and rows are
 * counted as its language counts. What stands in quotes is a user's text, and stays.
 */
final class Wording implements UnaryOperator<String> {
  private static final String QUOTED = "(?<![\\p{L}\\p{N}])'.*?'(?![\\p{L}\\p{N}])";

  /** What only a terminal or serve has. No key holds a character that a pattern would read. */
  private static final Map<String, String> PHRASES =
      Map.of(
          "--format json gives", "The result holds",
          "--format json or csv gives", "The result holds",
          "--out draws", "plot() draws",
          "Unknown key", "Unknown argument",
          "The keys are: id, command,", "The arguments are:",
          "the request's arrays", "the given columns",
          "a file, or - for standard input; in serve, a file or", "data, or");

  /** Each part in turn is the first that fits, so a quotation hides what it holds. */
  private static final Pattern PART =
      Pattern.compile(
          String.join(
              "|",
              "'(?<cited>--[a-z][-a-z0-9]*)'",
              "'clipogd (?<command>designs|estimators|populations|measures)'",
              "(?<=covariates|groups|keep)\\['(?<member>\\p{Alpha}\\w*)'\\]",
              "(?<quoted>" + QUOTED + ")",
              "(?<phrase>" + String.join("|", PHRASES.keySet()) + ")",
              "(?<![-\\w])(?<flag>--[a-z][-a-z0-9]*)",
              "(?<at>at )?(?:\\bposition (?<position>\\d+)|\\[(?<index>\\d+)\\])"));

  /** The word after a flag, and any mark that ends its clause. */
  private static final Pattern NEXT =
      Pattern.compile(
          " (?<word>" + QUOTED + "|[^\\s-]\\S*?|-\\d\\S*?)(?=(?<mark>[.,;:)]*)(?:\\s|$))");

  private static final Pattern AS_IT_IS = Pattern.compile("'.*'|[A-Z]+|-?\\d+(\\.\\d+)?(e-?\\d+)?");

  private final Language language;
  private final Keys keys;
  private final Set<String> given;

  /** For a command, whose caller has used these keys. */
  Wording(Language language, Keys keys, Set<String> given) {
    this.language = language;
    this.keys = keys;
    this.given = given;
  }

  @Override
  public String apply(String text) {
    StringBuilder words = new StringBuilder();
    Matcher part = PART.matcher(text);
    int from = 0;
    while (part.find(from)) {
      words.append(text, from, part.start());
      from =
          part.group("flag") == null
              ? append(reworded(part), part.end(), words)
              : appendArgument(part, text, words);
    }
    return words.append(text, from, text.length()).toString();
  }

  private static int append(String text, int end, StringBuilder words) {
    words.append(text);
    return end;
  }

  private String reworded(Matcher part) {
    if (part.group("cited") != null) {
      return option(part.group("cited")).map(this::name).orElse(part.group());
    }
    if (part.group("command") != null) {
      return language.prefix + part.group("command") + "()";
    }
    if (part.group("member") != null) {
      return language == Language.R ? "$" + part.group("member") : part.group();
    }
    if (part.group("phrase") != null) {
      return Objects.requireNonNull(PHRASES.get(part.group()));
    }
    return part.group("quoted") == null ? place(part) : part.group();
  }

  private String place(Matcher part) {
    boolean isIndex = part.group("index") != null;
    long number = Long.parseLong(part.group(isIndex ? "index" : "position")) + language.first;
    boolean isAt = part.group("at") != null;
    if (isIndex && !isAt) {
      return "[" + number + "]";
    }
    return language == Language.R
        ? (isAt ? "in row " : "row ") + number
        : (isAt ? "at position " : "position ") + number;
  }

  /** Appends a flag with any value, and returns where the text goes on. */
  private int appendArgument(Matcher flag, String text, StringBuilder words) {
    Optional<OptionSpec> option = option(flag.group());
    if (option.isEmpty()) {
      return append(flag.group(), flag.end(), words);
    }
    words.append(name(option.get()));
    Matcher next = NEXT.matcher(text).region(flag.end(), text.length());
    int end = flag.end();
    if (option.get().type() == boolean.class) {
      words.append(language.equalSign).append(language.truth);
    } else if (next.lookingAt() && isValue(option.get(), next.group("word"), next.group("mark"))) {
      String value = next.group("word");
      words
          .append(language.equalSign)
          .append(AS_IT_IS.matcher(value).matches() ? value : '"' + value + '"');
      end = next.end();
    }
    return append(text.startsWith(" --", end) ? "," : "", end, words);
  }

  /** Whether a word is an option's value, and not the next of the sentence. */
  private static boolean isValue(OptionSpec option, String word, String mark) {
    return !Character.isLowerCase(word.charAt(0))
        || (!mark.isEmpty() && !mark.equals(":"))
        || List.of(option.paramLabel().split("\\|", -1)).contains(word)
        || EstimatorSpec.CATALOG.entries().stream()
            .anyMatch(entry -> entry.name().equals(Registry.nameIn(word)));
  }

  /** A message may name another command's flag, as impute does of a pilot's. */
  private Optional<OptionSpec> option(String flag) {
    String key = flag.substring(2).replace('-', '_');
    return Stream.concat(Stream.of(keys), ServeCommand.COMMANDS.stream().map(ServeCommand::keysOf))
        .filter(each -> each.has(key))
        .findFirst()
        .map(each -> each.option(key));
  }

  private String name(OptionSpec option) {
    return given.stream()
        .filter(
            key -> keys.has(key) && !key.equals(Inline.FORMULAS) && keys.option(key).equals(option))
        .findFirst()
        .orElseGet(() -> keys.preferred(option));
  }
}
