package org.clipogd.internal.option;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.table.Column;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a log's probabilities come from. */
public final class ProbabilityOptions {
  private static final String OBSERVED = "observed";

  /** A whole number is a column's position. */
  private static final Pattern CONSTANT =
      Pattern.compile("0|[+-]?\\d*\\.\\d+([eE][+-]?\\d+)?|\\d+[eE]-\\d+");

  enum Whose {
    TREATMENT,
    ASSIGNED
  }

  @Option(
      names = "--p",
      paramLabel = "COL|P|observed",
      description =
          "Its column of probabilities, by name or position; or a constant, such as 0.5; or the"
              + " treated share of its rows.")
  @Nullable String p;

  @Option(
      names = "--probability-of",
      paramLabel = "treatment|assigned",
      description =
          "Whose probability the column holds: the treated arm's (the default), or that of the arm"
              + " that was taken.")
  Whose whose = Whose.TREATMENT;

  /** Whether the log may do without a column of probabilities. A column of that name still wins. */
  public boolean isConstant() {
    return p != null && (p.equalsIgnoreCase(OBSERVED) || CONSTANT.matcher(p).matches());
  }

  public Column column() {
    Column column = Column.probability("--p", p);
    return isConstant() ? column.ifPresent() : column;
  }

  /** Each round's probability of treatment, from the log's column if it has one. */
  public double[] ofTreatment(double @Nullable [] column, double[] z) {
    double[] probabilities = column == null ? new double[z.length] : column;
    if (column == null) {
      Arrays.fill(probabilities, constant(z));
    } else if (whose == Whose.ASSIGNED) {
      Arrays.setAll(
          probabilities, i -> i < z.length && z[i] == 0 ? complement(column[i]) : column[i]);
    }
    return probabilities;
  }

  /**
   * In decimals, so that 0.7 gives the very 0.3 of the other rows and a fixed probability stays
   * fixed.
   */
  private static double complement(double p) {
    return Double.isFinite(p) ? BigDecimal.ONE.subtract(BigDecimal.valueOf(p)).doubleValue() : p;
  }

  private double constant(double[] z) {
    String text = Objects.requireNonNull(p);
    if (whose == Whose.ASSIGNED) {
      throw BadInput.of(
          "--probability-of assigned describes a column, and --p %s is the chance of treatment."
              + " Leave it out.",
          text);
    }
    boolean isObserved = text.equalsIgnoreCase(OBSERVED);
    double constant =
        isObserved
            ? (double) Arrays.stream(z).filter(arm -> arm == 1).count() / z.length
            : Numbers.real("--p", text);
    if (!(constant > 0 && constant < 1)) {
      throw isObserved
          ? BadInput.of(
              "--p observed needs both arms, and the log has no %s unit. Check the column of arms.",
              constant == 1 ? "control" : "treated")
          : BadInput.of(
              "--p is %s. A probability must lie strictly between 0 and 1, such as 0.5.", text);
    }
    return constant;
  }
}
