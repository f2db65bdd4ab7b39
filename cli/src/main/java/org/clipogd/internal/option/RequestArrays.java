package org.clipogd.internal.option;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.Log;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.table.Table;

/** The columns that a {@code serve} request gives in place of a file. */
public final class RequestArrays {
  /** The keys whose values may be arrays of numbers. */
  public static final Set<String> KEYS = Set.of("y1", "y0", "p", "z", "y", "treatment", "outcome");

  /** The keys whose values may be objects of such arrays. */
  public static final Set<String> NAMED_KEYS = Set.of("covariates", "groups", "keep");

  private RequestArrays() {}

  /**
   * A finished experiment's arms, its outcomes, and the columns to keep, checked as a file's would
   * be.
   */
  public static Table experiment(Inline inline) {
    String[] keys =
        inline.arrays().containsKey("z")
            ? new String[] {"z", "y"}
            : new String[] {"treatment", "outcome"};
    List<double[]> columns = columns(inline.arrays(), keys);
    int rows =
        (int) Limits.check("the length of " + keys[0], columns.get(0).length, 1, Limits.UNITS);
    List<String> names = Stream.concat(Stream.of(keys), inline.kept().keySet().stream()).toList();
    List<double[]> all = Stream.concat(columns.stream(), inline.kept().values().stream()).toList();
    for (int column = 1; column < all.size(); column++) {
      if (all.get(column).length != rows) {
        throw BadInput.of(
            "%s has %,d values, and %s has %,d. Give one for every unit.",
            BadInput.quote(names.get(column)), all.get(column).length, keys[0], rows);
      }
    }
    for (int row = 0; row < rows; row++) {
      Log.checkRound(keys[0], keys[1], row, columns.get(0)[row], columns.get(1)[row]);
    }
    List<List<String>> kept =
        inline.kept().values().stream()
            .map(values -> Arrays.stream(values).mapToObj(Csv::cell).toList())
            .toList();
    return new Table(columns, kept, names, List.of(), List.of());
  }

  /** The named arrays, which must all be there. */
  public static List<double[]> columns(Map<String, double[]> arrays, String... names) {
    if (!arrays.keySet().equals(Set.of(names))) {
      throw BadInput.of(
          "In place of a file, give the arrays %s. This request has %s.",
          String.join(", ", names), String.join(", ", new TreeSet<>(arrays.keySet())));
    }
    return Stream.of(names).map(name -> Objects.requireNonNull(arrays.get(name))).toList();
  }
}
