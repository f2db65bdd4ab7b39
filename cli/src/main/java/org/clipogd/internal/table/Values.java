package org.clipogd.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A growing column of numbers. It grows by blocks, so that a large one is never copied while it is
 * read, and it remembers which numbers had a doubtful mark.
 */
final class Values {
  private static final int BLOCK = 1 << 15;

  private final List<double[]> blocks = new ArrayList<>();
  private final BitSet doubtfulPoints = new BitSet();
  private final BitSet doubtfulCommas = new BitSet();
  private int size;

  void add(double value, char doubtfulMark) {
    if (size % BLOCK == 0) {
      blocks.add(new double[BLOCK]);
    }
    blocks.get(size / BLOCK)[size % BLOCK] = value;
    if (doubtfulMark != DecimalMarks.UNKNOWN) {
      doubtful(doubtfulMark).set(size);
    }
    size++;
  }

  /** Whether a row that is not left out holds this value. */
  boolean holds(double value, BitSet leftOut) {
    return IntStream.range(0, size)
        .anyMatch(i -> !leftOut.get(i) && blocks.get(i / BLOCK)[i % BLOCK] == value);
  }

  /** Empties this column into an array without some rows, now that the decimal mark is known. */
  double[] drain(char decimalMark, BitSet leftOut) {
    double[] values = new double[size];
    for (int at = 0; at < size; at += BLOCK) {
      System.arraycopy(blocks.get(at / BLOCK), 0, values, at, Math.min(BLOCK, size - at));
    }
    blocks.clear();
    doubtful(DecimalMarks.other(decimalMark)).stream()
        .forEach(i -> values[i] = Math.rint(values[i] * 1000));
    return leftOut.isEmpty()
        ? values
        : IntStream.range(0, size)
            .filter(i -> !leftOut.get(i))
            .mapToDouble(i -> values[i])
            .toArray();
  }

  private BitSet doubtful(char mark) {
    return mark == '.' ? doubtfulPoints : doubtfulCommas;
  }
}
