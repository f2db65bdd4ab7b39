package org.clipogd.internal.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.clipogd.internal.message.Reason;
import org.jspecify.annotations.Nullable;

/** Options that were given, as fields of a request. */
final class Given {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Adds an option, unless its value says that it was left out. */
  Given with(String key, @Nullable Object value) {
    if (value instanceof Enum<?> choice) {
      fields.put(key, word(choice));
    } else if (value != null && !value.equals(false) && !value.equals(List.of())) {
      fields.put(key, value);
    }
    return this;
  }

  Given with(Given others) {
    fields.putAll(others.fields);
    return this;
  }

  Given without(String key) {
    fields.remove(key);
    return this;
  }

  Map<String, Object> fields() {
    return fields;
  }

  /** Refuses them, if there are any, with a sentence that follows the first one's name. */
  void refuse(String reason) {
    if (!fields.isEmpty()) {
      throw Reason.INVALID_VALUE.refusal(
          "--%s %s", fields.keySet().iterator().next().replace('_', '-'), reason);
    }
  }

  /** A choice as it is typed. */
  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
