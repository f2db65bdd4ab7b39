package org.clipogd.internal.option;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clipogd.internal.intake.ProbabilityColumn;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.table.Cells;
import org.clipogd.internal.table.ColumnRequest;
import org.clipogd.internal.table.Role;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a log's probabilities come from. */
public final class ProbabilityOptions {
  private static final String OBSERVED = "observed";

  /** A whole number is a column's position. */
  private static final Pattern CONSTANT =
      Pattern.compile("0|[+-]?\\d*\\.\\d+([eE][+-]?\\d+)?|\\d+[eE]-\\d+");

  private static final Pattern PERCENT = Pattern.compile("(\\d*\\.?\\d+) ?%");

  enum Whose {
    TREATMENT,
    ASSIGNED
  }

  @Option(
      names = "--p",
      paramLabel = "COL|P|observed",
      description =
          "Its column of probabilities, by name or position; or a constant, such as 0.5 or 2/3; or"
              + " observed, for the treated share of its units.")
  @Nullable String p;

  @Option(
      names = "--probability-of",
      paramLabel = "treatment|assigned",
      description =
          "Whose probability the column holds: the treated arm's (the default), or that of the arm"
              + " that was taken.")
  Whose whose = Whose.TREATMENT;

  /**
   * The column of probabilities. Where --p gives them another way, a column of that name still
   * wins.
   *
   * @param isNeeded whether a log must have one, if --p says nothing
   */
  ColumnRequest column(boolean isNeeded) {
    ColumnRequest column = ColumnRequest.of(Role.PROBABILITY, "p", p);
    boolean isOptional =
        p == null ? !isNeeded : p.equalsIgnoreCase(OBSERVED) || constant().isPresent();
    return isOptional ? column.ifPresent() : column;
  }

  Given given() {
    return new Given().with("p", p).with("probability_of", whose == Whose.TREATMENT ? null : whose);
  }

  /** The probabilities that they describe, for an estimator that needs positivity or not. */
  ProbabilityColumn probabilities(boolean needsPositivity) {
    return new ProbabilityColumn(constant(), whose == Whose.ASSIGNED, needsPositivity);
  }

  private OptionalDouble constant() {
    String text = Objects.requireNonNullElse(p, OBSERVED);
    Matcher percent = PERCENT.matcher(text);
    if (percent.matches()) {
      return OptionalDouble.of(Cells.percent(Numbers.real("--p", percent.group(1))));
    }
    double value =
        CONSTANT.matcher(text).matches() ? Numbers.real("--p", text) : Cells.fraction(text);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
