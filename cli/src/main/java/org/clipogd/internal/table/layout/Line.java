package org.clipogd.internal.table.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.internal.table.column.Cells;

/**
 * A record of a text file, or a row of a sheet.
 *
 * @param number where it starts, from 1
 * @param cells as saved, before cleaning
 * @param storedNumbers the cells that a sheet holds as numbers, which have no decimal mark to doubt
 * @param unsaved the cells of a sheet whose formulas have no saved value. Their text is empty.
 */
public record Line(
    long number, List<String> cells, BitSet storedNumbers, BitSet unsaved, boolean isHidden) {
  private static final BitSet NONE = new BitSet();

  /** A line of text. */
  public Line(long number, List<String> cells) {
    this(number, cells, NONE, NONE, false);
  }

  /** The clean cell at an index, which is empty past the line's end. */
  String cell(int index) {
    return index < cells.size() ? Cells.clean(cells.get(index)) : "";
  }

  /** The number of cells up to the last that is not empty. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Adds the empty cells that a sheet leaves out at a row's end. */
  public Line padded(int size) {
    List<String> whole = new ArrayList<>(cells);
    whole.addAll(Collections.nCopies(Math.max(0, size - cells.size()), ""));
    return new Line(number, whole, storedNumbers, unsaved, isHidden);
  }

  public boolean startsWithHash() {
    return cell(0).startsWith("#");
  }

  /** The clean cells as a header. NumPy writes a "#" before its header. */
  List<String> names() {
    List<String> names = IntStream.range(0, cells.size()).mapToObj(this::cell).toList();
    return cell(0).equals("#") ? names.subList(1, names.size()) : names;
  }
}
