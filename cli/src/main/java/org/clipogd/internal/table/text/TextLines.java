package org.clipogd.internal.table.text;

import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.layout.Line;
import org.clipogd.internal.table.layout.LineFormat;
import org.clipogd.internal.table.layout.TableLayout;

/** The lines of a text file with this separator. */
record TextLines(TableLayout layout, Separator separator) implements LineFormat {
  @Override
  public void checkRow(Line line) {
    // Between aligned cells an empty one leaves no trace, so the others would move over.
    boolean shifted = separator == Separator.ALIGNED && line.cells().size() < layout.width();
    if (shifted || (line.cells().size() > layout.width() && line.width() > layout.width())) {
      throw Reason.INVALID_TABLE.refusal(
          "line %d has %d cells where %d are expected, so its columns cannot be told apart. %s",
          line.number(),
          line.width(),
          layout.width(),
          shifted
              ? "Write NA in an empty cell."
              : "Put quotes around a cell that holds the separator.");
    }
  }

  /** A stray quote makes one cell of the lines after it, and their rows would vanish. */
  @Override
  public void checkLine(Line line) {
    for (int i = 0; i < line.cells().size(); i++) {
      String cell = line.cells().get(i);
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.lines()
              .skip(1)
              .anyMatch(inner -> layout.fits(new Line(0, separator.split(inner))))) {
        throw Reason.INVALID_TABLE.refusal(
            "line %d, column %d opens a quote that swallows the rows after it. Close or remove it.",
            line.number(), i + 1);
      }
    }
  }

  @Override
  public boolean isFiller(Line line) {
    return layout.isFiller(line);
  }

  /** Semicolons come from the locales that write a thousand as 1.000. */
  @Override
  public char thousandsMark() {
    return separator == Separator.SEMICOLON ? '.' : ',';
  }
}
