package org.clipogd.internal.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Heading;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.RowOrigin;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.layout.ColumnRequest;
import org.clipogd.internal.table.layout.ReadOptions;
import org.clipogd.internal.table.layout.TableLayout;

/**
 * A caller's data frame. Unlike a file it needs no guess: its names are its header, and every row
 * is a row.
 *
 * @param columns those that were sent, by their index. One of a type that cannot be sent is empty.
 */
public record DataFrame(List<String> names, int rows, Map<Integer, Optional<Column>> columns)
    implements TableSource {
  @Override
  public String name() {
    return "(data frame)";
  }

  @Override
  public String describe() {
    return "the data frame";
  }

  /** Asks for the columns that a command reads, so that no other has to travel. */
  public static final class ColumnsNeeded extends RuntimeException {
    private final List<Integer> indexes;

    private ColumnsNeeded(List<Integer> indexes) {
      super(null, null, false, false);
      this.indexes = indexes;
    }

    public List<Integer> indexes() {
      return indexes;
    }
  }

  /** Names a row by its place in the frame, whichever were dropped before it. */
  private record Positions(IntUnaryOperator ofRow) implements RowOrigin {
    @Override
    public Text place(String label, int row, String cell) {
      return Text.of("%s, %s: %s", Text.position(ofRow.applyAsInt(row)), label, Text.quote(cell));
    }

    @Override
    public Text at(int row) {
      return Text.of("at %s", Text.position(ofRow.applyAsInt(row)));
    }
  }

  @Override
  public <T> T read(ReadOptions reading, InputStream standardInput, Function<Table, T> intake) {
    try {
      if (reading.sheet() != null) {
        throw Reason.CONFLICTING_OPTIONS.refusal("it has no sheets. Leave out {sheet}.");
      }
      if (rows == 0 && !reading.mayBeEmpty()) {
        throw Reason.INVALID_TABLE.refusal("it has no rows. Add some.");
      }
      TableLayout layout = layout(reading.columns());
      IntStream read =
          reading.completeRows()
              ? IntStream.range(0, names.size())
              : layout.uses(reading).stream().mapToInt(TableLayout.Use::index);
      List<Integer> needed = read.distinct().boxed().toList();
      if (!columns.keySet().containsAll(needed)) {
        throw new ColumnsNeeded(needed);
      }
      return intake.apply(table(layout, reading));
    } catch (BadInput e) {
      throw e.within("The data frame");
    }
  }

  private TableLayout layout(List<ColumnRequest> wanted) {
    List<String> header = names.stream().map(Cells::clean).toList();
    List<ColumnRequest> found = new ArrayList<>();
    List<Integer> indexes = new ArrayList<>();
    for (ColumnRequest column : wanted) {
      List<Integer> candidates = column.candidates(header);
      if (candidates.size() == 1) {
        found.add(column);
        indexes.add(candidates.get(0));
      } else if (candidates.isEmpty() && !column.isOptional()) {
        throw Reason.INVALID_TABLE.refusal("%s", column.absent("It", header));
      } else if (candidates.size() > 1) {
        throw Reason.INVALID_TABLE.refusal("%s", column.ambiguous("it", header));
      }
    }
    // A column with an optional one's usual name may have been named for another use.
    for (int c = found.size() - 1; c >= 0; c--) {
      if (found.get(c).isOptional() && isTaken(indexes.get(c), found, indexes)) {
        found.remove(c);
        indexes.remove(c);
      }
    }
    TableLayout layout = new TableLayout(found, 0, indexes, header, false);
    layout
        .clash()
        .ifPresent(
            problem -> {
              throw Reason.INVALID_TABLE.refusal("%s", problem);
            });
    return layout;
  }

  private static boolean isTaken(int index, List<ColumnRequest> found, List<Integer> indexes) {
    return IntStream.range(0, found.size())
        .anyMatch(
            c ->
                indexes.get(c) == index
                    && !found.get(c).isOptional()
                    && !found.get(c).role().isShared());
  }

  private Table table(TableLayout layout, ReadOptions reading) {
    BitSet incomplete = reading.completeRows() ? incomplete() : new BitSet();
    int[] kept =
        incomplete.isEmpty()
            ? null
            : IntStream.range(0, rows).filter(row -> !incomplete.get(row)).toArray();
    if (kept != null && kept.length == 0) {
      throw Reason.INVALID_TABLE.refusal(
          "every row has an empty cell, so none is left. Leave out {complete-rows}.");
    }
    RowOrigin positions = new Positions(row -> kept == null ? row : kept[row]);
    Map<Role, List<Column>> byRole = new EnumMap<>(Role.class);
    for (TableLayout.Use use : layout.uses(reading)) {
      Heading heading = layout.heading(use.index(), positions);
      Optional<Column> sent = Objects.requireNonNull(columns.get(use.index()));
      if (sent.isEmpty() && use.role() != Role.UNUSED) {
        throw Reason.INVALID_TABLE.refusal(
            "%s does not hold one number, text or date in each row. Convert it, or name another.",
            heading.label());
      }
      sent.map(column -> kept == null ? column : column.select(kept))
          .flatMap(column -> FrameCells.read(column.under(heading), use, reading.decimalMark()))
          .ifPresent(
              column -> byRole.computeIfAbsent(use.role(), role -> new ArrayList<>()).add(column));
    }
    List<Message> warnings =
        kept == null
            ? List.of()
            : List.of(
                Text.warning(
                    "dropped_rows",
                    "Dropped %s with an empty cell ({complete-rows}), the first at %s.",
                    Numbers.counted(incomplete.cardinality(), "row"),
                    Text.position(incomplete.nextSetBit(0))));
    return new Table(byRole, rows - incomplete.cardinality(), positions, warnings, List.of());
  }

  private BitSet incomplete() {
    BitSet lacking = new BitSet();
    columns.values().stream()
        .flatMap(Optional::stream)
        .map(FrameCells::blanks)
        .forEach(lacking::or);
    return lacking;
  }
}
