package org.clipogd;

/**
 * A warning. Its code stays the same from release to release, and its text may change. Messages are
 * immutable, and only this library implements them.
 */
public interface Message {
  /** Returns the kind of warning, such as {@code heavy_tail}. The manual lists the codes. */
  String code();

  /** Returns the warning in sentences. */
  String text();
}
