package org.clipogd.internal.table;

import org.clipogd.internal.message.Reason;
import org.jspecify.annotations.Nullable;

/** Refuses a line whose cells may not be the ones that they seem. */
record LineChecks(TableLayout layout, @Nullable Separator separator) {
  void checkWidth(Line line) {
    // Between aligned cells an empty one leaves no trace, so the others would move over.
    boolean shifted = separator == Separator.ALIGNED && line.cells().size() < layout.width();
    if (shifted
        || (separator != null
            && line.cells().size() > layout.width()
            && line.width() > layout.width())) {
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
  void checkQuotes(Line line) {
    Separator text = separator;
    for (int i = 0; text != null && i < line.cells().size(); i++) {
      String cell = line.cells().get(i);
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.lines().skip(1).anyMatch(inner -> layout.fits(new Line(0, text.split(inner))))) {
        throw Reason.INVALID_TABLE.refusal(
            "line %d, column %d opens a quote that swallows the rows after it. Close or remove it.",
            line.number(), i + 1);
      }
    }
  }

  /** Such a cell looks empty, and a row of them would vanish. */
  void checkFormulas(Line line) {
    for (int c = 0; !line.unsaved().isEmpty() && c < layout.indexes().size(); c++) {
      if (line.unsaved().get(layout.indexes().get(c))) {
        throw SheetRows.unsaved(layout.indexes().get(c), line.number());
      }
    }
  }
}
