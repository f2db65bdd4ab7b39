package org.clipogd.internal.table.column;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.Reason;

/**
 * A column of text.
 *
 * @param codes for each row, the index of its text
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record TextColumn(Heading heading, int[] codes, List<String> texts) implements Column {
  /** Makes a column in which each cell has a code of its own. */
  public static TextColumn of(Heading heading, List<String> cells) {
    return new TextColumn(heading, IntStream.range(0, cells.size()).toArray(), cells);
  }

  /**
   * Makes a column from categorical data.
   *
   * @param places for each row, the index of its label; negative or NaN where it has none
   */
  public static TextColumn ofLabels(Heading heading, List<String> labels, double[] places) {
    // Labels may repeat, or never be used, and a code does neither.
    Builder distinct = new Builder();
    int[] known = new int[labels.size() + 1];
    Arrays.fill(known, -1);
    int[] codes = new int[places.length];
    for (int row = 0; row < codes.length; row++) {
      int place = places[row] >= 0 ? (int) places[row] : labels.size();
      if (places[row] >= 0 && (place != places[row] || place >= labels.size())) {
        throw Reason.INVALID_TABLE.refusal(
            "%s is the index of none of its %,d labels. Count them from 0.",
            heading.place(row, ""), labels.size());
      }
      if (known[place] < 0) {
        known[place] =
            distinct.code(place == labels.size() ? "NA" : Cells.clean(labels.get(place)));
      }
      codes[row] = known[place];
    }
    return new TextColumn(heading, codes, distinct.texts);
  }

  @Override
  public int size() {
    return codes.length;
  }

  @Override
  public String text(int row) {
    return texts.get(codes[row]);
  }

  @Override
  public TextColumn asText() {
    return this;
  }

  @Override
  public NumberColumn asNumbers(Role role) {
    return NumberCells.read(this, role.type(), DecimalMarks.UNKNOWN);
  }

  @Override
  public TextColumn under(Heading other) {
    return new TextColumn(other, codes, texts);
  }

  @Override
  public TextColumn select(int[] rows) {
    return new TextColumn(heading, Arrays.stream(rows).map(row -> codes[row]).toArray(), texts);
  }

  /** The rows whose text passes a test, which is asked once for each code. */
  public BitSet rowsWhere(Predicate<String> test) {
    BitSet passing = Rows.where(texts.size(), code -> test.test(texts.get(code)));
    return Rows.where(passing.isEmpty() ? 0 : size(), row -> passing.get(codes[row]));
  }

  /** How many of these rows hold each text, by its code. */
  public int[] tally(BitSet rows) {
    int[] tally = new int[texts.size()];
    for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
      tally[codes[row]]++;
    }
    return tally;
  }

  /** Gathers cells, and gives equal ones one code. */
  public static final class Builder {
    /** About the memory of a short string. */
    static final int BYTES_IN_TEXT = 64;

    private final IntArrayList codes = new IntArrayList();
    private final List<String> texts = new ArrayList<>();
    private final Object2IntOpenHashMap<String> known = new Object2IntOpenHashMap<>();

    /** Adds the next row's cell. */
    public void add(String cell) {
      codes.add(code(cell));
    }

    private int code(String cell) {
      int code = known.getOrDefault(cell, texts.size());
      if (code == texts.size()) {
        known.put(cell, code);
        texts.add(cell);
      }
      return code;
    }

    /** How many cells it has. */
    public int size() {
      return codes.size();
    }

    long bytes() {
      return (long) Integer.BYTES * codes.elements().length + (long) BYTES_IN_TEXT * texts.size();
    }

    /** The column so far. */
    public TextColumn build(Heading heading) {
      return new TextColumn(heading, codes.toIntArray(), texts);
    }
  }
}
