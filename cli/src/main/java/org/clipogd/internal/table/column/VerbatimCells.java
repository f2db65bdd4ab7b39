package org.clipogd.internal.table.column;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column that is carried through as it was written. If it holds only numbers, they have a say in
 * the table's decimal mark, and come out with a point and no separators.
 */
final class VerbatimCells implements CellReader {
  private static final Pattern PLAIN = Pattern.compile("[+-]?\\d*\\.?\\d*([eE][+-]?\\d+)?");

  private final Heading heading;
  private final char declaredMark;
  private final List<String> cells = new ArrayList<>();

  /** The rows whose cell a sheet stores as a number, which is then plain already. */
  private final BitSet stored = new BitSet();

  private boolean isNumeric = true;

  VerbatimCells(Heading heading, char declaredMark) {
    this.heading = heading;
    this.declaredMark = declaredMark;
  }

  @Override
  public void add(String cell, boolean isStored) {
    stored.set(cells.size(), isStored);
    isNumeric = isNumeric && (Cells.isMissing(cell) || DecimalMarks.isNumber(cell));
    cells.add(cell);
  }

  @Override
  public long bytes() {
    return (long) TextColumn.Builder.BYTES_IN_TEXT * cells.size();
  }

  @Override
  public void testify(DecimalMarkEvidence evidence) {
    DecimalMarks marks = new DecimalMarks(declaredMark);
    for (int row = stored.nextClearBit(0);
        isNumeric && row < cells.size();
        row = stored.nextClearBit(row + 1)) {
      marks.parse(cells.get(row));
      evidence.witness(marks, heading, row, cells.get(row));
    }
  }

  @Override
  public Column finish(char mark) {
    DecimalMarks marks = new DecimalMarks(mark);
    return TextColumn.of(
        heading,
        IntStream.range(0, cells.size())
            .mapToObj(
                row ->
                    isNumeric && !stored.get(row)
                        ? plain(cells.get(row), marks, mark)
                        : cells.get(row))
            .toList());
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
