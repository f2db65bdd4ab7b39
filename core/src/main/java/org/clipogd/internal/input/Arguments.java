package org.clipogd.internal.input;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;

/** The values given to an entry's parameters, over their defaults. */
public final class Arguments {
  private final String owner;
  private final Map<String, String> defaults = new LinkedHashMap<>();
  private final Map<String, String> given = new HashMap<>();

  /** Reads {@code key=value,key=value}. */
  Arguments(Entry<?> entry, String text) {
    owner = entry.name();
    entry
        .parameters()
        .forEach(parameter -> defaults.put(parameter.name(), parameter.defaultValue()));
    if (!text.isBlank()) {
      for (String pair : text.split(",", -1)) {
        read(pair);
      }
    }
  }

  private void read(String pair) {
    String[] parts = pair.split("=", 2);
    String key = parts[0].strip();
    if (defaults.isEmpty()) {
      throw Reason.UNKNOWN_NAME.refusal(
          "%s takes no parameters. Write it as plain '%s'.", owner, owner);
    }
    if (parts.length < 2) {
      throw Reason.INVALID_VALUE.refusal(
          "%s: %s is not of the form key=value. Its parameters are: %s. Decimals take a point.",
          owner, Text.quote(pair), String.join(", ", defaults.keySet()));
    }
    if (!defaults.containsKey(key)) {
      throw Reason.UNKNOWN_NAME.refusal(
          "%s has no parameter %s.%s Its parameters are: %s.",
          owner,
          Text.quote(key),
          Spelling.suggest(key, defaults.keySet()),
          String.join(", ", defaults.keySet()));
    }
    if (given.put(key, parts[1].strip()) != null) {
      throw Reason.CONFLICTING_OPTIONS.refusal("%s is given twice. Keep one.", field(key));
    }
  }

  /** Whether the user set this parameter. */
  public boolean has(String key) {
    return given.containsKey(key);
  }

  /** The value as typed, or the default. */
  public String text(String key) {
    return Objects.requireNonNull(given.getOrDefault(key, defaults.get(key)), key);
  }

  /** Any finite number, which may be a fraction such as 2/3. */
  public double real(String key) {
    String[] parts = text(key).split("/", 2);
    double value = Numbers.real(field(key), parts[0]);
    double quotient = parts.length == 1 ? value : value / Numbers.real(field(key), parts[1]);
    if (!Double.isFinite(quotient)) {
      throw Reason.INVALID_VALUE.refusal(
          "%s is %s, which is not finite. Give a number.", field(key), Text.quote(text(key)));
    }
    return quotient;
  }

  /** A number that passes {@code test}, which {@code wanted} puts in words. */
  public double real(String key, DoublePredicate test, String wanted) {
    double value = real(key);
    if (!test.test(value)) {
      throw Reason.INVALID_VALUE.refusal(
          "%s must be %s, but is %s.", field(key), wanted, text(key));
    }
    return value;
  }

  /** A number above 0. */
  public double positive(String key) {
    return real(key, value -> value > 0, "above 0");
  }

  /** A number that is 0 or more. */
  public double nonNegative(String key) {
    return real(key, value -> value >= 0, "0 or more");
  }

  /** A whole number in [least, most]. */
  public long whole(String key, long least, long most) {
    return Limits.check(field(key), Numbers.whole(field(key), text(key)), least, most);
  }

  private String field(String key) {
    return owner + ": " + key;
  }
}
