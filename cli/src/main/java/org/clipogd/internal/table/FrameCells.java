package org.clipogd.internal.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.NumberCells;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.TextColumn;
import org.clipogd.internal.table.layout.TableLayout;

/** Gives a data frame's column the form that a {@link CellReader} gives a file's. */
final class FrameCells {
  private FrameCells() {}

  /** The column for a use. An unused one that cannot be read is passed over. */
  static Optional<Column> read(Column column, TableLayout.Use use, char declaredMark) {
    try {
      return Optional.of(
          switch (use.type()) {
            case NUMBERS, COUNTS, SHARES, NUMBERS_OR_DATES ->
                column instanceof NumberColumn numbers
                    ? finite(numbers)
                    : NumberCells.read(column.asText(), use.type(), declaredMark);
            case LABELS -> column;
            case VERBATIM -> column instanceof NumberColumn numbers ? digits(numbers) : column;
            case FINGERPRINTS -> column instanceof TextColumn texts ? codes(texts) : column;
          });
    } catch (BadInput e) {
      if (use.role() == Role.UNUSED) {
        return Optional.empty();
      }
      throw e;
    }
  }

  /** The rows that lack a value. */
  static BitSet blanks(Column column) {
    return column instanceof NumberColumn numbers
        ? Rows.where(numbers.size(), row -> Double.isNaN(numbers.values()[row]))
        : column.asText().rowsWhere(Cells::isBlankValue);
  }

  /** Marks each infinity as a cell that holds no number, as a file would. */
  private static NumberColumn finite(NumberColumn column) {
    double[] values = column.values();
    if (Arrays.stream(values).noneMatch(Double::isInfinite)) {
      return column;
    }
    int[] codes =
        Arrays.stream(values).mapToInt(value -> Double.isInfinite(value) ? 1 : 0).toArray();
    return new NumberColumn(
        column.heading(),
        Arrays.stream(values).map(value -> Double.isInfinite(value) ? Double.NaN : value).toArray(),
        new TextColumn(column.heading(), codes, List.of("NaN", "Inf")));
  }

  private static TextColumn digits(NumberColumn column) {
    return TextColumn.of(
        column.heading(),
        IntStream.range(0, column.size())
            .mapToObj(row -> Double.isNaN(column.values()[row]) ? "NA" : column.text(row))
            .toList());
  }

  private static NumberColumn codes(TextColumn column) {
    BitSet missing = column.rowsWhere(Cells::isMissing);
    double[] codes = new double[column.size()];
    Arrays.setAll(codes, row -> missing.get(row) ? Double.NaN : column.codes()[row]);
    return NumberColumn.of(column.heading(), codes);
  }
}
