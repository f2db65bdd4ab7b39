package org.clipogd.internal.intake;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.table.column.Column;
import org.clipogd.internal.table.column.Role;
import org.clipogd.internal.table.column.Table;
import org.jspecify.annotations.Nullable;

/**
 * How an experiment's probabilities are given. A column of them wins.
 *
 * @param constant the chance of treatment; empty for the treated share of the units
 * @param isOfAssigned whether a column holds the chance of the arm that was taken
 * @param needsPositivity whether 0 and 1 are refused even where they agree with the arm
 */
public record ProbabilityColumn(
    OptionalDouble constant, boolean isOfAssigned, boolean needsPositivity) {
  /** Each row's chance of treatment, or null for the treated share. */
  double @Nullable [] read(Table table, double[] z, RowSelection selection) {
    Optional<Column> column = table.find(Role.PROBABILITY);
    if (column.isPresent()) {
      return read(column.get(), z, selection);
    }
    if (isOfAssigned) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{probability-of=assigned} describes a column, and {p} names none. Leave it out.");
    }
    if (constant.isEmpty()) {
      return null;
    }
    double chance = constant.getAsDouble();
    if (!(chance > 0 && chance < 1)) {
      throw Reason.INVALID_DATA.refusal(
          "{p} is %s. A probability must lie strictly between 0 and 1, such as 0.5.",
          Numbers.rounded(chance, 6));
    }
    double[] p = new double[z.length];
    Arrays.fill(p, chance);
    return p;
  }

  private double[] read(Column column, double[] z, RowSelection selection) {
    double[] given = NumericColumns.numbers(column, Role.PROBABILITY, selection, Double.NaN);
    double[] p =
        isOfAssigned
            ? IntStream.range(0, z.length)
                .mapToDouble(row -> z[row] == 0 ? complement(given[row]) : given[row])
                .toArray()
            : given;
    selection.require(
        column,
        row -> Limits.isPossible(p[row], z[row], needsPositivity),
        Text.of(
            needsPositivity
                ? "is not a probability strictly between 0 and 1. Without that no unbiased estimate"
                    + " exists; check that the column is the chance of treatment. A design that"
                    + " balances its arms, as blocks do, takes {estimator=means}, or as a pilot"
                    + " {p=observed}."
                : "is no probability that could have given this row's arm. Check that the column is"
                    + " the chance of treatment."));
    return p;
  }

  /**
   * Subtracts in decimals, so that 0.7 gives the very 0.3 of the other rows and a fixed probability
   * stays fixed.
   */
  private static double complement(double p) {
    return Double.isFinite(p) ? BigDecimal.ONE.subtract(BigDecimal.valueOf(p)).doubleValue() : p;
  }
}
