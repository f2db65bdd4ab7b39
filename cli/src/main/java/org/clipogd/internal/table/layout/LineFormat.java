package org.clipogd.internal.table.layout;

/** What differs between the lines of a text file and the rows of a sheet. */
public interface LineFormat {
  /** Refuses any line below the header whose cells may not be the ones that they seem. */
  void checkLine(Line line);

  /** Refuses such a line once it is known to be a row. */
  default void checkRow(Line line) {}

  /** Whether a line is blank or a remark. */
  boolean isFiller(Line line);

  /** The mark that more likely separates thousands. */
  default char thousandsMark() {
    return ',';
  }
}
