package org.clipogd.internal.table.column;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/** Reads a column of numbers, and keeps the text of any cell that holds none. */
public final class NumberCells implements CellReader {
  // Ways to write a number, beside a currency's sign and %.
  private static final String BARE = "";
  private static final String DATE = "date";

  private final CellType type;
  private final Heading heading;

  private final DecimalMarks marks;
  private final DecimalMarkEvidence shown = new DecimalMarkEvidence();
  private final DoubleBlocks values = new DoubleBlocks();
  private final TextColumn.Builder words = new TextColumn.Builder();

  /**
   * The first cell in each style of writing numbers. A bare 0 suits every style, and is left out.
   */
  private final Map<String, Text> ways = new LinkedHashMap<>();

  private boolean hasBare;

  NumberCells(CellType type, Heading heading, char declaredMark) {
    this.type = type;
    this.heading = heading;

    marks = new DecimalMarks(declaredMark);
  }

  /** Reads a column of text by itself, with no other to tell of its decimal mark. */
  public static NumberColumn read(TextColumn column, CellType type, char declaredMark) {
    NumberCells cells = new NumberCells(type, column.heading(), declaredMark);
    for (int row = 0; row < column.size(); row++) {
      cells.add(column.text(row), false);
    }
    DecimalMarkEvidence evidence = new DecimalMarkEvidence();
    cells.testify(evidence);
    return cells.finish(
        declaredMark == DecimalMarks.UNKNOWN
            ? evidence.decide(
                ',',
                (rows, refusal) -> {
                  throw refusal;
                })
            : declaredMark);
  }

  @Override
  public void add(String cell, boolean isStored) {
    int row = values.size();
    double value = isStored ? marks.parseStored(cell) : marks.parse(cell);
    if (Double.isNaN(value)) {
      value = readOtherWays(cell, row);
    } else if (!hasBare && value != 0) {
      hasBare = true;
      saw(BARE, cell, row);
    }
    if (Double.isNaN(value)) {
      padWords(row);
      words.add(cell);
    } else {
      shown.witness(marks, heading, row, cell);
    }
    values.add(value);
  }

  private double readOtherWays(String cell, int row) {
    if (Cells.isMissing(cell)) {
      return Double.NaN;
    }
    Optional<Amount> amount = Amount.of(cell);
    double value = Double.NaN;
    String way = BARE;
    if (amount.isPresent()) {
      value = marks.parse(amount.get().number());
      way = amount.get().sign();
    } else if (type == CellType.SHARES) {
      marks.forget();
      value = Cells.fraction(cell);
    } else if (type == CellType.NUMBERS_OR_DATES) {
      marks.forget();
      value = Dates.days(cell);
      way = DATE;
    }
    if (!Double.isNaN(value)) {
      saw(way, cell, row);
    }
    return value;
  }

  private void saw(String way, String cell, int row) {
    ways.computeIfAbsent(way, key -> heading.place(row, cell));
  }

  private void padWords(int rows) {
    while (words.size() < rows) {
      words.add("");
    }
  }

  @Override
  public long bytes() {
    return values.bytes() + words.bytes();
  }

  @Override
  public void testify(DecimalMarkEvidence evidence) {
    Map<String, Text> rivals = new LinkedHashMap<>(ways);
    // Accountants put a currency's sign on some rows alone.
    if (!ways.containsKey(Amount.PERCENT) && !ways.containsKey(DATE)) {
      rivals.remove(BARE);
    }
    List<Text> places = List.copyOf(rivals.values());
    if (places.size() > 1) {
      throw Reason.INVALID_TABLE.refusal(
          "a column mixes two kinds of value (%s; and %s). Write them all in one unit, with one"
              + " sign or none.",
          places.get(0), places.get(1));
    }
    evidence.add(shown, type == CellType.COUNTS);
  }

  @Override
  public NumberColumn finish(char mark) {
    double[] numbers = values.drain();
    shown.doubtfulRows(DecimalMarks.other(mark)).stream()
        .forEach(row -> numbers[row] = Math.rint(numbers[row] * 1000));
    if (ways.containsKey(Amount.PERCENT)) {
      Arrays.setAll(numbers, row -> Cells.percent(numbers[row]));
    }
    if (words.size() == 0) {
      return new NumberColumn(heading, numbers, null);
    }
    padWords(numbers.length);
    return new NumberColumn(heading, numbers, words.build(heading));
  }
}
