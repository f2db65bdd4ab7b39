package org.clipogd.internal.intake;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.List;
import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.CellType;

/** The signs that a unit has several rows. */
final class RepeatedIdDetector {
  /** A long column is judged by about this many of its ids, with all their rows. */
  private static final int SAMPLE = 1 << 16;

  /** A column with fewer distinct values is a flag or a category, and no id. */
  private static final int FEWEST_UNITS = 4;

  /** A unit stays in its arm, where a category's rows fall in both. */
  private static final double STAYING = 0.9;

  /**
   * What one column's ids do.
   *
   * @param repeats the rows whose id came before
   * @param staying those of them that are in that id's first arm
   */
  private record Ids(UnusedColumns.Suspect column, int distinct, int repeats, int staying) {
    boolean isUnique() {
      return distinct > 0 && repeats == 0;
    }

    boolean isOfRepeatedUnits() {
      return repeats > 0
          && distinct >= FEWEST_UNITS
          && (column.kind() == NameKind.PERSON_ID || staying >= STAYING * repeats);
    }
  }

  private final List<Ids> columns;

  RepeatedIdDetector(List<UnusedColumns.Suspect> suspects, double[] z) {
    columns =
        suspects.stream()
            .filter(suspect -> suspect.kind().type == CellType.FINGERPRINTS)
            .map(suspect -> count(suspect, z))
            .toList();
  }

  private static Ids count(UnusedColumns.Suspect column, double[] z) {
    long thinning = Integer.highestOneBit(Math.max(1, z.length / SAMPLE)) - 1L;
    Long2DoubleOpenHashMap firstArms = new Long2DoubleOpenHashMap();
    firstArms.defaultReturnValue(Double.NaN);
    int repeats = 0;
    int staying = 0;
    for (int row = 0; row < z.length; row++) {
      double id = column.values()[row];
      if (!Double.isNaN(id) && ((long) id & thinning) == 0) {
        double first = firstArms.putIfAbsent((long) id, z[row]);
        repeats += Double.isNaN(first) ? 0 : 1;
        staying += first == z[row] ? 1 : 0;
      }
    }
    return new Ids(column, firstArms.size(), repeats, staying);
  }

  /** Whether some column gives each row an id of its own. */
  boolean hasOneForEachRow() {
    return columns.stream().anyMatch(Ids::isUnique);
  }

  Optional<Message> warning() {
    if (columns.stream()
        .anyMatch(ids -> ids.isUnique() && ids.column.kind() == NameKind.PERSON_ID)) {
      return Optional.empty();
    }
    return columns.stream()
        .filter(Ids::isOfRepeatedUnits)
        .findFirst()
        .map(
            ids ->
                Text.warning(
                    "repeated_units",
                    "The column %s repeats, and each row was taken for a unit of its own. If rows"
                        + " with one value there are one unit, the interval may be far too narrow:"
                        + " add {unit=%s}.",
                    ids.column.quoted(),
                    ids.column.heading().argument()));
  }
}
