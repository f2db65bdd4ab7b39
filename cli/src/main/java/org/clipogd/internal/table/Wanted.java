package org.clipogd.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column that a command needs.
 *
 * @param flag the option that names it, such as {@code --y1}
 * @param chosen that option's value: a name, or a position from 1; null to go by the usual names
 * @param usualNames in the form that {@link #key} gives
 * @param labels the names of the arms, where they are not the usual ones
 * @param isOptional whether a table may lack it, and then has one column fewer
 */
public record Column(
    String flag,
    @Nullable String chosen,
    Kind kind,
    List<String> usualNames,
    @Nullable ArmLabels labels,
    boolean isOptional) {
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,5}");

  /** What its cells hold. */
  public enum Kind {
    OUTCOME,
    PROBABILITY,
    ARM,
    COVARIATE,
    GROUP,
    /** Anything. Such columns come after all others. */
    KEPT;

    /** Whether yes and no may stand for 1 and 0. */
    boolean takesWords() {
      return this == OUTCOME || this == COVARIATE || this == GROUP;
    }

    /** Whether a column may serve as this beside another use. */
    boolean isShared() {
      return this == GROUP || this == KEPT;
    }
  }

  private Column(String flag, @Nullable String chosen, Kind kind, List<String> usualNames) {
    this(flag, chosen, kind, usualNames, null, false);
  }

  /** This column, where a table has it. */
  public Column ifPresent() {
    return new Column(flag, chosen, kind, usualNames, labels, true);
  }

  /** The outcome under treatment. */
  public static Column treated(@Nullable String chosen) {
    return new Column(
        "--y1",
        chosen,
        Kind.OUTCOME,
        List.of("y1", "treated", "treatment", "ytreated", "ytreatment"));
  }

  /** The outcome under control. */
  public static Column control(@Nullable String chosen) {
    return new Column(
        "--y0",
        chosen,
        Kind.OUTCOME,
        List.of("y0", "control", "untreated", "ycontrol", "yuntreated"));
  }

  /** The probability of treatment. */
  public static Column probability(String flag, @Nullable String chosen) {
    return new Column(
        flag, chosen, Kind.PROBABILITY, List.of("p", "prob", "probability", "propensity"));
  }

  /** The arm that a unit was given. */
  public static Column arm(String flag, @Nullable String chosen, @Nullable ArmLabels labels) {
    return new Column(
        flag,
        chosen,
        Kind.ARM,
        List.of("z", "arm", "treat", "treated", "treatment", "assignment"),
        labels,
        false);
  }

  /** The outcome that was observed. */
  public static Column outcome(String flag, @Nullable String chosen) {
    return new Column(flag, chosen, Kind.OUTCOME, List.of("y", "outcome"));
  }

  /** A covariate. */
  public static Column covariate(String chosen) {
    return new Column("--covariate", chosen, Kind.COVARIATE, List.of());
  }

  /** Whether a unit is in a group. */
  public static Column group(String chosen) {
    return new Column("--group", chosen, Kind.GROUP, List.of());
  }

  /** A column to carry through. */
  public static Column kept(String chosen) {
    return new Column("--keep", chosen, Kind.KEPT, List.of());
  }

  /** A name without case, punctuation or spaces, so that {@code Y(1)} and {@code y_1} agree. */
  private static String key(String name) {
    return DECORATION
        .matcher(name.replace('₁', '1').replace('₀', '0'))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  /** The indexes of the header's cells that name this column. */
  List<Integer> matches(List<String> header) {
    if (chosen == null) {
      return where(header, name -> usualNames.contains(key(name)));
    }
    String wanted = chosen.strip();
    List<Integer> exact = where(header, wanted::equals);
    String wantedKey = key(wanted);
    return exact.isEmpty() && !isOptional && !wantedKey.isEmpty()
        ? where(header, name -> key(name).equals(wantedKey))
        : exact;
  }

  /** The index that the user gave by position, or −1. */
  int position() {
    return chosen != null && POSITION.matcher(chosen).matches() ? Integer.parseInt(chosen) - 1 : -1;
  }

  /** Whether a cell holds what this column could, or says that its value is missing. */
  boolean suits(String cell) {
    return kind == Kind.KEPT
        || Cells.isMissing(cell)
        || DecimalMarks.isNumber(cell)
        || (kind == Kind.ARM && Cells.isArmWord(cell))
        || (labels != null && !Double.isNaN(labels.arm(cell)))
        // A lone "y" is more likely a header.
        || (kind.takesWords() && cell.length() > 1 && !Double.isNaN(Cells.yesOrNo(cell)));
  }

  /** What else a user can do whose table lacks it. */
  String otherMend() {
    return switch (kind) {
      case PROBABILITY ->
          " If the chance of treatment never changed, give it as --p 0.5, or take the treated share"
              + " with --p observed.";
      case ARM ->
          labels == null
              ? " If its arms have names of their own, add --treated LABEL --control LABEL."
              : "";
      default -> "";
    };
  }

  private static List<Integer> where(List<String> header, Predicate<String> test) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      if (test.test(header.get(i))) {
        found.add(i);
      }
    }
    return found;
  }
}
