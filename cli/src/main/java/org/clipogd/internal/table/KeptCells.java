package org.clipogd.internal.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clipogd.internal.input.BadInput;

/**
 * A column that is carried through as it was written. If it holds only numbers, they have a say in
 * the table's decimal mark, and come out with a point and no separators.
 */
final class KeptColumn {
  private static final Pattern PLAIN = Pattern.compile("[+-]?\\d*\\.?\\d*([eE][+-]?\\d+)?");

  private final int index;
  private final List<String> cells = new ArrayList<>();

  /** The rows whose cell a sheet stores as a number, which is then plain already. */
  private final BitSet stored = new BitSet();

  private boolean isNumeric = true;

  /** Of the cells at this index of each line. */
  KeptColumn(int index) {
    this.index = index;
  }

  void add(Line line) {
    String cell = line.cell(index);
    stored.set(cells.size(), line.storedNumbers().get(index));
    isNumeric = isNumeric && (Cells.isMissing(cell) || DecimalMarks.isNumber(cell));
    cells.add(cell);
  }

  void testify(MarkEvidence evidence, DecimalMarks marks, String label) {
    for (int row = stored.nextClearBit(0);
        isNumeric && row < cells.size();
        row = stored.nextClearBit(row + 1)) {
      String cell = cells.get(row);
      marks.parse(cell);
      evidence.witness(marks, () -> label + ": " + BadInput.quote(cell));
    }
  }

  /** Its cells without some rows, now that the decimal mark is known. */
  List<String> drain(char mark, BitSet leftOut) {
    DecimalMarks marks = new DecimalMarks(mark);
    return IntStream.range(0, cells.size())
        .filter(row -> !leftOut.get(row))
        .mapToObj(
            row ->
                isNumeric && !stored.get(row) ? plain(cells.get(row), marks, mark) : cells.get(row))
        .toList();
  }

  /**
   * An id such as 007 must keep its digits, so only a number with a mark or a separator is written
   * anew.
   */
  private static String plain(String cell, DecimalMarks marks, char mark) {
    double value = marks.parse(cell);
    if (Double.isNaN(value)
        || (PLAIN.matcher(cell).matches() && (mark == '.' || cell.indexOf('.') < 0))) {
      return cell;
    }
    return NumberOutput.toString(
        marks.doubtful() == DecimalMarks.other(mark) ? Math.rint(value * 1000) : value, true);
  }
}
