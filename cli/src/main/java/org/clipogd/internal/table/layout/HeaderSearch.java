package org.clipogd.internal.table.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Amount;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.DecimalMarks;
import org.clipogd.internal.table.column.Role;
import org.jspecify.annotations.Nullable;

/** Looks among a table's first lines for the header that names the wanted columns. */
public final class HeaderSearch {
  /** How many lines are searched. */
  public static final int LINES = 1000;

  private static final int JUDGED_ROWS = 30;

  /** The merit of a header that was found, which is above that of any failure. */
  private static final int FOUND = 1_000_000;

  /**
   * One way to read a table.
   *
   * @param layout null if this way fails
   * @param problem why it fails
   * @param merit how well it explains the lines, so that the best way's layout or problem is used
   */
  public record Finding(@Nullable TableLayout layout, Text problem, int merit) {
    public TableLayout orRefuse() {
      if (layout == null) {
        throw Reason.INVALID_TABLE.refusal("%s", problem);
      }
      return layout;
    }
  }

  private final List<Line> lines;
  private final List<ColumnRequest> columns;

  private HeaderSearch(List<Line> lines, List<ColumnRequest> columns) {
    this.lines = lines;
    this.columns = columns;
  }

  public static Finding find(List<Line> head, List<ColumnRequest> asked) {
    List<Line> lines = head.stream().filter(line -> line.width() > 0).toList();
    List<ColumnRequest> columns =
        asked.stream().map(column -> withRecurringArms(column, lines)).toList();
    List<ColumnRequest> needed = columns.stream().filter(column -> !column.isOptional()).toList();
    Finding found = new HeaderSearch(lines, needed).find();
    for (ColumnRequest column : columns) {
      if (column.isOptional() && found.layout != null) {
        found = withOptional(lines, columns, column, found, found.layout);
      }
    }
    return found;
  }

  /**
   * A table's first row may be of an arm that the user did not name. Its label recurs below, as a
   * header's would not.
   */
  private static ColumnRequest withRecurringArms(ColumnRequest column, List<Line> lines) {
    if (column.role() != Role.ARM || column.position() < 0 || column.labels().isEmpty()) {
      return column;
    }
    Set<String> seen = new HashSet<>();
    Set<String> labels = new HashSet<>(column.labels());
    lines.stream()
        .filter(line -> !line.startsWithHash())
        .map(line -> Cells.key(line.cell(column.position())))
        .filter(key -> !seen.add(key))
        .forEach(labels::add);
    return column.withLabels(labels);
  }

  /** Only that same header can name an optional column: a row may hold the very text by chance. */
  private static Finding withOptional(
      List<Line> lines,
      List<ColumnRequest> all,
      ColumnRequest optional,
      Finding without,
      TableLayout layout) {
    List<ColumnRequest> columns =
        all.stream()
            .filter(column -> column.equals(optional) || layout.columns().contains(column))
            .toList();
    Finding with = new HeaderSearch(lines, columns).find();
    if (with.layout == null) {
      // To pass over two columns of arms would mix the arms in silence.
      return optional.role() == Role.ARM && optional.matches(layout.names()).size() > 1
          ? with
          : without;
    }
    return with.layout.firstLine() == layout.firstLine() ? with : without;
  }

  private Finding find() {
    Finding best =
        new Finding(null, Text.of("it is empty. Give a table with a header and rows."), -1);
    int numericLines = 0;
    for (int at = 0; at < lines.size() && numericLines < JUDGED_ROWS; at++) {
      boolean numeric = isNumeric(lines.get(at));
      numericLines += numeric ? 1 : 0;
      Finding finding = tryLine(at, numeric);
      best = finding.merit > best.merit ? finding : best;
      if (finding.layout != null && finding.merit >= 2 * FOUND) {
        break;
      }
    }
    return best.layout == null ? best : checkAbove(best, best.layout);
  }

  private Finding tryLine(int at, boolean numeric) {
    Line line = lines.get(at);
    if (columns.stream().allMatch(column -> column.position() >= 0) && startsHeadless(at)) {
      List<Integer> indexes = columns.stream().map(ColumnRequest::position).toList();
      List<String> names = Collections.nCopies(line.cells().size(), "");
      return judge(new TableLayout(columns, line.number(), indexes, names, false), at);
    }
    if (numeric && !isNumberedHeader(line)) {
      return new Finding(null, noHeader(line), at == 0 ? line.width() * 2 + 1 : 1);
    }
    return tryHeader(at);
  }

  private Finding tryHeader(int at) {
    Line line = lines.get(at);
    List<String> names = line.names();
    List<Integer> indexes = new ArrayList<>();
    Text problem = Text.EMPTY;
    int named = 0;
    for (ColumnRequest column : columns) {
      List<Integer> matches = column.candidates(names);
      named += matches.isEmpty() ? 0 : 1;
      if (matches.size() == 1) {
        indexes.add(matches.get(0));
      } else if (problem.isEmpty()) {
        problem =
            matches.isEmpty()
                ? column.absent("Line " + line.number(), names)
                : column.ambiguous("line " + line.number(), names);
      } else if (matches.isEmpty()) {
        problem =
            Text.of(
                "%s It also needs {%s=NAME}.%s", problem, column.option(), column.otherRemedy());
      }
    }
    if (isRow(at, indexes, problem.isEmpty())) {
      return new Finding(null, noHeader(line), 0);
    }
    return problem.isEmpty()
        ? judge(under(at, indexes), at + 1)
        : new Finding(null, problem, named * LINES + (headsRows(at) ? 2 * names.size() : 0));
  }

  /**
   * Whether a line that seems to name some columns is a row like the one above it. Words such as
   * "treatment" and "y" are names and values both.
   */
  private boolean isRow(int at, List<Integer> named, boolean namesAll) {
    Line line = lines.get(at);
    if (at == 0 || named.isEmpty() || lines.get(at - 1).cells().size() != line.cells().size()) {
      return false;
    }
    Line neighbour = lines.get(at + 1 < lines.size() ? at + 1 : at - 1);
    return (!namesAll && line.names().stream().anyMatch(Amount::isNumber))
        || (lines.get(at - 1).width() == line.width()
            && named.stream()
                .allMatch(
                    index ->
                        Cells.isArmWord(line.cell(index))
                            && Cells.isArmWord(neighbour.cell(index))));
  }

  /** Whether the line is a row with no line above it that could be its header. */
  private boolean startsHeadless(int at) {
    Line line = lines.get(at);
    return !line.startsWithHash()
        && !isNumberedHeader(line)
        && columns.stream().allMatch(c -> c.position() < line.cells().size())
        && columns.stream()
            .filter(ColumnRequest::tellsRows)
            .anyMatch(c -> c.suits(line.cell(c.position())) && !line.cell(c.position()).isEmpty());
  }

  private boolean headsRows(int at) {
    return at + 1 < lines.size()
        && Math.abs(lines.get(at + 1).width() - lines.get(at).width()) <= 1
        && lines.get(at + 1).names().stream()
            .anyMatch(cell -> Amount.isNumber(cell) || Cells.isArmWord(cell));
  }

  private TableLayout under(int header, List<Integer> indexes) {
    List<String> names = lines.get(header).names();
    int shift = hasRowNames(header, names.size()) ? 1 : 0;
    return new TableLayout(
        columns,
        lines.get(header).number() + 1,
        indexes.stream().map(index -> index + shift).toList(),
        Stream.concat(Collections.nCopies(shift, "").stream(), names.stream()).toList(),
        shift == 1);
  }

  /** Whether every row has one cell more than the header, and the first cells could name rows. */
  private boolean hasRowNames(int header, int named) {
    List<Line> rows =
        lines.stream()
            .skip(header + 1L)
            .filter(line -> !line.startsWithHash())
            .limit(JUDGED_ROWS)
            .toList();
    Set<String> seen = new HashSet<>();
    return rows.stream().anyMatch(row -> row.width() == named + 1)
        && rows.stream()
            .allMatch(
                row ->
                    row.cells().size() == named + 1
                        && isRowName(row.cell(0))
                        && seen.add(row.cell(0)));
  }

  private static boolean isRowName(String cell) {
    return !cell.isEmpty()
        && (!DecimalMarks.isNumber(cell) || cell.chars().allMatch(Character::isDigit));
  }

  /** A header counts for more if a row follows at once: a title may mention the same words. */
  private Finding judge(TableLayout layout, int firstRow) {
    Optional<Text> clash = layout.clash();
    if (clash.isPresent()) {
      return new Finding(null, clash.get(), FOUND - 1);
    }
    List<Line> rows =
        lines.stream()
            .skip(firstRow)
            .filter(line -> !layout.isFiller(line))
            .limit(JUDGED_ROWS)
            .toList();
    int fitting = (int) rows.stream().filter(layout::fits).count();
    if (fitting == 0) {
      // Only a better way to read the file can beat this, such as a header with one name missing.
      return new Finding(layout, Text.EMPTY, columns.size() * LINES - 1);
    }
    return new Finding(
        layout, Text.EMPTY, (layout.fits(rows.get(0)) ? 2 * FOUND : FOUND) + fitting);
  }

  private Finding checkAbove(Finding finding, TableLayout layout) {
    for (Line line : lines) {
      if (line.number() < layout.firstLine() - 1 && !line.startsWithHash() && layout.fits(line)) {
        Text problem =
            Text.of(
                "line %d looks like data, but stands above the header on line %d. Move the header"
                    + " to the top, or start that line with #.",
                line.number(), layout.firstLine() - 1);
        return new Finding(null, problem, finding.merit);
      }
    }
    return finding;
  }

  /** pandas numbers unnamed columns from 0, after an empty cell above the index. */
  private static boolean isNumberedHeader(Line line) {
    return line.width() > 2
        && IntStream.range(0, line.width())
            .allMatch(i -> line.cell(i).equals(i == 0 ? "" : Integer.toString(i - 1)));
  }

  private static boolean isNumeric(Line line) {
    return line.names().stream()
        .allMatch(cell -> Cells.isMissing(cell) || DecimalMarks.isNumber(cell));
  }

  private Text noHeader(Line line) {
    int first = Math.max(0, line.width() - columns.size()) + 1;
    List<Text> options =
        IntStream.range(0, columns.size())
            .mapToObj(c -> Text.of("{%s=%d}", columns.get(c).option(), first + c))
            .toList();
    return Text.of(
        "it has no header: line %d holds %s. Add a header, or give the columns by position, such as"
            + " %s.",
        line.number(), ColumnRequest.listed(line.names()), Text.join(" ", options));
  }
}
