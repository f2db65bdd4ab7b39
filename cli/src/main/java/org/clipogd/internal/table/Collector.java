package org.clipogd.internal.table;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the wanted columns from a table's lines, and accounts for every line that it leaves out.
 *
 * <p>A missing value is refused only at the end. By then it is known whether dropping such rows
 * would be a mend, or would lose a whole arm.
 */
final class Collector {
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand |sub)?(totals?|sum|mean|average)\\W?");

  /** About the memory of a short string. */
  private static final int DOUBLES_IN_TEXT = 8;

  private final Reading reading;
  private final Layout layout;
  private final LineChecks checks;
  private final DecimalMarks marks;
  private final MarkEvidence evidence = new MarkEvidence();
  private final List<Values> columns;
  private final List<YesNoColumn> words;
  private final List<KeptColumn> kept;
  private final long capacity;
  private final int[] indexes;
  private final double[] row;
  private final char[] doubts;
  private final BitSet isWord = new BitSet();

  /** Which wanted column holds the arms, or −1. */
  private final int armColumn;

  private final ArmColumn arms;

  private final Omitted missing = new Omitted();
  private final Omitted incomplete = new Omitted();
  private final Omitted remarks = new Omitted();
  private final Omitted hidden = new Omitted();
  private @Nullable String firstMissing;
  private @Nullable String firstMissingArm;
  private @Nullable String firstOtherArm;
  private @Nullable Line last;
  private int rows;

  /** Collects from a text file in a dialect, or from a sheet, which has none. */
  Collector(Reading reading, Layout layout, @Nullable Dialect dialect) {
    this.reading = reading;
    this.layout = layout;
    checks = new LineChecks(layout, dialect);
    marks = new DecimalMarks(reading.decimalMark());
    long numeric =
        layout.columns().stream().filter(column -> column.kind() != Column.Kind.KEPT).count();
    indexes = layout.indexes().stream().limit(numeric).mapToInt(Integer::intValue).toArray();
    kept = layout.indexes().stream().skip(numeric).map(KeptColumn::new).toList();
    columns = Stream.generate(Values::new).limit(indexes.length).toList();
    words = Stream.generate(YesNoColumn::new).limit(indexes.length).toList();
    // One more column, for the moment when blocks become an array.
    capacity =
        Math.min(
            Limits.UNITS, Heap.rowsThatFit(indexes.length + 1 + DOUBLES_IN_TEXT * kept.size()));
    row = new double[indexes.length];
    doubts = new char[indexes.length];
    armColumn = layout.columns().stream().map(Column::kind).toList().indexOf(Column.Kind.ARM);
    arms = new ArmColumn(armColumn < 0 ? null : layout.columns().get(armColumn).labels());
  }

  Table collect(Iterator<Line> lines) {
    while (lines.hasNext()) {
      Line line = lines.next();
      if (line.number() < layout.firstLine()) {
        continue;
      }
      checks.checkQuotes(line);
      checks.checkFormulas(line);
      // A sheet omits a row's last cells if they are empty, and a short line with a "#" is a
      // remark.
      boolean isShortRow = checks.dialect() == null && line.startsWithHash() && line.width() > 1;
      if (!layout.isFiller(isShortRow ? line.padded(layout.width()) : line)) {
        take(line);
      } else if (line.width() > 0) {
        remarks.add(line);
      }
    }
    return finish();
  }

  private void take(Line line) {
    checks.checkWidth(line);
    if (reading.completeRows() && !isComplete(line)) {
      incomplete.add(line);
      return;
    }
    if (armColumn >= 0 && !readArm(line)) {
      return;
    }
    for (int c = 0; c < indexes.length; c++) {
      if (c != armColumn && !readNumber(line, c)) {
        drop(line, c);
        return;
      }
    }
    keep(line);
  }

  /** Returns whether the row belongs to one of the two arms. */
  private boolean readArm(Line line) {
    row[armColumn] = arms.read(line.cell(indexes[armColumn]));
    if (Double.isNaN(row[armColumn])) {
      firstMissingArm = firstMissingArm == null ? place(line, armColumn) : firstMissingArm;
      drop(line, armColumn);
    } else if (row[armColumn] == ArmColumn.OTHER && firstOtherArm == null) {
      firstOtherArm = place(line, armColumn);
    }
    return row[armColumn] >= 0;
  }

  /** Returns whether the cell holds a number, which is then checked. */
  private boolean readNumber(Line line, int c) {
    String cell = line.cell(indexes[c]);
    Column.Kind kind = layout.columns().get(c).kind();
    row[c] = line.storedNumbers().get(indexes[c]) ? marks.parseStored(cell) : marks.parse(cell);
    doubts[c] = marks.doubtful();
    isWord.set(c, Double.isNaN(row[c]));
    if (isWord.get(c)) {
      doubts[c] = DecimalMarks.UNKNOWN;
      row[c] = kind.takesWords() ? Cells.yesOrNo(cell) : Double.NaN;
      return !Double.isNaN(row[c]);
    }
    if (kind == Column.Kind.PROBABILITY && !(row[c] > 0 && row[c] < 1)) {
      throw BadInput.of(
          "%s is not a probability strictly between 0 and 1. Without that no unbiased estimate"
              + " exists; check that the column is the chance of treatment.",
          place(line, c));
    }
    if (kind == Column.Kind.GROUP && row[c] != 0 && row[c] != 1) {
      throw BadInput.of(
          "%s is neither 0 nor 1. Give each group a column of its own, with 1 for its members.",
          place(line, c));
    }
    if (!Limits.isOutcome(row[c])) {
      String noun = kind == Column.Kind.COVARIATE ? "covariate" : "outcome";
      throw BadInput.of(
          "%s is past the limit of 1e50 on any %s's magnitude. Rescale the %ss.",
          place(line, c), noun, noun);
    }
    words.get(c).sawNumber(row[c]);
    evidence.witness(marks, () -> place(line, c));
    return true;
  }

  private void drop(Line line, int c) {
    missing.add(line);
    if (firstMissing == null) {
      firstMissing =
          place(line, c)
              + (Cells.isMissing(line.cell(indexes[c]))
                  ? " is a missing value"
                  : " is not a number" + hint(layout.columns().get(c).kind()));
    }
  }

  private static String hint(Column.Kind kind) {
    return kind == Column.Kind.COVARIATE || kind == Column.Kind.GROUP
        ? " (a category needs a column of 0 or 1 for each of its values)"
        : "";
  }

  private void keep(Line line) {
    if (rows == capacity) {
      throw capacity == Limits.UNITS
          ? BadInput.of(
              "it is past the limit of %,d rows. Take a sample, and use --resample.", capacity)
          : BadInput.of(
              "it has over %,d rows, more than fit in memory. %s", capacity, Heap.advice());
    }
    for (int c = 0; c < indexes.length; c++) {
      columns.get(c).add(row[c], doubts[c]);
      if (isWord.get(c)) {
        int column = c;
        words.get(c).rows.set(rows);
        words.get(c).sawWord(line, () -> place(line, column));
      }
    }
    kept.forEach(column -> column.add(line));
    rows++;
    if (line.isHidden()) {
      hidden.add(line);
    }
    last = line;
  }

  private boolean isComplete(Line line) {
    return IntStream.range(0, layout.width())
        .noneMatch(index -> layout.isColumn(index) && Cells.isBlankValue(line.cell(index)));
  }

  private Table finish() {
    if (armColumn >= 0) {
      arms.check(firstOtherArm, firstMissingArm);
    }
    BitSet stray = dropStrayWords();
    checkDropping(stray);
    if (rows == 0) {
      throw BadInput.of(
          incomplete.isEmpty()
              ? "it has a header but no rows. Add some."
              : "every row has an empty cell, so none is left. Leave out --complete-rows.");
    }
    if (last != null && SUMMARY.matcher(last.cell(0)).matches()) {
      throw BadInput.of(
          "line %d starts with %s, so it looks like a summary and not a unit. Remove or rename it.",
          last.number(), BadInput.quote(last.cell(0)));
    }
    for (int k = 0; k < kept.size(); k++) {
      kept.get(k).testify(evidence, marks, layout.label(indexes.length + k));
    }
    char mark =
        reading.decimalMark() == DecimalMarks.UNKNOWN
            ? evidence.decide(checks.dialect())
            : reading.decimalMark();
    return new Table(
        columns.stream().map(column -> column.drain(mark, stray)).toList(),
        kept.stream().map(column -> column.drain(mark, stray)).toList(),
        IntStream.range(0, layout.columns().size()).mapToObj(layout::name).toList(),
        Stream.of(
                arms.say(),
                incomplete.say("Dropped", "row", "with an empty cell (--complete-rows)"),
                missing.say(
                    "Dropped", "row", "with a missing or non-numeric value (--drop-missing)"),
                hidden.say("Included", "row", "that the sheet keeps hidden"))
            .flatMap(Function.identity())
            .toList(),
        Stream.concat(
                remarks.say("Skipped", "comment", "among the rows"),
                Stream.of(
                        "Rows have one cell more than the header: the first is read as a row name.")
                    .filter(note -> layout.hasRowNames()))
            .toList());
  }

  /** Returns the kept rows whose yes or no has turned out to be no number. */
  private BitSet dropStrayWords() {
    BitSet stray = new BitSet();
    for (YesNoColumn column : words) {
      Optional<String> place = column.strayWord();
      if (place.isPresent()) {
        int before = stray.cardinality();
        stray.or(column.rows);
        missing.add(stray.cardinality() - before, column.firstLine());
        firstMissing = firstMissing == null ? place.get() + " is not a number" : firstMissing;
      }
    }
    return stray;
  }

  /** Refuses missing values unless they are to be dropped, and may be. */
  private void checkDropping(BitSet stray) {
    if (firstMissing == null) {
      return;
    }
    String mend =
        "Check the column and --decimal, and write the values as numbers, with 0 for none";
    if (stray.cardinality() == rows) {
      throw BadInput.of("%s, and every row lacks a value. %s.", firstMissing, mend);
    }
    for (int arm = 0; arm <= 1 && armColumn >= 0; arm++) {
      if (arms.hasSeen(arm) && !columns.get(armColumn).holds(arm, stray)) {
        throw BadInput.of(
            "%s, and every %s row lacks a value. %s.",
            firstMissing, arm == 1 ? "treated" : "control", mend);
      }
    }
    if (!reading.dropMissing()) {
      throw BadInput.of("%s. Mend it, or leave such rows out with --drop-missing.", firstMissing);
    }
  }

  private String place(Line line, int c) {
    return "line "
        + line.number()
        + ", "
        + layout.label(c)
        + ": "
        + BadInput.quote(line.cell(indexes[c]));
  }
}
