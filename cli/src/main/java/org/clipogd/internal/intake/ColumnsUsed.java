package org.clipogd.internal.intake;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;

/** Names the columns that a result rests on, so that a reader sees a wrong guess at once. */
final class ColumnsUsed {
  private ColumnsUsed() {}

  /** A phrase, such as "arm = 'z', outcome = 'y'". */
  static String of(Table table) {
    return Stream.of(Role.values())
        .filter(role -> role != Role.UNUSED && !table.all(role).isEmpty())
        .map(role -> phrase(role, table.all(role)))
        .collect(Collectors.joining(", "));
  }

  private static String phrase(Role role, List<Column> columns) {
    String noun =
        switch (role) {
          case TREATED_OUTCOME -> "y1";
          case CONTROL_OUTCOME -> "y0";
          default -> role.name().toLowerCase(Locale.ROOT);
        };
    return columns.stream()
        .map(column -> Text.quote(column.name()))
        .collect(Collectors.joining(" and ", noun + (columns.size() > 1 ? "s = " : " = "), ""));
  }
}
