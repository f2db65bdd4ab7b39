package org.clipogd.internal.table.column;

import java.util.BitSet;
import java.util.List;
import org.clipogd.Message;
import org.clipogd.internal.message.Text;

/** Where a table's rows came from. */
public interface RowOrigin {
  /** A request's arrays, which are taken at their word. */
  RowOrigin ARRAYS = (label, row, cell) -> Text.element(label, row);

  /** A cell of the column with this label, as the subject of a sentence. */
  Text place(String label, int row, String cell);

  /** Where a row is, such as "on line 7". */
  default Text at(int row) {
    return Text.of("at %s", Text.position(row));
  }

  /** Refuses what is unsound in the rows that are used, and warns of what is worth a word. */
  default List<Message> review(BitSet used) {
    return List.of();
  }
}
