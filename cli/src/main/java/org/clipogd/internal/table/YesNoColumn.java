package org.clipogd.internal.table;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The words TRUE and FALSE, or yes and no, in a column of outcomes. They are 1 and 0 unless the
 * column holds other numbers too: there a "no" may mean anything.
 */
final class YesNoColumn {
  /** The rows, among those kept, that have a word. */
  final BitSet rows = new BitSet();

  private @Nullable String firstPlace;
  private long firstLine;
  private boolean hasOtherNumbers;

  void sawWord(Line line, Supplier<String> place) {
    if (firstPlace == null) {
      firstPlace = place.get();
      firstLine = line.number();
    }
  }

  void sawNumber(double value) {
    hasOtherNumbers |= value != 0 && value != 1;
  }

  /** The place of the first word, if the words are no numbers here. */
  Optional<String> strayWord() {
    return Optional.ofNullable(firstPlace).filter(place -> hasOtherNumbers);
  }

  long firstLine() {
    return firstLine;
  }
}
