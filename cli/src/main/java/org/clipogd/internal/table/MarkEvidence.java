package org.clipogd.internal.table;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.clipogd.internal.input.BadInput;
import org.jspecify.annotations.Nullable;

/** What a table's numbers have shown of its decimal mark. */
final class MarkEvidence {
  /** For each mark, the first cell that proved it, and the first that left it in doubt. */
  private final Map<Character, String> proofs = new HashMap<>();

  private final Map<Character, String> doubtful = new HashMap<>();

  /** Takes in what the last number showed. */
  void witness(DecimalMarks marks, Supplier<String> place) {
    if (marks.shown() != DecimalMarks.UNKNOWN) {
      proofs.computeIfAbsent(marks.shown(), mark -> place.get());
    }
    if (marks.doubtful() != DecimalMarks.UNKNOWN) {
      doubtful.computeIfAbsent(marks.doubtful(), mark -> place.get());
    }
  }

  /** The mark, or a refusal if it would be a guess. */
  char decide(@Nullable Dialect dialect) {
    if (proofs.size() > 1) {
      throw BadInput.of(
          "it mixes decimal points (%s) with decimal commas (%s). Write all its numbers one way.",
          proofs.getOrDefault('.', ""), proofs.getOrDefault(',', ""));
    }
    if (proofs.size() == 1) {
      return proofs.keySet().iterator().next();
    }
    // Semicolons come from the locales that write a thousand as 1.000.
    String doubt =
        doubtful.getOrDefault(',', dialect == Dialect.SEMICOLON ? doubtful.get('.') : null);
    if (doubt != null) {
      throw BadInput.of(
          "%s could be a decimal or have a thousands separator, and no other number tells which."
              + " Say which mark is the decimal one: --decimal point or --decimal comma.",
          doubt);
    }
    return '.';
  }
}
