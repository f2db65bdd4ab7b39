package org.clipogd.internal.intake;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.clipogd.Message;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.TextColumn;
import org.jspecify.annotations.Nullable;

/** Reads a column of arms. */
final class ArmColumn {
  /** The arm of a row that belongs to neither of the two. */
  static final double OTHER = -1;

  private final TextColumn column;
  private final RowSelection selection;

  ArmColumn(TextColumn column, RowSelection selection) {
    this.column = column;
    this.selection = selection;
  }

  /**
   * 1 or 0 for each row that stays in use. Rows of other arms are left out, with a warning. A
   * running experiment may have yet to show an arm.
   */
  double[] read(ArmLabels labels, boolean isRunning, Consumer<Message> warnings) {
    double[] arms =
        labels.given().isEmpty()
            ? byUsualWords()
            : isRunning && hasNoOther(labels)
                ? decode(key(labels.treated()), key(labels.control()))
                : byLabels(labels);
    BitSet others = selection.where(row -> arms[row] == OTHER);
    if (!others.isEmpty()) {
      warnings.accept(
          Text.warning(
              "other_arms",
              "Left out %s of other arms: %s.",
              Numbers.counted(others.cardinality(), "row"),
              Labels.listed(column, others)));
      selection.leaveOut(others);
    }
    selection.lack(
        row -> Double.isNaN(arms[row]), row -> RowSelection.Gap.missing(column, row, Text.EMPTY));
    return arms;
  }

  private double[] byUsualWords() {
    double[] arms = Labels.decode(column, ArmColumn::usualArm);
    BitSet unknown = selection.where(row -> arms[row] == OTHER);
    // Where one arm never shows, what looks like a missing value is likely its name.
    if (unknown.isEmpty() && !(shows(0) && shows(1))) {
      unknown = selection.where(row -> Double.isNaN(arms[row]));
    }
    if (!unknown.isEmpty()) {
      throw Reason.INVALID_DATA.refusal(
          "%s is not an arm that is known by its name. The column holds %s. Name the two to compare"
              + " with {treated=LABEL} {control=LABEL}; rows of any other are then left out.",
          column.place(unknown.nextSetBit(0)), listed());
    }
    return arms;
  }

  private boolean shows(int arm) {
    return column.texts().stream().anyMatch(text -> usualArm(text) == arm);
  }

  private static double usualArm(String cell) {
    if (Cells.isMissing(cell)) {
      return Double.NaN;
    }
    double number = Cells.number(cell);
    double arm = Double.isNaN(number) ? Cells.armWord(cell) : number;
    return arm == 0 || arm == 1 ? arm : OTHER;
  }

  private double[] byLabels(ArmLabels labels) {
    for (String label : labels.given()) {
      Labels.require(
          column,
          selection.used(),
          "arm",
          label,
          Text.of("Give two of those as {treated} and {control}."));
    }
    String treated =
        labels.treated() == null ? theOther(labels, "treated") : Cells.key(labels.treated());
    String control =
        labels.control() == null ? theOther(labels, "control") : Cells.key(labels.control());
    return decode(treated, control);
  }

  private boolean hasNoOther(ArmLabels labels) {
    return labels.given().stream()
        .map(Cells::key)
        .toList()
        .containsAll(Labels.of(column, selection.used()).keySet());
  }

  private static @Nullable String key(@Nullable String label) {
    return label == null ? null : Cells.key(label);
  }

  /** Returns each row's arm as 1 or 0, given the keys of the two arms' labels. */
  private double[] decode(@Nullable String treated, @Nullable String control) {
    return Labels.decode(
        column,
        cell -> {
          String key = Cells.key(cell);
          if (key.equals(treated) || key.equals(control)) {
            return key.equals(treated) ? 1 : 0;
          }
          return Cells.isBlankValue(cell) ? Double.NaN : OTHER;
        });
  }

  /** The key of the one label that was not given. */
  private String theOther(ArmLabels labels, String option) {
    String given = Cells.key(labels.given().get(0));
    List<String> others =
        Labels.of(column, selection.used()).keySet().stream()
            .filter(key -> !key.equals(given) && !Cells.isBlankValue(key))
            .toList();
    if (others.size() != 1) {
      throw Reason.INVALID_DATA.refusal(
          "one label is enough only where there are two, and the column of arms holds %s. Name the"
              + " other with {%s=LABEL}; \"\" names an empty cell.",
          listed(), option);
    }
    return others.get(0);
  }

  private String listed() {
    return Labels.listed(column, selection.used());
  }
}
