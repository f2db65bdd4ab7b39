package org.clipogd.internal.command;

import java.util.Optional;
import java.util.Set;
import org.clipogd.PolicyException;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.run.Unsaved;
import org.clipogd.internal.table.Heap;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Puts into words what stopped a command. */
public final class Failures {
  public static final String HELP_HINT = " Add --help to see the options.";

  private Failures() {}

  /** The message for a user's mistake or a full disk, or nothing for a fault of ours. */
  public static Optional<String> explain(Throwable failure) {
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched) {
      String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
      Set<String> known = unmatched.getCommandLine().getCommandSpec().optionsMap().keySet();
      return Optional.of(
          (typed.startsWith("-") ? "Unknown option " : "Unexpected argument ")
              + Text.quote(typed)
              + "."
              + Spelling.suggest(typed, known)
              + HELP_HINT);
    }
    if (failure instanceof OutOfMemoryError) {
      return Optional.of("Out of memory. " + Heap.advice());
    }
    if (failure instanceof ParameterException) {
      return Optional.of(
          String.valueOf(failure.getMessage()).replaceFirst("\\.?$", ".") + HELP_HINT);
    }
    boolean expected =
        failure instanceof BadInput
            || failure instanceof PolicyException
            || failure instanceof WriteFailure
            || failure instanceof Unsaved
            || failure instanceof Failure;
    return expected ? Optional.ofNullable(failure.getMessage()) : Optional.empty();
  }
}
