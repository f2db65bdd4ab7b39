package org.clipogd.internal.option;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clipogd.internal.table.CellType;
import org.clipogd.internal.table.ColumnRequest;
import org.clipogd.internal.table.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a table. */
public final class TableOptions {
  enum Mark {
    POINT,
    COMMA
  }

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an .xlsx workbook.")
  @Nullable String sheet;

  @Option(
      names = "--drop-missing",
      description = "Drop and count the rows with a missing or non-numeric value.")
  boolean dropMissing;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, where the numbers leave it in doubt.")
  @Nullable Mark decimal;

  ReadOptions reading(
      List<ColumnRequest> columns,
      boolean completeRows,
      Function<String, Optional<CellType>> unused) {
    char mark = decimal == null ? 0 : decimal == Mark.POINT ? '.' : ',';
    return new ReadOptions(columns, sheet, mark, completeRows, unused);
  }

  /** The options that were given, as fields of a request. */
  Given given() {
    return new Given()
        .with("sheet", sheet)
        .with("drop_missing", dropMissing)
        .with("decimal", decimal);
  }
}
