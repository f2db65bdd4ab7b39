package org.clipogd.internal.command;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.PolicyException;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.column.Heap;

/** Puts into words what stopped a command. */
public final class Failures {
  private Failures() {}

  /**
   * The message for a user's mistake or a fault of the surroundings, or nothing for a fault of
   * ours.
   */
  public static Optional<Message> explain(Throwable failure) {
    // A lack of memory may come wrapped by a class's initializer, or by a user's policy.
    if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(10)
        .anyMatch(OutOfMemoryError.class::isInstance)) {
      return Optional.of(
          Reason.OUT_OF_MEMORY.message(
              "Out of memory. %s Fewer {threads} need less.", Heap.advice()));
    } else if (failure instanceof BadInput refusal) {
      return Optional.of(refusal.message());
    } else if (failure instanceof Failure fault) {
      return Optional.of(fault.message());
    }
    return failure instanceof PolicyException
        ? Optional.of(Reason.INVALID_DESIGN.message("%s", String.valueOf(failure.getMessage())))
        : Optional.empty();
  }
}
