package org.clipogd.internal.output;

import java.util.List;
import java.util.Map;

/** What a command found, in each of the three formats. */
public interface Answer {
  /** The version of the JSON's layout. */
  int FORMAT = 1;

  /** The whole answer, for {@link Json}. */
  Map<String, Object> json();

  /** The records of its CSV. */
  Iterable<Map<String, Object>> records();

  /** The answer for people, within 100 columns. */
  String table();

  /** What the reader must know. It goes to standard error in every format. */
  List<String> warnings();
}
