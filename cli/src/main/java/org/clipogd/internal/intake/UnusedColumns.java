package org.clipogd.internal.intake;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.CellType;
import org.clipogd.internal.table.column.Heading;
import org.clipogd.internal.table.column.NumberColumn;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;
import org.clipogd.internal.table.column.TextColumn;

/**
 * Looks at the columns that a command was not told of, for signs that its rows are not what it
 * takes them for. A name only makes a column worth a look: a warning needs its values to agree.
 */
public final class UnusedColumns {
  /** A suspect column's values in the rows that are used. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Suspect(NameKind kind, Heading heading, double[] values) {
    String quoted() {
      return Text.quote(heading.name());
    }
  }

  // Ids start anew if this many are in both arms, and within a place at most this share of them is.
  private static final int FEWEST_REUSED = 2;
  private static final double LEFT_MIXED = 0.1;

  private final List<Suspect> suspects;
  private final double[] z;
  private final double[] y;

  /** Finds the suspects in a table whose used rows have these arms and outcomes. */
  UnusedColumns(Table table, RowSelection selection, double[] z, double[] y) {
    this.z = z;
    this.y = y;
    suspects =
        table.all(Role.UNUSED).stream()
            .map(
                column ->
                    new Suspect(
                        NameKind.of(column.name()).orElseThrow(),
                        column.heading(),
                        selection.keep(((NumberColumn) column).values())))
            .sorted(Comparator.comparing(Suspect::kind))
            .toList();
  }

  /**
   * How to read a column of this name, if it is worth a look in a table whose units have ids or
   * have none.
   */
  public static Optional<CellType> typeOf(String name, boolean hasUnits) {
    return NameKind.of(name)
        .filter(kind -> hasUnits || kind != NameKind.PLACE)
        .map(kind -> kind.type);
  }

  /** Whether a column of this name is likely an id. */
  public static boolean namesId(String name) {
    return typeOf(name, false).filter(type -> type == CellType.FINGERPRINTS).isPresent();
  }

  /** A warning, if a row seems not to be one unit. */
  Optional<Message> ofGranularity() {
    RepeatedIdDetector ids = new RepeatedIdDetector(suspects, z);
    return new CountDetector(z, y, ids.hasOneForEachRow()).warning(suspects).or(ids::warning);
  }

  /**
   * A warning, if units that are seen in both arms are nearly all told apart by some column.
   *
   * @param others further columns that may do so, with a cell for each used row
   */
  Optional<Message> ofReusedIds(int[] units, List<TextColumn> others) {
    long mixed = inBothArms(units, row -> 0);
    if (mixed < FEWEST_REUSED) {
      return Optional.empty();
    }
    Predicate<IntToDoubleFunction> tellsApart =
        place -> inBothArms(units, place) <= LEFT_MIXED * (double) mixed;
    Stream<Heading> places =
        suspects.stream()
            .filter(
                suspect ->
                    suspect.kind == NameKind.PLACE && tellsApart.test(row -> suspect.values[row]))
            .map(Suspect::heading);
    Stream<Heading> known =
        others.stream()
            .filter(
                column ->
                    NameKind.of(column.name()).equals(Optional.of(NameKind.PLACE))
                        && tellsApart.test(row -> column.codes()[row]))
            .map(TextColumn::heading);
    return Stream.concat(places, known)
        .findFirst()
        .map(
            place ->
                Text.warning(
                    "ids_start_anew",
                    "%,d ids are seen in both arms, but not within one %s. If they start anew in"
                        + " each, different units were merged or left out: add {unit=%s}.",
                    mixed,
                    Text.quote(place.name()),
                    place.argument()));
  }

  /** How many ids have both arms within one place. */
  private long inBothArms(int[] units, IntToDoubleFunction place) {
    Long2DoubleOpenHashMap firstArms = new Long2DoubleOpenHashMap();
    firstArms.defaultReturnValue(Double.NaN);
    BitSet mixed = new BitSet();
    for (int row = 0; row < units.length; row++) {
      double first =
          firstArms.putIfAbsent(
              HashCommon.mix(Double.doubleToLongBits(place.applyAsDouble(row))) + units[row],
              z[row]);
      if (first == 1 - z[row]) {
        mixed.set(units[row]);
      }
    }
    return mixed.cardinality();
  }

  /**
   * A warning, if one holds probabilities that change.
   *
   * @param takesThem whether the command could have used them
   */
  Optional<Message> ofProbabilities(boolean takesThem) {
    return suspects.stream()
        .filter(suspect -> suspect.kind == NameKind.PROBABILITY && changes(suspect.values, z))
        .findFirst()
        .map(
            suspect ->
                Text.warning(
                    "unused_probabilities",
                    "The column %s holds probabilities that change, and %s. If they are the chances"
                        + " of treatment, any drift in the outcomes now passes for an effect: %s"
                        + " {p=%s}.",
                    suspect.quoted(),
                    Text.of(
                        takesThem
                            ? "{p} gave all rows the same"
                            : "impute takes no notice of them"),
                    Text.of(
                        takesThem ? "use" : "give the file to the next command as {pilot}, with"),
                    suspect.heading.argument()));
  }

  /**
   * Whether they are probabilities that differ within an arm. The chance of the arm taken differs
   * between arms anyway.
   */
  private static boolean changes(double[] p, double[] z) {
    DoubleSummaryStatistics[] arms = {new DoubleSummaryStatistics(), new DoubleSummaryStatistics()};
    for (int row = 0; row < p.length; row++) {
      if (!Double.isNaN(p[row])) {
        arms[(int) z[row]].accept(p[row]);
      }
    }
    return Stream.of(arms).allMatch(arm -> arm.getMin() >= 0 && arm.getMax() <= 1)
        && Stream.of(arms).anyMatch(arm -> arm.getMin() < arm.getMax())
        && Arrays.stream(p).anyMatch(each -> each > 0 && each < 1);
  }
}
