package org.clipogd.internal.table.layout;

import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Text;

/** Lines that were left out for one reason. */
final class OmittedLines {
  private long count;
  private long first;

  void add(Line line) {
    first = count++ == 0 ? line.number() : first;
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** Counts them in a sentence, if there are any. */
  Optional<Message> describe(String verb, String noun, Text reason) {
    return isEmpty()
        ? Optional.empty()
        : Optional.of(
            Text.of(
                "%s %s %s, the first on line %d.",
                verb, Numbers.counted(count, noun), reason, first));
  }
}
