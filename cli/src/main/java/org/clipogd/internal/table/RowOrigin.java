package org.clipogd.internal.table;

import java.util.BitSet;
import java.util.List;

/** Where a table's rows came from. */
public interface RowOrigin {
  /** A request's arrays, which are taken at their word. */
  RowOrigin ARRAYS =
      new RowOrigin() {
        @Override
        public String place(String label, int row, String cell) {
          return label + "[" + row + "]";
        }

        @Override
        public String at(int row) {
          return "at [" + row + "]";
        }

        @Override
        public List<String> review(BitSet used) {
          return List.of();
        }
      };

  /** A cell of the column with this label, as the subject of a sentence. */
  String place(String label, int row, String cell);

  /** Where a row is, such as "on line 7". */
  String at(int row);

  /** Refuses what is unsound in the rows that are used, and warns of what is worth a word. */
  List<String> review(BitSet used);
}
