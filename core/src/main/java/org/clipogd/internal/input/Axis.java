package org.clipogd.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.jspecify.annotations.Nullable;

/**
 * One parameter of a sweep, and its values. It is checked when made.
 *
 * @param name a parameter, or an entry's name and its parameter with a point between them
 * @param values doubles and words, each once
 */
public record Axis(String name, List<Object> values) {
  private static final Pattern WORD = Pattern.compile("[^,:=]+");
  private static final Pattern RANGE =
      Pattern.compile("([^:]*?)\\.\\.([^:]*)(?::(.*?)(log)?\\s*)?");

  /** A range's values name rows, so they are cut to this many digits of their spacing. */
  private static final int DIGITS = 6;

  private static final int DIGITS_OF_DOUBLE = 17;

  public Axis {
    if (!WORD.matcher(name).matches() || values.isEmpty()) {
      throw Reason.INVALID_VALUE.refusal(
          "The sweep of %s needs a parameter and its values, as in {sweep=step=0.1,0.2}.",
          Text.quote(name));
    }
    Limits.check("the number of values of " + name, values.size(), 1, Limits.RESULT_ROWS);
    values = values.stream().map(value -> checked(name, value)).distinct().toList();
  }

  private static Object checked(String name, Object value) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    if (value instanceof String word && !word.isBlank() && WORD.matcher(word).matches()) {
      return word;
    }
    throw Reason.INVALID_VALUE.refusal(
        "The sweep of %s has %s. Give a number or a word for each value.",
        Text.quote(name), Text.quote(value));
  }

  /** Reads {@code name=a,b,c}, {@code name=a..b:count} or {@code name=a..b:countlog}. */
  public static Axis parse(String text) {
    String[] parts = text.split("=", 2);
    String name = parts[0].strip();
    String values = parts.length == 2 ? parts[1] : "";
    Matcher range = RANGE.matcher(values);
    if (range.matches()) {
      return new Axis(name, range(name, range));
    }
    return new Axis(
        name,
        values.isBlank()
            ? List.of()
            : Stream.of(values.split(",", -1))
                .map(String::strip)
                .<Object>map(word -> Numbers.isDecimal(word) ? Numbers.real(name, word) : word)
                .toList());
  }

  private static List<Object> range(String name, Matcher range) {
    double from = Numbers.real("the start of " + name + "'s range", range.group(1));
    double to = Numbers.real("the end of " + name + "'s range", range.group(2));
    boolean isLogarithmic = range.group(4) != null;
    if (range.group(3) == null) {
      throw Reason.INVALID_VALUE.refusal(
          "The range of %s lacks its number of values. Add :7 for evenly spaced ones, or :7log.",
          Text.quote(name));
    }
    if (!(from < to) || (isLogarithmic && from <= 0)) {
      throw Reason.INVALID_VALUE.refusal(
          "The range of %s runs from %s to %s, so it is empty. %s",
          Text.quote(name),
          text(from),
          text(to),
          from < to
              ? "A logarithmic range must start above 0."
              : "Put the smaller end first, or list the values.");
    }
    String count = "the number of values of " + name;
    int steps =
        (int) Limits.check(count, Numbers.whole(count, range.group(3)), 2, Limits.RESULT_ROWS) - 1;
    DoubleUnaryOperator at =
        isLogarithmic
            ? step ->
                StrictMath.exp(
                    (StrictMath.log(from) * (steps - step) + StrictMath.log(to) * step) / steps)
            : step -> from / steps * (steps - step) + to / steps * step;
    return IntStream.rangeClosed(0, steps)
        .<Object>mapToObj(
            step ->
                step == 0
                    ? from
                    : step == steps
                        ? to
                        : rounded(
                            at.applyAsDouble(step),
                            at.applyAsDouble(step) - at.applyAsDouble(step - 1)))
        .toList();
  }

  private static double rounded(double value, double spacing) {
    BigDecimal unit = new BigDecimal(spacing).round(new MathContext(DIGITS - 1));
    return new BigDecimal(value)
        .setScale(unit.scale() + DIGITS - 1 - unit.precision(), RoundingMode.HALF_EVEN)
        .doubleValue();
  }

  /**
   * A value as a spec has it. {@link Double#toString} has this form, but its digits differ between
   * JDKs.
   */
  public static String text(Object value) {
    if (!(value instanceof Double number)) {
      return value.toString();
    }
    BigDecimal shortest =
        IntStream.rangeClosed(1, DIGITS_OF_DOUBLE)
            .mapToObj(digits -> new BigDecimal(number).round(new MathContext(digits)))
            .filter(decimal -> decimal.doubleValue() == number)
            .findFirst()
            .orElseThrow();
    int exponent = shortest.precision() - shortest.scale() - 1;
    if (exponent >= -3 && exponent < 7) {
      return shortest.toPlainString();
    }
    return shortest.movePointLeft(exponent).toPlainString()
        + (shortest.precision() == 1 ? ".0E" : "E")
        + exponent;
  }

  /** A value as a number, which a fraction is too. It is NaN for any other word. */
  public static double number(@Nullable Object value) {
    if (value instanceof Double number) {
      return number;
    }
    String[] parts = String.valueOf(value).split("/", 2);
    return Stream.of(parts).allMatch(Numbers::isDecimal)
        ? Numbers.real("a value", parts[0])
            / (parts.length == 1 ? 1 : Numbers.real("a value", parts[1]))
        : Double.NaN;
  }

  /** The parameter, without any entry's name. */
  public String parameter() {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /** Whether a spec has its parameter, and is not ruled out by an entry's name. */
  public boolean appliesTo(Spec<?> spec) {
    return (name.equals(parameter()) || name.equals(spec.entry().name() + "." + parameter()))
        && spec.entry().parameters().stream().anyMatch(own -> own.name().equals(parameter()));
  }

  /**
   * Returns each spec at each value, or once if it does not apply. Specs that differed only in this
   * parameter become one.
   */
  public <T> List<Spec<T>> vary(List<Spec<T>> specs) {
    Set<String> seen = new HashSet<>();
    return specs.stream()
        .flatMap(
            spec ->
                appliesTo(spec)
                    ? values.stream().map(value -> spec.with(parameter(), value))
                    : Stream.of(spec))
        .filter(spec -> seen.add(spec.text()))
        .toList();
  }

  /** Returns a spec at every combination of some axes' values, all of which must apply to it. */
  public static <T> List<Spec<T>> combinations(Spec<T> spec, List<Axis> axes) {
    checkKnown(axes, List.of(spec));
    Limits.check(
        "the number of combinations of " + spec.entry().name(),
        (long) size(axes),
        1,
        Limits.RESULT_ROWS);
    List<Spec<T>> specs = List.of(spec);
    for (Axis axis : axes) {
      specs = axis.vary(specs);
    }
    return specs;
  }

  /** The number of combinations of some axes' values. It is a double, since it can pass 2^63. */
  public static double size(List<Axis> axes) {
    return axes.stream().mapToDouble(axis -> axis.values.size()).reduce(1, (a, b) -> a * b);
  }

  /** Refuses an axis that applies to none of some specs. */
  public static void checkKnown(List<Axis> axes, List<? extends Spec<?>> specs) {
    for (Axis axis : axes) {
      if (specs.stream().noneMatch(axis::appliesTo)) {
        List<String> known =
            specs.stream()
                .flatMap(
                    spec ->
                        spec.entry().parameters().stream()
                            .map(own -> spec.entry().name() + "." + own.name()))
                .distinct()
                .toList();
        List<String> meant =
            axis.name.contains(".")
                ? known
                : known.stream().map(each -> each.substring(each.lastIndexOf('.') + 1)).toList();
        throw Reason.UNKNOWN_NAME.refusal(
            "No design, population, estimator or measure here has the parameter %s.%s %s",
            Text.quote(axis.name),
            Spelling.suggest(axis.name, meant),
            known.isEmpty()
                ? "Name one that has it."
                : "These can be swept: " + String.join(", ", known) + ".");
      }
    }
  }
}
