package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.clipogd.Sweep;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.SystemText;
import org.clipogd.internal.table.TableFile;
import org.clipogd.internal.table.TableSource;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Role;
import org.jspecify.annotations.Nullable;

/**
 * The values that an option takes.
 *
 * @param kind what a request of {@code serve} may give for it
 * @param label what the help calls its value
 * @param parser reads one value as it is typed
 * @param role what its columns are for, if it names or holds any
 * @param <T> one value
 */
public record Type<T>(
    Kind kind, String label, BiFunction<Text, String, T> parser, @Nullable Role role) {
  /** The kinds of value, as other languages tell them apart. */
  public enum Kind {
    FLAG,
    WHOLE,
    SEED,
    REAL,
    SHARE,
    NUMBERS,
    NAME,
    LABEL,
    CHOICE,
    SPEC,
    PATH,
    TABLE,
    COLUMN,
    SETTING,
    SWEEP
  }

  /** A share, which may be typed as a decimal, a percentage or a fraction. */
  public record Share(String typed, double value) {
    public static Share parse(Object field, String text) {
      String bare = text.strip();
      double value =
          bare.endsWith("%")
              ? Cells.percent(Numbers.real(field, bare.substring(0, bare.length() - 1)))
              : Cells.fraction(bare);
      return new Share(bare, Double.isNaN(value) ? Numbers.real(field, bare) : value);
    }
  }

  static final Type<Boolean> FLAG =
      new Type<>(Kind.FLAG, "", (option, text) -> text.equals("true"), null);
  static final Type<Long> WHOLE = new Type<>(Kind.WHOLE, "N", Numbers::whole, null);
  static final Type<Long> SEED = new Type<>(Kind.SEED, "S", WHOLE.parser, null);
  static final Type<Double> REAL = new Type<>(Kind.REAL, "X", Numbers::real, null);
  static final Type<Share> SHARE = new Type<>(Kind.SHARE, "SHARE", Share::parse, null);
  static final Type<String> NUMBERS = asTyped(Kind.NUMBERS, "LIST", null);
  static final Type<String> NAME = asTyped(Kind.NAME, "NAME", null);
  static final Type<String> LABEL = asTyped(Kind.LABEL, "LABEL", null);
  static final Type<String> SPEC = asTyped(Kind.SPEC, "SPEC", null);
  static final Type<String> SETTING = asTyped(Kind.SETTING, "COL=VALUE", null);
  static final Type<Sweep> SWEEP =
      new Type<>(Kind.SWEEP, "NAME=VALUES", (option, text) -> Sweep.parse(text), null);
  static final Type<Path> PATH = new Type<>(Kind.PATH, "FILE", Type::path, null);
  static final Type<TableSource> TABLE =
      new Type<>(Kind.TABLE, "FILE", (option, text) -> new TableFile(text), null);

  /** A column's name or position. A request of {@code serve} may give its values instead. */
  static Type<String> column(Role role) {
    return asTyped(Kind.COLUMN, "COL", role);
  }

  /**
   * Accepts one of an enum's words, in any case. R writes two.sided, so a point or an underscore
   * may be a hyphen.
   */
  static <E extends Enum<E>> Type<E> oneOf(E[] choices) {
    StringJoiner words = new StringJoiner("|");
    for (E choice : choices) {
      words.add(word(choice));
    }
    return new Type<>(
        Kind.CHOICE,
        words.toString(),
        (option, text) ->
            Stream.of(choices)
                .filter(choice -> word(choice).equalsIgnoreCase(text.replaceAll("[._]", "-")))
                .findFirst()
                .orElseThrow(
                    () ->
                        Reason.INVALID_VALUE.refusal(
                            "%s must be %s, but is %s.",
                            option,
                            words
                                .toString()
                                .replaceFirst("\\|(?=[^|]*$)", " or ")
                                .replace("|", ", "),
                            Text.quote(text))),
        null);
  }

  /** A choice as it is typed. */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  Type<T> labelled(String other) {
    return new Type<>(kind, other, parser, role);
  }

  private static Path path(Text option, String text) {
    try {
      return SystemText.path(text);
    } catch (BadInput e) {
      throw new BadInput(Text.of("%s: %s", option, e.message()));
    }
  }

  private static Type<String> asTyped(Kind kind, String label, @Nullable Role role) {
    return new Type<>(kind, label, (option, text) -> text, role);
  }
}
