package org.clipogd;

import java.util.List;

/** A finished {@link Plan}. Results are immutable, and only this library implements them. */
public interface PlanResult extends Run {
  /** Returns the rows: by estimator, then by design, each in the order asked. */
  List<PlanRow> rows();

  /** Returns in plain words which design needs the fewest units, and whether its saving is sure. */
  String conclusion();

  /** Returns what a reader must know before trusting the rows, in sentences. */
  List<String> warnings();

  /** Returns the same warnings with their codes. */
  List<Message> messages();
}
