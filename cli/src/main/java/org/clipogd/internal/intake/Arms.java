package org.clipogd.internal.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column of arms, and keeps count of every label in it, so that a refusal can list them.
 */
final class ArmColumn {
  /** The arm of a row that belongs to neither of the two. */
  static final double OTHER = -1;

  private static final int MOST_COUNTED = 1000;
  private static final int MOST_SHOWN = 12;

  /** One spelling of a label. */
  private static final class Label {
    final double arm;
    long rows;

    Label(double arm) {
      this.arm = arm;
    }
  }

  private final @Nullable ArmLabels named;
  private final Map<String, Label> labels = new LinkedHashMap<>();
  private final boolean[] seen = new boolean[2];
  private long otherRows;

  ArmColumn(@Nullable ArmLabels named) {
    this.named = named;
  }

  /** 1, 0, {@link #OTHER}, or NaN for a missing value. */
  double read(String cell) {
    Label label = labels.get(cell);
    if (label == null) {
      label = new Label(classify(cell));
      if (labels.size() < MOST_COUNTED) {
        labels.put(cell, label);
      }
    }
    label.rows++;
    if (label.arm == OTHER) {
      otherRows++;
    } else if (!Double.isNaN(label.arm)) {
      seen[(int) label.arm] = true;
    }
    return label.arm;
  }

  private double classify(String cell) {
    if (named != null) {
      double arm = named.arm(cell);
      return !Double.isNaN(arm) || Cells.isBlankValue(cell) ? arm : OTHER;
    }
    if (Cells.isMissing(cell)) {
      return Double.NaN;
    }
    double number = new DecimalMarks(DecimalMarks.UNKNOWN).parse(cell);
    double arm = Double.isNaN(number) ? Cells.armWord(cell) : number;
    return arm == 0 || arm == 1 ? arm : OTHER;
  }

  boolean hasSeen(int arm) {
    return seen[arm];
  }

  /**
   * Refuses a column whose arms are not known.
   *
   * @param firstOther the place of the first cell that is neither arm, if any
   * @param firstMissing that of the first missing one
   */
  void check(@Nullable String firstOther, @Nullable String firstMissing) {
    if (named != null && !labels.isEmpty()) {
      for (int arm = 1; arm >= 0; arm--) {
        if (!seen[arm]) {
          throw BadInput.of(
              "no row has the arm %s.%s The column holds %s. Give two of those as --treated and"
                  + " --control.",
              BadInput.quote(named.of(arm)),
              Spelling.suggest(named.of(arm), labels.keySet()),
              listed(label -> true));
        }
      }
      return;
    }
    // Where one arm never shows, what looks like a missing value is likely its name.
    String place = firstOther != null || (seen[0] && seen[1]) ? firstOther : firstMissing;
    if (place != null) {
      throw BadInput.of(
          "%s is not an arm that is known by its name. The column holds %s. Name the two to compare"
              + " with --treated LABEL --control LABEL; rows of any other are then left out.",
          place, listed(label -> true));
    }
  }

  /** What was left out as other arms, if anything was. */
  Stream<String> say() {
    return otherRows == 0
        ? Stream.of()
        : Stream.of(
            "Left out "
                + Omitted.counted(otherRows, "row")
                + " of other arms: "
                + listed(label -> label.arm == OTHER)
                + ".");
  }

  private String listed(Predicate<Label> which) {
    Map<String, String> spellings = new LinkedHashMap<>();
    Map<String, Long> rows = new HashMap<>();
    labels.forEach(
        (text, label) -> {
          if (which.test(label)) {
            spellings.putIfAbsent(ArmLabels.key(text), text);
            rows.merge(ArmLabels.key(text), label.rows, Long::sum);
          }
        });
    return spellings.entrySet().stream()
            .limit(MOST_SHOWN)
            .map(
                each ->
                    BadInput.quote(each.getValue())
                        + " ("
                        + Omitted.counted(rows.getOrDefault(each.getKey(), 0L), "row")
                        + ")")
            .collect(Collectors.joining(", "))
        + (spellings.size() > MOST_SHOWN ? " and more" : "");
  }
}
