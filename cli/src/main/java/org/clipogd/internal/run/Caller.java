package org.clipogd.internal.run;

import org.clipogd.Progress;

/** A program that follows a command, and may cancel it. */
public interface Caller {
  /** That of the command line, where a person has Ctrl-C and the display. */
  Caller NONE = () -> false;

  /** Whether it wants the command to end. Any thread may ask, and often. */
  boolean hasCancelled();

  /** Hears how far the command is, and returns whether it shows that itself. */
  default boolean follow(Progress progress) {
    return false;
  }
}
