package org.clipogd.internal.analysis;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.math.Rows;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Features;
import org.jspecify.annotations.Nullable;

/**
 * A finished experiment as columns, which are not copied.
 *
 * @param z 1 for a treated unit, 0 for a control, and {@link #OTHER_ARM} for one of a third arm
 * @param y NaN for a pending outcome, which only a {@link Replay} and a look take
 * @param p each row's probability of treatment, or null for the treated share of the units
 * @param counts how many units each row stands for, or null for one each
 * @param denominators where the result is a ratio of sums, each row's part of the lower one; else
 *     null
 * @param covariates by their names, in order
 * @param groups the rows of each, by its name, in order
 * @param sourceRow for each row, the one that it came from in the columns as they were first given
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed along, and never compared.
public record LogColumns(
    double[] z,
    double[] y,
    double @Nullable [] p,
    double @Nullable [] counts,
    double @Nullable [] denominators,
    Map<String, double[]> covariates,
    Map<String, BitSet> groups,
    IntUnaryOperator sourceRow) {

  static final double OTHER_ARM = -1;

  /** Columns as they are first given. It refuses any row that no experiment could have made. */
  public static LogColumns of(
      double[] z,
      double[] y,
      double @Nullable [] p,
      Map<String, double[]> covariates,
      Map<String, BitSet> groups) {
    if (p != null && (p.length != z.length || p.length != y.length)) {
      throw Reason.INVALID_DATA.refusal(
          "p, z and y must have one length, but have %,d, %,d and %,d.",
          p.length, z.length, y.length);
    }
    Limits.checkLength("y", y.length, z.length);

    Limits.check("the number of groups", groups.size(), 0, Limits.ANALYZED_GROUPS);
    LogColumns columns =
        new LogColumns(z, y, p, null, null, covariates, groups, IntUnaryOperator.identity());
    columns.checkOutcomes();
    columns.features().check(List.copyOf(covariates.values()), z.length);
    return columns;
  }

  /** Refuses an outcome that is pending or too large. */
  public void checkOutcomes() {
    for (int row = 0; row < y.length; row++) {
      if (!Limits.isOutcome(y[row])) {
        throw Limits.badOutcome(Text.element("y", row), y[row]);
      }
    }
  }

  /** Returns these rows, with some marked as still waiting for their outcomes. */
  public LogColumns awaiting(IntPredicate isPending) {
    return with(
        z,
        IntStream.range(0, rows())
            .mapToDouble(row -> isPending.test(row) ? Double.NaN : y[row])
            .toArray(),
        p,
        denominators);
  }

  /** Returns the same rows with these columns. */
  LogColumns with(
      double[] arms,
      double[] outcomes,
      double @Nullable [] probabilities,
      double @Nullable [] newDenominators) {
    return new LogColumns(
        arms, outcomes, probabilities, counts, newDenominators, covariates, groups, sourceRow);
  }

  /** Returns the rows whose outcomes are not pending. */
  LogColumns known() {
    return where(row -> !Double.isNaN(y[row]));
  }

  /** Returns the rows of the two arms that are compared. */
  public LogColumns inArms() {
    return where(this::isInArms);
  }

  public boolean isInArms(int row) {
    return z[row] != OTHER_ARM;
  }

  private LogColumns where(IntPredicate isKept) {
    if (IntStream.range(0, rows()).allMatch(isKept)) {
      return this;
    }
    int[] kept = IntStream.range(0, rows()).filter(isKept).toArray();
    return select(
        kept, Doubles.select(y, kept), counts == null ? null : Doubles.select(counts, kept));
  }

  /** The covariates' and the groups' names. */
  public Features allFeatures() {
    return Features.of(covariates, groups);
  }

  /** Their columns, in that order. */
  public List<double[]> featureColumns() {
    return Features.columns(covariates, groups, rows());
  }

  /** How many rows there are. */
  public int rows() {
    return z.length;
  }

  /** How many units a row stands for. */
  public long count(int row) {
    return counts == null ? 1 : (long) counts[row];
  }

  /** How many units the rows stand for that pass a test. */
  public long units(IntPredicate isCounted) {
    long units = 0;
    for (int row = 0; row < rows(); row++) {
      units += isCounted.test(row) ? count(row) : 0;
    }
    return units;
  }

  /** The covariates' names. */
  Features features() {
    return new Features(List.copyOf(covariates.keySet()), List.of());
  }

  /**
   * Returns the given rows in the given order, which may repeat them, with new outcomes and counts.
   */
  LogColumns select(int[] rows, double[] outcomes, double @Nullable [] newCounts) {
    UnaryOperator<double[]> selected = column -> Doubles.select(column, rows);
    Map<String, double[]> ownCovariates = new LinkedHashMap<>();
    covariates.forEach((name, column) -> ownCovariates.put(name, selected.apply(column)));
    Map<String, BitSet> ownGroups = new LinkedHashMap<>();
    groups.forEach(
        (name, members) ->
            ownGroups.put(name, Rows.where(rows.length, row -> members.get(rows[row]))));
    return new LogColumns(
        selected.apply(z),
        outcomes,
        p == null ? null : selected.apply(p),
        newCounts,
        denominators == null ? null : selected.apply(denominators),
        ownCovariates,
        ownGroups,
        sourceRow.compose(row -> rows[row]));
  }

  /** Returns the same units with a row for each. */
  public LogColumns oneByOne() {
    if (counts == null) {
      return this;
    }
    int[] rows =
        IntStream.range(0, rows())
            .flatMap(row -> IntStream.generate(() -> row).limit(count(row)))
            .toArray();
    return select(rows, Doubles.select(y, rows), null);
  }
}
