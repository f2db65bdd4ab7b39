package org.clipogd.internal.input;

import java.util.List;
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

  /** The name with which a spec begins. */
  public static String nameIn(String spec) {
    return spec.split(":", 2)[0].strip();
  }

  /** Makes what {@code spec} describes. */
  public T parse(String spec) {
    String[] parts = spec.split(":", 2);
    String name = nameIn(spec);
    for (Entry<T> entry : entries) {
      if (entry.name().equals(name)) {
        return entry.factory().apply(new Arguments(entry, parts.length > 1 ? parts[1] : ""));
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
