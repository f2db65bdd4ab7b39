package org.clipogd.internal.message;

import com.google.errorprone.annotations.CompileTimeConstant;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.jspecify.annotations.Nullable;

/**
 * A message, or a phrase of one. It keeps options and rows apart from its words, so that a {@link
 * Vocabulary} can spell them and never has to search a user's text.
 *
 * <p>A template is a format string in which {@code {rounds}} names an option, {@code {rounds=T}} an
 * option with a value, and {@code {designs()}} a command. An argument may be another text.
 *
 * @param code empty for a phrase
 */
public record Text(String code, List<Part> parts) implements Message, Serializable {
  public static final Text EMPTY = new Text("", List.of());

  private static final Pattern FORMAT = Pattern.compile("%[,.\\d]*[sdf]");
  private static final Pattern MARKUP =
      Pattern.compile("\\{((?:[a-z]|%s)[^{}\\s\"]*)}|%%|" + FORMAT.pattern());

  /** A piece of a text. */
  public sealed interface Part extends Serializable {
    String in(Vocabulary vocabulary);
  }

  private record Words(String words) implements Part {
    @Override
    public String in(Vocabulary vocabulary) {
      return words;
    }
  }

  private record OptionName(String name, @Nullable String value) implements Part {
    @Override
    public String in(Vocabulary vocabulary) {
      return vocabulary.option(name, value);
    }
  }

  private record CommandName(String name) implements Part {
    @Override
    public String in(Vocabulary vocabulary) {
      return vocabulary.command(name);
    }
  }

  private record MemberName(String name) implements Part {
    @Override
    public String in(Vocabulary vocabulary) {
      return vocabulary.member(name);
    }
  }

  /** A row of the caller's data, counted from 0, and written as a subscript or in words. */
  public record RowIndex(long row, boolean isSubscript) implements Part {
    @Override
    public String in(Vocabulary vocabulary) {
      return isSubscript ? vocabulary.subscript(row) : vocabulary.position(row);
    }
  }

  /** Fills in a template. The result takes the first code that an argument has. */
  public static Text of(@CompileTimeConstant String template, Object... arguments) {
    List<Part> parts = new ArrayList<>();
    String code = "";
    Iterator<Object> unused = List.of(arguments).iterator();
    Matcher markup = MARKUP.matcher(template);
    int from = 0;
    while (markup.find()) {
      parts.add(new Words(template.substring(from, markup.start())));
      from = markup.end();
      if (markup.group(1) != null) {
        parts.add(name(markup.group(1), unused));
      } else if (markup.group().equals("%%")) {
        parts.add(new Words("%"));
      } else {
        Text argument = format(markup.group(), unused.next());
        parts.addAll(argument.parts);
        code = code.isEmpty() ? argument.code : code;
      }
    }
    parts.add(new Words(template.substring(from)));
    if (unused.hasNext()) {
      throw new IllegalStateException("An argument has no place in: " + template);
    }
    parts.removeIf(new Words("")::equals);
    return new Text(code, List.copyOf(parts));
  }

  private static Text format(String format, Object argument) {
    return argument instanceof Text text
        ? text
        : new Text("", List.of(new Words(String.format(Locale.ROOT, format, argument))));
  }

  private static Part name(String markup, Iterator<Object> unused) {
    String[] name =
        FORMAT
            .matcher(markup.replace("%%", "%"))
            .replaceAll(
                spec -> Matcher.quoteReplacement(format(spec.group(), unused.next()).text()))
            .split("=", 2);
    return name[0].endsWith("()")
        ? new CommandName(name[0].replace("()", ""))
        : new OptionName(name[0], name.length > 1 ? name[1] : null);
  }

  /** Makes a warning. The manual must list its code. */
  public static Message warning(
      String code, @CompileTimeConstant String template, Object... arguments) {
    return new Text(code, of(template, arguments).parts);
  }

  /** Makes that warning if a condition holds. */
  public static Optional<Message> warningIf(
      boolean holds, String code, @CompileTimeConstant String template, Object... arguments) {
    return holds ? Optional.of(warning(code, template, arguments)) : Optional.empty();
  }

  /** Makes a phrase if a condition holds, and otherwise the empty text. */
  public static Text onlyIf(
      boolean holds, @CompileTimeConstant String template, Object... arguments) {
    return holds ? of(template, arguments) : EMPTY;
  }

  /** Joins phrases with a separator. */
  public static Text join(String separator, List<Text> phrases) {
    return phrases.stream()
        .reduce((left, right) -> of("%s%s%s", left, separator, right))
        .orElse(EMPTY);
  }

  /** Names one element of an array, as {@code y[3]} does. */
  public static Text element(String array, long row) {
    return new Text("", List.of(new Words(array), new RowIndex(row, true)));
  }

  /** Names one of several arrays that are given by name, as {@code covariates['age']} does. */
  public static Text member(String holder, String name) {
    return new Text("", List.of(new Words(holder), new MemberName(name)));
  }

  /** Names a row of a data frame, as "position 3" does. */
  public static Text position(long row) {
    return new Text("", List.of(new RowIndex(row, false)));
  }

  /** Quotes a user's text: short, on one line, and harmless to a terminal. */
  public static String quote(Object text) {
    int tail = 80;
    String whole = text.toString();
    String shown =
        whole.length() > 2 * tail
            ? whole.substring(0, tail / 2) + "..." + whole.substring(whole.length() - tail)
            : whole;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
  }

  /** Quotes each of a user's texts, with commas between them. */
  public static String quoteAll(Collection<?> texts) {
    return texts.stream().map(Text::quote).collect(Collectors.joining(", "));
  }

  /** The texts of some messages, for the API's lists of warnings. */
  public static List<String> texts(List<Message> messages) {
    return messages.stream().map(Message::text).toList();
  }

  /** Spells each part. */
  public List<String> in(Vocabulary vocabulary) {
    return IntStream.range(0, parts.size())
        .mapToObj(i -> separatesOptions(i) ? vocabulary.separator() : parts.get(i).in(vocabulary))
        .toList();
  }

  private boolean separatesOptions(int index) {
    return parts.get(index).equals(new Words(" "))
        && index > 0
        && index < parts.size() - 1
        && parts.get(index - 1) instanceof OptionName
        && parts.get(index + 1) instanceof OptionName;
  }

  public boolean isEmpty() {
    return parts.isEmpty();
  }

  @Override
  public String toString() {
    return text();
  }

  @Override
  public String text() {
    return Vocabulary.JAVA.spell(this);
  }
}
