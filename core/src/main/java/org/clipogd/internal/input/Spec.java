package org.clipogd.internal.input;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/**
 * What a text such as {@code clip-ogd:step=0.25} names, with the entry that can make it again under
 * other parameters.
 *
 * @param text as typed, and then as sweeps have changed it
 * @param swept the parameters that sweeps have set, in their order. Each is a double or a word.
 * @param <T> what the entry makes
 */
public record Spec<T>(Entry<T> entry, String text, Map<String, Object> swept, T value) {
  static <T> Spec<T> of(Entry<T> entry, String text, Map<String, Object> swept) {
    String[] parts = text.split(":", 2);
    return new Spec<>(
        entry,
        text,
        swept,
        entry.factory().apply(new Arguments(entry, parts.length > 1 ? parts[1] : "")));
  }

  /** Returns this spec with a parameter set by a sweep, in place of any value that it was given. */
  public Spec<T> with(String parameter, Object setting) {
    Map<String, Object> more = new LinkedHashMap<>(swept);
    if (more.put(parameter, setting) != null) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "%s's %s is swept twice. Keep one sweep.", entry.name(), Text.quote(parameter));
    }
    String rest =
        settingsIn(text).containsKey(parameter) ? without(text, List.of(parameter)) : text;
    return of(
        entry,
        rest + (rest.contains(":") ? "," : ":") + parameter + "=" + Axis.text(setting),
        Collections.unmodifiableMap(more));
  }

  /** The name with which a spec's text begins. */
  public static String nameIn(String text) {
    return text.split(":", 2)[0].strip();
  }

  /** The parameters that a sound spec's text sets, in its order. */
  public static Map<String, String> settingsIn(String text) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String pair : text.substring(text.indexOf(':') + 1).split(",", -1)) {
      String[] parts = pair.split("=", 2);
      if (parts.length == 2) {
        settings.put(parts[0].strip(), parts[1].strip());
      }
    }
    return settings;
  }

  /** Returns a sound spec's text without some of its parameters. */
  public static String without(String text, Collection<String> parameters) {
    Map<String, String> settings = settingsIn(text);
    if (!settings.keySet().removeAll(parameters)) {
      return text;
    }
    StringJoiner rest = new StringJoiner(",", ":", "").setEmptyValue("");
    settings.forEach((name, setting) -> rest.add(name + "=" + setting));
    return nameIn(text) + rest;
  }
}
