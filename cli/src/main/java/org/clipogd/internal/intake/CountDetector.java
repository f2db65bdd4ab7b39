package org.clipogd.internal.intake;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clipogd.Message;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.CellType;

/** The signs that a row stands for many units. */
final class CountDetector {
  /** A mean number of people, past what one customer's household or booking has. */
  private static final int MANY_PEOPLE = 10;

  private static final int MANY_OCCASIONS = 100;

  /** A cross table is searched for among this many rows at most. */
  private static final int LARGEST_CROSS_TABLE = 10_000;

  private final double[] z;
  private final double[] y;
  private final boolean hasIds;

  /** Judges rows with these arms and outcomes, which have an id each or not. */
  CountDetector(double[] z, double[] y, boolean hasIds) {
    this.z = z;
    this.y = y;
    this.hasIds = hasIds;
  }

  Optional<Message> warning(List<UnusedColumns.Suspect> suspects) {
    return suspects.stream()
        .filter(
            suspect ->
                suspect.kind().type == CellType.NUMBERS
                    && (!hasIds || suspect.kind() == NameKind.PEOPLE))
        .filter(suspect -> areCounts(suspect.values()))
        .flatMap(
            suspect ->
                remedy(suspect).stream()
                    .map(
                        remedy ->
                            Text.warning(
                                "rows_are_counts",
                                "The column %s looks like a number of units, and each row was taken"
                                    + " for one unit. %s",
                                suspect.quoted(),
                                remedy)))
        .findFirst();
  }

  /** Whole numbers, which are neither flags nor the rows' own numbers. */
  private static boolean areCounts(double[] values) {
    return Arrays.stream(values).allMatch(value -> Double.isNaN(value) || Limits.isCount(value))
        && Arrays.stream(values).anyMatch(value -> value > 1)
        && !(values[0] <= 1
            && IntStream.range(1, values.length).allMatch(row -> values[row] > values[row - 1]));
  }

  private Optional<Text> remedy(UnusedColumns.Suspect suspect) {
    DoubleSummaryStatistics sizes =
        Arrays.stream(suspect.values()).filter(count -> !Double.isNaN(count)).summaryStatistics();
    boolean isOfUnits = suspect.kind() != NameKind.OCCASIONS;
    boolean isMany = sizes.getAverage() >= MANY_PEOPLE;
    String name = suspect.heading().argument();
    if (!hasIds && (isOfUnits || isMany) && isCrossTable()) {
      return Optional.of(
          Text.of("If a row stands for so many, the result is wrong: add {count=%s}.", name));
    }
    if ((isOfUnits ? isMany : isPastOneUser(sizes)) && couldCountEvents(suspect.values())) {
      return Optional.of(
          Text.of(
              "If the outcome says how many of them converted, the result is wrong: add"
                  + " {trials=%s}.",
              name));
    }
    return isOfUnits && isMany && !hasIds
        ? Optional.of(
            Text.of(
                "If each of them had the row's outcome, add {count=%s}. If that is their total or"
                    + " their mean, it does not show how they vary: export a row for each unit.",
                name))
        : Optional.empty();
  }

  /** Among single users some have few occasions, and most have few events. */
  private boolean isPastOneUser(DoubleSummaryStatistics occasions) {
    return occasions.getMin() >= MANY_OCCASIONS
        && Arrays.stream(y).average().orElseThrow() >= MANY_PEOPLE;
  }

  private boolean couldCountEvents(double[] trials) {

    return Arrays.stream(y).anyMatch(outcome -> outcome > 1)
        && IntStream.range(0, y.length)
            .noneMatch(row -> !Limits.isCount(y[row]) || y[row] > trials[row]);
  }

  /** Whether outcomes recur, and each has the same number of rows in every arm that has it. */
  private boolean isCrossTable() {
    if (z.length > LARGEST_CROSS_TABLE) {
      return false;
    }
    Map<List<Double>, Long> cells =
        IntStream.range(0, z.length)
            .mapToObj(row -> List.of(z[row], y[row]))
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    long outcomes = Arrays.stream(y).distinct().count();
    return outcomes > 1
        && 4 * outcomes <= 3L * cells.size()
        && Set.copyOf(cells.values()).size() == 1;
  }
}
