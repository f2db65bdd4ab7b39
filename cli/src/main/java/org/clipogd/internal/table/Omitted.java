package org.clipogd.internal.table;

import java.util.stream.Stream;
import org.clipogd.internal.input.Numbers;

/** Lines that were left out, or are worth a word, for one reason. */
final class Omitted {
  private long count;
  private long first = Long.MAX_VALUE;

  static String counted(long count, String noun) {
    return Numbers.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  void add(Line line) {
    add(1, line.number());
  }

  void add(long lines, long firstLine) {
    count += lines;
    first = Math.min(first, firstLine);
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
                + counted(count, noun)
                + " "
                + reason
                + ", the first on line "
                + first
                + ".");
  }
}
