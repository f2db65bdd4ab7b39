package org.clipogd.internal.table.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.CellType;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Heading;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.RowOrigin;

/**
 * Where a table's rows begin, and which cell holds each wanted column.
 *
 * @param firstLine the number of the first line that may hold data
 * @param indexes each wanted column's cell
 * @param names the header's name for each cell of a whole row, empty where it gives none
 * @param hasRowNames whether rows start with a cell that the header does not name, as R's do
 */
public record TableLayout(
    List<ColumnRequest> columns,
    long firstLine,
    List<Integer> indexes,
    List<String> names,
    boolean hasRowNames) {

  /** How many unused columns are read at most. */
  private static final int MOST_UNUSED = 8;

  /** A column to read, by the index of its cells. */
  public record Use(Role role, CellType type, int index) {}

  /** The cells in a whole row. */
  public int width() {
    return names.size();
  }

  /** Returns the heading of the column at an index. */
  public Heading heading(int index, RowOrigin origin) {
    String name = names.get(index);
    String numbered = "column " + (index + 1);
    return name.isEmpty()
        ? new Heading(numbered, numbered, index + 1, origin)
        : new Heading(name, numbered + " (" + Text.quote(name) + ")", index + 1, origin);
  }

  /** The wanted columns, and then the others that are worth a look. */
  public List<Use> uses(ReadOptions reading) {
    Stream<Use> wanted =
        IntStream.range(0, columns.size())
            .mapToObj(c -> new Use(columns.get(c).role(), columns.get(c).type(), indexes.get(c)));
    Stream<Use> unused =
        IntStream.range(0, width())
            .filter(index -> !serves(index))
            .boxed()
            .flatMap(
                index ->
                    reading
                        .unused()
                        .apply(names.get(index))
                        .map(type -> new Use(Role.UNUSED, type, index))
                        .stream())
            .limit(MOST_UNUSED);
    return Stream.concat(wanted, unused).toList();
  }

  /** The problem, if one column would serve twice. */
  public Optional<Text> clash() {
    List<Integer> exclusive =
        IntStream.range(0, columns.size())
            .filter(c -> !columns.get(c).role().isShared())
            .boxed()
            .toList();
    if (exclusive.stream().map(indexes::get).distinct().count() == exclusive.size()) {
      return Optional.empty();
    }
    List<Text> options =
        exclusive.stream().map(c -> Text.of("{%s}", columns.get(c).option())).distinct().toList();
    return Optional.of(
        Text.of(
            "one column would serve twice. Name different ones with %s.",
            Text.join(", ", options)));
  }

  /** Whether the cells at an index serve for more than being carried along. */
  private boolean serves(int index) {
    return IntStream.range(0, columns.size())
        .anyMatch(c -> indexes.get(c) == index && columns.get(c).role() != Role.KEPT);
  }

  /** Whether a cell belongs to a column, and is not just what a trailing separator leaves. */
  boolean isColumn(int index) {
    return !names.get(index).isEmpty() || names.stream().allMatch(String::isEmpty);
  }

  /** Whether a line has the shape of a row, and values that suit the columns. */
  public boolean fits(Line line) {
    boolean anyValue = false;
    for (int c = 0; c < columns.size(); c++) {
      String cell = line.cell(indexes.get(c));
      if (indexes.get(c) >= line.cells().size() || !columns.get(c).suits(cell)) {
        return false;
      }
      anyValue |= !Cells.isMissing(cell) && columns.get(c).tellsRows();
    }
    return anyValue && line.width() <= width();
  }

  /** Whether a line is blank or a remark. A row may start with "#" too, as in "#12" or "#N/A". */
  public boolean isFiller(Line line) {
    if (!line.startsWithHash()) {
      return line.width() == 0;
    }
    String first = line.cell(0);
    boolean spaced = first.equals("#") || first.startsWith("# ") || first.startsWith("##");
    return spaced
        || (line.cells().size() < width() && !Cells.isError(first) && !Cells.isMissing(first));
  }
}
