package org.clipogd.internal.table.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.internal.table.column.CellType;
import org.jspecify.annotations.Nullable;

/**
 * How to read a table.
 *
 * @param sheet a workbook's sheet, by name or position; null to find the one with the columns
 * @param decimalMark '.' or ',', or 0 to tell from the numbers
 * @param completeRows whether to drop a row that lacks a value in any column at all
 * @param mayBeEmpty whether a header with no rows will do
 * @param unused by its name, how to read a column that is not wanted, if at all
 */
public record ReadOptions(
    List<ColumnRequest> columns,
    @Nullable String sheet,
    char decimalMark,
    boolean completeRows,
    Function<String, Optional<CellType>> unused,
    boolean mayBeEmpty) {
  public ReadOptions withColumns(List<ColumnRequest> others) {
    return new ReadOptions(others, sheet, decimalMark, completeRows, unused, mayBeEmpty);
  }
}
