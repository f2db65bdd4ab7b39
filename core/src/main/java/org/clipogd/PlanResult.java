package org.clipogd;

import java.util.List;

/** A finished {@link Plan}. Results are immutable, and only this library implements them. */
public interface PlanResult extends Run {
  /** Returns the rows: by part, estimator and then design, each in the order asked. */
  List<PlanRow> rows();

  /** Returns its parts, as {@link Result#parts} does. */
  List<PlanResult> parts();

  /** Returns what tells a part from the others, as {@link Result#label} does. */
  String label();

  /** Returns the best row of each design whose parameters are swept, by part. */
  List<Best> best();

  /** Returns in plain words which design needs the fewest units, and whether its saving is sure. */
  String conclusion();

  /** Returns what a reader must know before trusting the rows, in sentences. */
  List<String> warnings();

  /** Returns the same warnings with their codes. */
  List<Message> messages();
}
