package org.clipogd.internal.message;

import org.clipogd.Message;
import org.jspecify.annotations.Nullable;

/** How a front end spells the options, commands and rows that a {@link Text} names. */
@FunctionalInterface
public interface Vocabulary {
  /** The command line's flags. */
  Vocabulary COMMAND_LINE = (name, value) -> "--" + name + (value == null ? "" : " " + value);

  /** The library's callers have no flags. */
  Vocabulary JAVA = COMMAND_LINE;

  /** Spells an option, and any value that it should be given. */
  String option(String name, @Nullable String value);

  /** Spells what stands between two options that are to be given together. */
  default String separator() {
    return " ";
  }

  /** Spells a command that the reader should run. */
  default String command(String name) {
    return "'clipogd " + name + "'";
  }

  /** Spells what follows an array's name to pick a row, which is counted from 0. */
  default String subscript(long row) {
    return "[" + row + "]";
  }

  /** Spells such a row in words. */
  default String position(long row) {
    return "position " + row;
  }

  /** Spells a whole message. */
  default String spell(Message message) {
    return String.join("", ((Text) message).in(this));
  }
}
