package org.clipogd.internal.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.RowOrigin;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.layout.ColumnRequest;
import org.clipogd.internal.table.layout.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Where a table's named columns come from: a file, or a caller's data frame. */
public interface TableSource {
  /** What a request calls it. */
  String name();

  /** What a sentence calls it. */
  String describe();

  /** Reads some columns for an intake. A refusal by either begins with this source's name. */
  <T> T read(ReadOptions options, InputStream standardInput, Function<Table, T> intake);

  /**
   * The one way in for data. Each column comes from the source, unless the request holds it.
   *
   * @param source null if the request must hold them all
   */
  static <T> T gather(
      @Nullable TableSource source,
      ReadOptions options,
      InputStream standardInput,
      Function<Table, T> intake) {
    Map<Role, List<Column>> given = new EnumMap<>(Role.class);
    List<ColumnRequest> named = new ArrayList<>();
    for (ColumnRequest column : options.columns()) {
      Column values = column.given();
      if (values == null) {
        named.add(column);
      } else if (source == null || column.role().isFeature()) {
        given.computeIfAbsent(column.role(), role -> new ArrayList<>()).add(values);
      } else {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "{%s} is given as values, beside %s. Name its column there, or give every column as"
                + " values.",
            column.option(), source.describe());
      }
    }
    if (source == null) {
      return intake.apply(ofArrays(given, named, options.mayBeEmpty()));
    }
    if (!given.isEmpty() && named.stream().anyMatch(column -> column.role().isFeature())) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "Covariates or groups are given both as columns and as arrays. Give them all one way.");
    }
    return source.read(
        options.withColumns(named), standardInput, table -> intake.apply(table.with(given)));
  }

  private static Table ofArrays(
      Map<Role, List<Column>> given, List<ColumnRequest> lacking, boolean mayBeEmpty) {
    for (ColumnRequest column : lacking) {
      if (!column.isOptional()) {
        throw column.chosen() == null
            ? Reason.MISSING_OPTION.refusal(
                "In place of a table, give the values of every column. {%s} is missing.%s",
                column.option(), column.role() == Role.PROBABILITY ? column.otherRemedy() : "")
            : Reason.CONFLICTING_OPTIONS.refusal(
                "{%s} can name only a column of a table. Beside arrays, give arrays.",
                column.option());
      }
    }
    Column first = given.values().iterator().next().get(0);
    int rows =
        (int)
            Limits.check(
                "the length of " + first.heading().label(),
                first.size(),
                mayBeEmpty ? 0 : 1,
                Limits.UNITS);
    // An array of features may have a value for just the rows that are used.
    given.keySet().stream()
        .filter(role -> !role.isFeature())
        .flatMap(role -> Objects.requireNonNull(given.get(role)).stream())
        .forEach(column -> Limits.checkLength(column.heading().label(), column.size(), rows));
    return new Table(given, rows, RowOrigin.ARRAYS, List.of(), List.of());
  }
}
