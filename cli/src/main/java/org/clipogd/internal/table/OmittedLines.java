package org.clipogd.internal.table;

import java.util.stream.Stream;
import org.clipogd.internal.input.Numbers;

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

  Stream<String> say(String verb, String noun, String reason) {
    return isEmpty()
        ? Stream.of()
        : Stream.of(
            verb
                + " "
                + Numbers.counted(count, noun)
                + " "
                + reason
                + ", the first on line "
                + first
                + ".");
  }
}
