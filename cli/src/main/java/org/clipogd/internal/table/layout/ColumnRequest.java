package org.clipogd.internal.table.layout;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clipogd.internal.message.Spelling;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Amount;
import org.clipogd.internal.table.column.CellType;
import org.clipogd.internal.table.column.Cells;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Dates;
import org.clipogd.internal.table.column.Role;
import org.jspecify.annotations.Nullable;

/**
 * A column that a command needs.
 *
 * @param option the option that names it, such as {@code y1}
 * @param chosen that option's value: a name, or a position from 1; null to go by the usual names
 * @param labels the names of the arms where they are not the usual ones, as {@link Cells#key} has
 *     them
 * @param isOptional whether a table may lack it
 * @param given its values, if the request holds them itself
 */
public record ColumnRequest(
    Role role,
    CellType type,
    String option,
    @Nullable String chosen,
    Set<String> labels,
    boolean isOptional,
    @Nullable Column given) {
  private static final int NAMES_SHOWN = 30;
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final Pattern POSITION = Pattern.compile("[1-9]\\d{0,5}");

  /** A column in a role, of that role's usual type. */
  public static ColumnRequest of(Role role, String option, @Nullable String chosen) {
    return new ColumnRequest(role, role.type(), option, chosen, Set.of(), false, null);
  }

  /** A column whose values a request holds. */
  public static ColumnRequest given(Role role, String option, Column values) {
    return new ColumnRequest(role, role.type(), option, null, Set.of(), false, values);
  }

  /** This column, where a table has it. */
  public ColumnRequest ifPresent() {
    return new ColumnRequest(role, type, option, chosen, labels, true, given);
  }

  /** Asks for this column as text, with the labels that are known. */
  public ColumnRequest withLabels(Collection<String> known) {
    return new ColumnRequest(
        role,
        CellType.LABELS,
        option,
        chosen,
        known.stream().map(Cells::key).collect(Collectors.toUnmodifiableSet()),
        isOptional,
        given);
  }

  /** The names that need no option, in the form that {@link #key} gives. */
  private static List<String> usualNames(Role role) {
    return switch (role) {
      case TREATED_OUTCOME -> List.of("y1", "treated", "treatment", "ytreated", "ytreatment");
      case CONTROL_OUTCOME -> List.of("y0", "control", "untreated", "ycontrol", "yuntreated");
      case PROBABILITY -> List.of("p", "prob", "probability", "propensity");
      case ARM -> List.of("z", "arm", "treat", "treated", "treatment", "assignment");
      case OUTCOME -> List.of("y", "outcome");
      default -> List.of();
    };
  }

  /** Whether a column of this name is taken for a role where no flag says otherwise. */
  public static boolean isUsual(Role role, String name) {
    return usualNames(role).contains(key(name));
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
      return where(header, name -> isUsual(role, name));
    }
    String wanted = chosen.strip();
    List<Integer> exact = where(header, wanted::equals);
    String wantedKey = key(wanted);
    return exact.isEmpty() && !isOptional && !wantedKey.isEmpty()
        ? where(header, name -> key(name).equals(wantedKey))
        : exact;
  }

  /** Returns the columns that the name matches, or else the position that was given. */
  public List<Integer> candidates(List<String> header) {
    List<Integer> matches = matches(header);
    return matches.isEmpty() && position() >= 0 && position() < header.size()
        ? List.of(position())
        : matches;
  }

  /** The index that the user gave by position, or −1. */
  int position() {
    return chosen != null && POSITION.matcher(chosen).matches() ? Integer.parseInt(chosen) - 1 : -1;
  }

  /** Whether its cells tell a row from a header. Free text does not. */
  boolean tellsRows() {
    return type.isNumeric() || role == Role.ARM;
  }

  /** Whether a cell holds what this column could, or says that its value is missing. */
  boolean suits(String cell) {
    return !tellsRows()
        || Cells.isMissing(cell)
        || Amount.isNumber(cell)
        || (role == Role.ARM && (Cells.isArmWord(cell) || labels.contains(Cells.key(cell))))
        || (type == CellType.SHARES && !Double.isNaN(Cells.fraction(cell)))
        || (type == CellType.NUMBERS_OR_DATES && !Double.isNaN(Dates.days(cell)))
        // A lone "y" is more likely a header.
        || (role.takesWords() && cell.length() > 1 && !Double.isNaN(Cells.yesOrNo(cell)));
  }

  /** Says that a header lacks it. {@code header} names that header, as "Line 3" does. */
  public Text absent(String header, List<String> names) {
    return Text.of(
        "it has no column %s. %s names %s.%s Choose the column with {%s=NAME}, or by its position"
            + " from 1.%s",
        Text.quote(chosen == null ? usualNames(role).get(0) : chosen),
        header,
        listed(names),
        chosen == null ? "" : Spelling.suggest(chosen, names),
        option,
        otherRemedy());
  }

  /** Says that it is several of them. */
  public Text ambiguous(String header, List<String> names) {
    String candidates =
        matches(names).stream()
            .limit(NAMES_SHOWN)
            .map(index -> Text.quote(names.get(index)) + " (column " + (index + 1) + ")")
            .collect(Collectors.joining(" and "));
    return Text.of(
        "%s has more than one candidate for {%s}: %s. Choose one with {%s=NAME}, or by its"
            + " position.",
        header, option, candidates, option);
  }

  /** A header's cells, for a message. */
  static String listed(List<String> cells) {
    return cells.stream().limit(NAMES_SHOWN).map(Text::quote).collect(Collectors.joining(", "))
        + (cells.size() > NAMES_SHOWN ? " and more" : "");
  }

  /** What else a user can do whose table lacks it. */
  public Text otherRemedy() {
    return role == Role.PROBABILITY
        ? Text.of(
            " If the chance of treatment never changed, give it as {p=0.5}, or take the treated"
                + " share with {p=observed}.")
        : Text.onlyIf(
            role == Role.ARM && labels.isEmpty(),
            " If its arms have names of their own, add {treated=LABEL} {control=LABEL}.");
  }

  private static List<Integer> where(List<String> header, Predicate<String> test) {
    return IntStream.range(0, header.size()).filter(i -> test.test(header.get(i))).boxed().toList();
  }
}
