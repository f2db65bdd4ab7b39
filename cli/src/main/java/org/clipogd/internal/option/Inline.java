package org.clipogd.internal.option;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.clipogd.internal.analysis.LogColumns;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.table.Column;
import org.clipogd.internal.table.Role;
import org.clipogd.internal.table.RowOrigin;
import org.clipogd.internal.table.Table;

/**
 * What a {@code serve} request holds in place of files.
 *
 * @param arrays columns, by their keys, of which none is among the {@link #OTHER_NAMES}
 * @param named columns that have names of their own, by the key that holds them
 * @param formulas texts, by their names
 */
public record Inline(
    Map<String, Column> arrays, Map<String, List<Column>> named, Map<String, String> formulas) {
  public static final Inline NONE = new Inline(Map.of(), Map.of(), Map.of());
  public static final String FORMULAS = "formulas";

  /** Keys that mean the same as others. */
  public static final Map<String, String> OTHER_NAMES = Map.of("treatment", "z", "outcome", "y");

  /** The keys whose values may be arrays. */
  public static final Map<String, Role> KEYS =
      Map.of(
          "y1",
          Role.TREATED_OUTCOME,
          "y0",
          Role.CONTROL_OUTCOME,
          "p",
          Role.PROBABILITY,
          "z",
          Role.ARM,
          "treatment",
          Role.ARM,
          "y",
          Role.OUTCOME,
          "outcome",
          Role.OUTCOME,
          "count",
          Role.COUNT,
          "trials",
          Role.TRIALS,
          "unit",
          Role.UNIT);

  /** The keys whose values may be objects of arrays. */
  public static final Map<String, Role> NAMED_KEYS =
      Map.of("covariates", Role.COVARIATE, "groups", Role.GROUP, "keep", Role.KEPT);

  private static final Set<String> OPTIONAL = Set.of("count", "trials", "unit");

  /** Its columns to carry along. */
  public List<Column> kept() {
    return named.getOrDefault("keep", List.of());
  }

  /** Its covariates and groups. */
  Map<Role, List<Column>> features() {
    return Map.of(
        Role.COVARIATE,
        named.getOrDefault("covariates", List.of()),
        Role.GROUP,
        named.getOrDefault("groups", List.of()));
  }

  boolean hasFeatures() {
    return features().values().stream().anyMatch(columns -> !columns.isEmpty());
  }

  /** Its arrays as a table, without the features. It must have these keys. */
  public Table table(String... keys) {
    return table(1, keys);
  }

  /** The same, with at least so many rows. */
  Table table(int fewestRows, String... keys) {
    Set<String> given = new TreeSet<>(arrays.keySet());
    given.removeAll(OPTIONAL);
    if (!given.equals(Set.of(keys))) {
      throw Reason.INVALID_VALUE.refusal(
          "In place of a file, give the arrays %s. This request has %s.",
          String.join(", ", keys), String.join(", ", new TreeSet<>(arrays.keySet())));
    }
    Map<Role, List<Column>> columns = new EnumMap<>(Map.of(Role.KEPT, kept()));
    arrays.forEach(
        (key, column) -> columns.put(Objects.requireNonNull(KEYS.get(key)), List.of(column)));
    int rows =
        (int)
            Limits.check(
                "the length of " + keys[0],
                Objects.requireNonNull(arrays.get(keys[0])).size(),
                fewestRows,
                Limits.UNITS);
    for (List<Column> ofRole : columns.values()) {
      ofRole.forEach(
          column -> LogColumns.checkLength(column.heading().label(), column.size(), rows));
    }
    return new Table(columns, rows, RowOrigin.ARRAYS, List.of(), List.of());
  }
}
