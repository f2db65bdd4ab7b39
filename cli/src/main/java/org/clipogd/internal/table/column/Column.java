package org.clipogd.internal.table.column;

import org.clipogd.internal.message.Text;

/** A named column with a cell for each row of its table. */
public sealed interface Column permits NumberColumn, TextColumn {
  /** What it is called, and where it came from. */
  Heading heading();

  /** What results call it. */
  default String name() {
    return heading().name();
  }

  /** How many cells it has. */
  int size();

  /** A cell as text. */
  String text(int row);

  /** A cell as messages name it. */
  default Text place(int row) {
    return heading().place(row, text(row));
  }

  /** Its cells as text, in which equal ones have one code. */
  TextColumn asText();

  /** Its cells as numbers, where they are any, as a role reads them. */
  NumberColumn asNumbers(Role role);

  /** The same cells under another heading. */
  Column under(Heading other);

  /** The cells of these rows. */
  Column select(int[] rows);
}
