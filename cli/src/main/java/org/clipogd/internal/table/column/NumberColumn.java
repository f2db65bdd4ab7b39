package org.clipogd.internal.table.column;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Arrays;
import java.util.List;
import org.clipogd.internal.math.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * A column of numbers.
 *
 * @param values NaN for a cell that holds none
 * @param words the text of those cells, at their rows; null if there are none
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record NumberColumn(Heading heading, double[] values, @Nullable TextColumn words)
    implements Column {
  /** Makes a column of these numbers, in which NaN is a missing value. */
  public static NumberColumn of(Heading heading, double[] values) {
    boolean isWhole = Arrays.stream(values).noneMatch(Double::isNaN);
    return new NumberColumn(
        heading,
        values,
        isWhole ? null : new TextColumn(heading, new int[values.length], List.of("NaN")));
  }

  @Override
  public int size() {
    return values.length;
  }

  @Override
  public String text(int row) {
    double value = values[row];
    if (words != null && Double.isNaN(value)) {
      return words.text(row);
    }
    return value == Math.rint(value) && Math.abs(value) < 0x1p53
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }

  @Override
  public TextColumn asText() {
    TextColumn.Builder builder = new TextColumn.Builder();
    for (int row = 0; row < values.length; row++) {
      builder.add(text(row));
    }
    return builder.build(heading);
  }

  @Override
  public NumberColumn asNumbers(Role role) {
    return this;
  }

  @Override
  public NumberColumn under(Heading other) {
    return new NumberColumn(other, values, words == null ? null : words.under(other));
  }

  @Override
  public NumberColumn select(int[] rows) {
    return new NumberColumn(
        heading, Doubles.select(values, rows), words == null ? null : words.select(rows));
  }
}
