package org.clipogd.internal.table.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.CellReader;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.DecimalMarkEvidence;
import org.clipogd.internal.table.column.DecimalMarks;
import org.clipogd.internal.table.column.Heading;
import org.clipogd.internal.table.column.Heap;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;

/**
 * Gathers a file's wanted columns from its lines, and accounts for every line that it leaves out.
 */
public final class ColumnCollector {

  /** The rows between two looks at the memory that is left. */
  private static final int STRIDE = 1 << 12;

  private record Use(Role role, int index, CellReader cells) {}

  private final ReadOptions reading;
  private final TableLayout layout;
  private final LineFormat format;
  private final FileRows rows;
  private final List<Use> uses = new ArrayList<>();
  private final OmittedLines incomplete = new OmittedLines();
  private final OmittedLines remarks = new OmittedLines();

  public ColumnCollector(ReadOptions reading, TableLayout layout, LineFormat format) {
    this.reading = reading;
    this.layout = layout;
    this.format = format;
    rows = new FileRows(layout);
    for (TableLayout.Use use : layout.uses(reading)) {
      Heading heading = layout.heading(use.index(), rows);
      uses.add(
          new Use(
              use.role(), use.index(), CellReader.of(use.type(), heading, reading.decimalMark())));
    }
  }

  public Table collect(Iterator<Line> lines) {
    while (lines.hasNext()) {
      Line line = lines.next();
      if (line.number() < layout.firstLine()) {
        continue;
      }
      format.checkLine(line);
      if (!format.isFiller(line)) {
        take(line);
      } else if (line.width() > 0) {
        remarks.add(line);
      }
    }
    return finish();
  }

  private void take(Line line) {
    format.checkRow(line);
    if (reading.completeRows() && !isComplete(line)) {
      incomplete.add(line);
      return;
    }
    if (rows.size() == Limits.UNITS) {
      throw Reason.PAST_LIMIT.refusal(
          "it is past the limit of %,d rows. Take a sample, and use {resample}.", Limits.UNITS);
    }
    if (rows.size() % STRIDE == 0) {
      checkMemory();
    }
    rows.add(line);
    for (Use use : uses) {
      use.cells.add(line.cell(use.index), line.storedNumbers().get(use.index));
    }
  }

  private void checkMemory() {
    // One more column, for the moment when blocks become an array.
    long doubles =
        rows.size() + uses.stream().mapToLong(use -> use.cells.bytes()).sum() / Double.BYTES;
    if (doubles > Heap.rowsThatFit(1)) {
      throw Reason.OUT_OF_MEMORY.refusal(
          "it has over %,d rows, more than fit in memory. %s", rows.size(), Heap.advice());
    }
  }

  private boolean isComplete(Line line) {
    return IntStream.range(0, layout.width())
        .noneMatch(index -> layout.isColumn(index) && Cells.isBlankValue(line.cell(index)));
  }

  private Table finish() {
    if (rows.size() == 0 && !reading.mayBeEmpty()) {
      throw Reason.INVALID_TABLE.refusal(
          incomplete.isEmpty()
              ? "it has a header but no rows. Add some."
              : "every row has an empty cell, so none is left. Leave out {complete-rows}.");
    }
    DecimalMarkEvidence evidence = new DecimalMarkEvidence();
    uses.stream()
        .filter(use -> use.role != Role.UNUSED)
        .forEach(use -> use.cells.testify(evidence));
    char mark =
        reading.decimalMark() == DecimalMarks.UNKNOWN
            ? evidence.decide(format.thousandsMark(), rows::doubt)
            : reading.decimalMark();
    Map<Role, List<Column>> columns = new EnumMap<>(Role.class);
    for (Use use : uses) {
      columns.computeIfAbsent(use.role, role -> new ArrayList<>()).add(use.cells.finish(mark));
    }
    List<Message> notes = new ArrayList<>();
    remarks.describe("Skipped", "comment", Text.of("among the rows")).ifPresent(notes::add);
    if (layout.hasRowNames()) {
      notes.add(
          Text.of("Rows have one cell more than the header: the first is read as a row name."));
    }
    return new Table(
        columns,
        rows.size(),
        rows,
        incomplete
            .describe("Dropped", "row", Text.of("with an empty cell ({complete-rows})"))
            .map(sentence -> Text.warning("dropped_rows", "%s", sentence))
            .stream()
            .toList(),
        notes);
  }
}
