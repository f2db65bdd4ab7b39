package org.clipogd.internal.run;

import org.clipogd.internal.output.Answer;
import org.clipogd.internal.output.WriteFailure;

/** The work is done, but its files could not all be written. The answer can still be printed. */
public final class Unsaved extends RuntimeException {
  private final transient Answer answer;

  Unsaved(Answer answer, WriteFailure failure) {
    super(failure.getMessage(), failure);
    this.answer = answer;
  }

  /** What was found. */
  public Answer answer() {
    return answer;
  }
}
