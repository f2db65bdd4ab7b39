package org.clipogd.internal.table;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the wanted columns from a table's lines, and accounts for every line that it leaves out.
 */
final class Collector {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|mean|average)\\W?");

  private final Reading reading;
  private final Layout layout;
  private final @Nullable Dialect dialect;
  private final DecimalMarks marks;
  private final List<Values> columns;
  private final long capacity;
  private final int[] indexes;
  private final double[] row;
  private final char[] doubts;
  private final Dropped missing = new Dropped();
  private final Dropped incomplete = new Dropped();
  private final Dropped remarks = new Dropped();

  /** For each decimal mark, the first cell that proved it, and the first that left it in doubt. */
  private final Map<Character, String> proofs = new HashMap<>();

  private final Map<Character, String> doubtful = new HashMap<>();
  private @Nullable Line last;
  private long rows;

  /** Collects from a text file in a dialect, or from a sheet, which has none. */
  Collector(Reading reading, Layout layout, @Nullable Dialect dialect) {
    this.reading = reading;
    this.layout = layout;
    this.dialect = dialect;
    marks = new DecimalMarks(reading.decimalMark());
    indexes = layout.indexes().stream().mapToInt(Integer::intValue).toArray();
    columns = Stream.generate(Values::new).limit(indexes.length).toList();
    // One more column, for the moment when blocks become an array.
    capacity = Math.min(Limits.UNITS, Heap.rowsThatFit(indexes.length + 1));
    row = new double[indexes.length];
    doubts = new char[indexes.length];
  }

  Table collect(Iterator<Line> lines) {
    while (lines.hasNext()) {
      Line line = lines.next();
      if (line.number() < layout.firstLine()) {
        continue;
      }
      checkQuotes(line);
      if (!layout.isFiller(line)) {
        take(line);
      } else if (line.width() > 0) {
        remarks.add(line);
      }
    }
    return finish();
  }

  private void take(Line line) {
    checkWidth(line);
    if (reading.completeRows() && !isComplete(line)) {
      incomplete.add(line);
      return;
    }
    for (int c = 0; c < indexes.length; c++) {
      row[c] = value(line, c);
      doubts[c] = marks.doubtful();
      if (Double.isNaN(row[c])) {
        missing.add(line);
        return;
      }
    }
    if (++rows > capacity) {
      throw capacity == Limits.UNITS
          ? BadInput.of(
              "it is past the limit of %,d rows. Take a sample, and use --resample.", capacity)
          : BadInput.of(
              "it has over %,d rows, more than fit in memory. %s", capacity, Heap.advice());
    }
    for (int c = 0; c < indexes.length; c++) {
      columns.get(c).add(row[c], doubts[c]);
    }
    last = line;
  }

  /** The checked value of a wanted cell, or NaN if its row is to be dropped. */
  private double value(Line line, int c) {
    String cell = line.cell(indexes[c]);
    Column.Kind kind = layout.columns().get(c).kind();
    double value =
        line.storedNumbers().get(indexes[c]) ? marks.parseStored(cell) : marks.parse(cell);
    if (Double.isNaN(value) && kind == Column.Kind.ARM && !Cells.isMissing(cell)) {
      value = Cells.armWord(cell);
    } else if (Double.isNaN(value)) {
      if (reading.dropMissing()) {
        return value;
      }
      throw refusal(
          line,
          c,
          Cells.isMissing(cell) ? "is a missing value" : "is not a number",
          "Mend it, or leave such rows out with --drop-missing");
    }
    checkRange(line, c, kind, value);
    if (kind == Column.Kind.ARM) {
      // An arm is 0 or 1 however it is written, so 1.000 is neither proof nor doubt.
      marks.forget();
    }
    witness(proofs, marks.shown(), line, c);
    witness(doubtful, marks.doubtful(), line, c);
    return value;
  }

  private void checkRange(Line line, int c, Column.Kind kind, double value) {
    if (kind == Column.Kind.ARM && value != 0 && value != 1) {
      throw refusal(
          line,
          c,
          "is not an arm",
          "Use 0 or 1, true or false, yes or no, or treatment or control");
    }
    if (kind == Column.Kind.PROBABILITY && !(value > 0 && value < 1)) {
      throw refusal(
          line,
          c,
          "is not a probability strictly between 0 and 1",
          "Without that no unbiased estimate exists; check that the column is the chance of"
              + " treatment");
    }
    if (!Limits.isOutcome(value)) {
      throw refusal(
          line, c, "is past the limit of 1e50 on an outcome's magnitude", "Rescale the outcomes");
    }
  }

  private void witness(Map<Character, String> firsts, char mark, Line line, int c) {
    if (mark != DecimalMarks.UNKNOWN && !firsts.containsKey(mark)) {
      firsts.put(mark, place(line, c));
    }
  }

  private boolean isComplete(Line line) {
    return IntStream.range(0, layout.width())
        .noneMatch(index -> layout.isColumn(index) && Cells.isBlankValue(line.cell(index)));
  }

  private void checkWidth(Line line) {
    // Between aligned cells an empty one leaves no trace, so the others would move over.
    boolean shifted = dialect == Dialect.ALIGNED && line.cells().size() < layout.width();
    if (shifted
        || (dialect != null
            && line.cells().size() > layout.width()
            && line.width() > layout.width())) {
      throw BadInput.of(
          "line %d has %d cells where %d are expected, so its columns cannot be told apart. %s",
          line.number(),
          line.width(),
          layout.width(),
          shifted
              ? "Write NA in an empty cell."
              : "Put quotes around a cell that holds the separator.");
    }
  }

  /** A stray quote makes one cell of the lines after it, and their rows would vanish. */
  private void checkQuotes(Line line) {
    Dialect text = dialect;
    for (int i = 0; text != null && i < line.cells().size(); i++) {
      String cell = line.cells().get(i);
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.lines().skip(1).anyMatch(inner -> layout.fits(new Line(0, text.split(inner))))) {
        throw BadInput.of(
            "line %d, column %d opens a quote that swallows the rows after it. Close or remove it.",
            line.number(), i + 1);
      }
    }
  }

  private Table finish() {
    if (rows == 0) {
      throw BadInput.of(
          missing.count + incomplete.count == 0
              ? "it has a header but no rows. Add some."
              : "every row lacks a value, so none is left. Check the columns and --decimal.");
    }
    if (last != null && SUMMARY.matcher(last.cell(0)).matches()) {
      throw BadInput.of(
          "line %d starts with %s, so it looks like a summary and not a unit. Remove or rename it.",
          last.number(), BadInput.quote(last.cell(0)));
    }
    char mark = decimalMark();
    return new Table(
        columns.stream().map(column -> column.drain(mark)).toList(),
        Stream.concat(
                incomplete.say("Dropped", "row", "with an empty cell (--complete-rows)"),
                missing.say(
                    "Dropped", "row", "with a missing or non-numeric value (--drop-missing)"))
            .toList(),
        Stream.concat(
                remarks.say("Skipped", "comment", "among the rows"),
                Stream.of(
                        "Rows have one cell more than the header: the first is read as a row name.")
                    .filter(note -> layout.hasRowNames()))
            .toList());
  }

  private char decimalMark() {
    if (reading.decimalMark() != DecimalMarks.UNKNOWN) {
      return reading.decimalMark();
    }
    if (proofs.size() > 1) {
      throw BadInput.of(
          "it mixes decimal points (%s) with decimal commas (%s). Write all its numbers one way.",
          proofs.getOrDefault('.', ""), proofs.getOrDefault(',', ""));
    }
    if (proofs.size() == 1) {
      return proofs.keySet().iterator().next();
    }
    // Semicolons come from the locales that write a thousand as 1.000.
    String doubt =
        doubtful.getOrDefault(',', dialect == Dialect.SEMICOLON ? doubtful.get('.') : null);
    if (doubt != null) {
      throw BadInput.of(
          "%s could be a decimal or have a thousands separator, and no other number tells which."
              + " Say which mark is the decimal one: --decimal point or --decimal comma.",
          doubt);
    }
    return '.';
  }

  private String place(Line line, int c) {
    return "line "
        + line.number()
        + ", "
        + layout.label(c)
        + ": "
        + BadInput.quote(line.cell(indexes[c]));
  }

  private BadInput refusal(Line line, int c, String fault, String mend) {
    return BadInput.of("%s %s. %s.", place(line, c), fault, mend);
  }

  /** Lines left out for one reason. */
  private static final class Dropped {
    private long count;
    private long first;

    void add(Line line) {
      first = count++ == 0 ? line.number() : first;
    }

    Stream<String> say(String verb, String noun, String reason) {
      String counted = Numbers.grouped(count) + " " + noun + (count == 1 ? "" : "s");
      return count == 0
          ? Stream.of()
          : Stream.of(verb + " " + counted + " " + reason + ", the first on line " + first + ".");
    }
  }
}
