package org.clipogd.internal.run;

import java.util.Optional;
import org.clipogd.Progress;
import org.clipogd.internal.table.DataFrame;

/** A program that follows a command, and may cancel it. */
public interface Caller {
  /** That of the command line, where a person has Ctrl-C and the display. */
  Caller NONE = () -> false;

  /** Whether it wants the command to end. Any thread may ask, and often. */
  boolean hasCancelled();

  /** Hears how far the command is, and returns whether it decides itself what to show. */
  default boolean follow(Progress progress) {
    return false;
  }

  /** The data frame that it sent in place of a file, if any. */
  default Optional<DataFrame> frame() {
    return Optional.empty();
  }

  default boolean wants(Extra extra) {
    return false;
  }

  /** Takes something that it wants: a summary, or else JSON. */
  default void attach(Extra extra, Object value) {}
}
