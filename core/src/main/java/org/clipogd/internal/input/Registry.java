package org.clipogd.internal.input;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;

/**
 * What is on offer of one kind, and the parser of {@code name:key=value,key=value}. Immutable.
 *
 * @param kind such as "design", for messages
 * @param <T> what the entries make
 */
public record Registry<T>(String kind, List<Entry<T>> entries) {

  public Registry {
    entries = List.copyOf(entries);
  }

  /** Returns this registry with one more entry. */
  public Registry<T> with(Entry<T> entry) {
    if (names().contains(entry.name())) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "There is already a %s named '%s'. Rename yours.", kind, entry.name());
    }
    return new Registry<>(kind, Stream.concat(entries.stream(), Stream.of(entry)).toList());
  }

  /** Returns this registry without the entries that pass a test. */
  public Registry<T> without(Predicate<Entry<T>> isDropped) {
    return new Registry<>(kind, entries.stream().filter(isDropped.negate()).toList());
  }

  /** Makes what {@code text} describes. */
  public Spec<T> parse(String text) {
    String name = Spec.nameIn(text);
    for (Entry<T> entry : entries) {
      if (entry.name().equals(name)) {
        return Spec.of(entry, text, Map.of());
      }
    }
    throw Reason.UNKNOWN_NAME.refusal(
        "Unknown %s %s.%s The %ss are: %s.",
        kind, Text.quote(name), Spelling.suggest(name, names()), kind, String.join(", ", names()));
  }

  private List<String> names() {
    return entries.stream().map(Entry::name).toList();
  }
}
