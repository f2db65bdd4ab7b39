package org.clipogd.internal.intake;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.jspecify.annotations.Nullable;

/**
 * What a table calls its two arms. Either may be null: the other label then, or the usual words.
 */
public record ArmLabels(@Nullable String treated, @Nullable String control) {
  public ArmLabels {
    if (treated != null && control != null && Cells.key(treated).equals(Cells.key(control))) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{treated} and {control} are both %s. Name two arms.", Text.quote(treated));
    }
  }

  /** Returns the labels that the request gave. */
  public List<String> given() {
    return Stream.of(treated, control).filter(Objects::nonNull).toList();
  }
}
