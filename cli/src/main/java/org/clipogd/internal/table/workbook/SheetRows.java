package org.clipogd.internal.table.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.layout.Line;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's rows as lines, read as they are needed. It takes saved values, and reads no formula.
 */
final class SheetRows implements Iterator<Line> {
  private static final int MOST_COLUMNS = 16_384;
  private static final int LETTERS = 26;

  private final XmlCursor xml;
  private final List<String> sharedStrings;
  private final DateStyles dates;

  /**
   * The first row of each column whose formula was saved as 0, and whether any was saved otherwise.
   */
  private final Map<Integer, Long> firstZeros = new HashMap<>();

  private final BitSet calculated = new BitSet();
  private long number;
  private @Nullable Line next;

  SheetRows(XmlCursor xml, List<String> sharedStrings, DateStyles dates) throws IOException {
    this.dates = dates;
    this.xml = xml;
    this.sharedStrings = sharedStrings;
    next = xml.find("sheetData") ? read() : null;
  }

  /** The refusal of a formula that was never worked out. */
  static BadInput unsaved(int index, long row) {
    return Reason.INVALID_TABLE.refusal(
        "cell %s holds a formula with no saved value. Open the workbook in a spreadsheet program,"
            + " have it recalculate, and save it.",
        reference(index, row));
  }

  /** A cell as a spreadsheet names it, such as B7. */
  private static String reference(int index, long row) {
    StringBuilder name = new StringBuilder().append(row);
    for (int column = index + 1; column > 0; column = (column - 1) / LETTERS) {
      name.insert(0, (char) ('A' + (column - 1) % LETTERS));
    }
    return name.toString();
  }

  /** The first row with a formula in a column, if all those read so far were saved as 0. */
  Optional<Long> onlyZerosFrom(int index) {
    return Optional.ofNullable(firstZeros.get(index)).filter(row -> !calculated.get(index));
  }

  @Override
  public boolean hasNext() {
    return next != null;
  }

  @Override
  public Line next() {
    Line line = next;
    if (line == null) {
      throw new NoSuchElementException();
    }
    try {
      next = read();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line;
  }

  private @Nullable Line read() throws IOException {
    if (!xml.nextChild()) {
      return null;
    }
    number = xml.attribute("r").isEmpty() ? number + 1 : Long.parseLong(xml.attribute("r"));
    Line line =
        new Line(
            number,
            new ArrayList<>(),
            new BitSet(),
            new BitSet(),
            XmlCursor.isTrue(xml.attribute("hidden")));
    int index = -1;
    while (xml.nextChild()) {
      if (xml.name().equals("c")) {
        index = column(xml.attribute("r"), index + 1);
        readCell(line, index);
      } else {
        xml.skip();
      }
    }
    return line;
  }

  private void readCell(Line line, int index) throws IOException {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    boolean isFormula = false;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> value = xml.richText();
        default -> {
          isFormula |= xml.name().equals("f");
          xml.skip();
        }
      }
    }
    if (value == null || value.isEmpty()) {
      // Only a formula of text may have an empty result.
      line.unsaved().set(index, isFormula && (value == null || !type.equals("str")));
      return;
    }
    if (isFormula && value.equals("0")) {
      firstZeros.putIfAbsent(index, number);
    } else if (isFormula) {
      calculated.set(index);
    }
    store(line, index, type, style, value);
  }

  private void store(Line line, int index, String type, String style, String value) {
    boolean isNumber = type.isEmpty() || type.equals("n");
    Optional<String> date = isNumber ? dates.date(style, value) : Optional.empty();
    line.storedNumbers().set(index, isNumber && date.isEmpty());
    line.cells().addAll(Collections.nCopies(Math.max(0, index + 1 - line.cells().size()), ""));
    line.cells()
        .set(
            index,
            switch (type) {
              case "s" -> sharedStrings.get(Integer.parseInt(value.strip()));
              case "b" -> XmlCursor.isTrue(value) ? "TRUE" : "FALSE";
              default -> date.orElse(value);
            });
  }

  /** The index that a reference's letters give; a cell with none follows the last. */
  private static int column(String reference, int following) throws IOException {
    int column = 0;
    for (int at = 0;
        at < reference.length()
            && Character.isLetter(reference.charAt(at))
            && column <= MOST_COLUMNS;
        at++) {
      column = column * LETTERS + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
    }
    int index = column == 0 ? following : column - 1;
    if (index >= MOST_COLUMNS) {
      throw new IOException("a cell lies past the last column");
    }
    return index;
  }
}
