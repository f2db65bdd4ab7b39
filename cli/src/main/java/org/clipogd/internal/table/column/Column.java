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

  /** Returns the cells as text, in which equal cells have one code. */
  TextColumn asText();

  /** Returns the cells as numbers, read as the role requires. */
  NumberColumn asNumbers(Role role);

  /** Returns the same cells under another heading. */
  Column under(Heading other);

  /** The cells of these rows. */
  Column select(int[] rows);
}
