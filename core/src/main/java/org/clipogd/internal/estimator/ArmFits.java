package org.clipogd.internal.estimator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.clipogd.internal.graph.LeastSquares;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Value;

/** Reads an experiment's {@link ArmSums} as two least-squares fits. */
public final class ArmFits {
  /** How many of the {@link #values} belong to each arm. */
  private static final int OF_AN_ARM = 7;

  /**
   * Outcomes are taken for 0 or 1 if their variance is within this share of what theirs would be.
   */
  private static final double BINARY_WITHIN = 1e-9;

  private final ArmSums sums;
  private final Totals totals;
  private final boolean hasEqualWeights;
  private final boolean allowsForSlopes;

  /** The mean products of (1, x) over all units. */
  private final Value[][] pooled;

  private final ArmFit treated;
  private final ArmFit control;

  ArmFits(ArmSums sums, Totals totals, boolean allowsForSlopes) {
    this.allowsForSlopes = allowsForSlopes && sums.covariates() > 0;
    this.sums = sums;
    this.totals = totals;
    hasEqualWeights = totals.fixedProbability() != null || !sums.isWeighted();
    pooled = sums.pooled().means(totals, totals.rounds());
    Value treatedUnits = totals.ownSum(sums.treatedUnits());
    treated = fit(ArmSums.TREATED, treatedUnits);
    control = fit(ArmSums.CONTROL, totals.roundsInArms().minus(treatedUnits));
  }

  /**
   * One arm's fit. The first components are those of {@link Contrast.Arm}.
   *
   * @param origin the value about which its outcomes were summed, or NaN if it has none
   * @param shift its mean, less that value
   * @param residual the coefficients of v in Y less its fit
   */
  private record ArmFit(
      Value units,
      Value freedom,
      Value spread,
      Value variance,
      Value inflation,
      Value origin,
      Value shift,
      List<Value> residual) {}

  LaneInference inference() {
    return new LaneInference(
        // A simulation must give every replication a value, so an unseen arm takes the other's
        // mean.
        zeroIfAnArmIsEmpty(difference()),
        LaneInference.varianceBound(treated.spread, control.spread, totals),
        treated.variance.plus(control.variance).plus(heterogeneity()),
        treated.freedom.isLess(1).select(1, control.freedom.isLess(1).select(1, 0)));
  }

  /** The values from which {@link #contrast} is made. */
  public List<Value> values() {
    List<Value> values = new ArrayList<>();
    for (ArmFit arm : List.of(treated, control)) {
      values.addAll(
          List.of(
              arm.units,
              arm.freedom,
              arm.origin.plus(arm.shift),
              arm.spread,
              arm.variance,
              varianceOfMean(arm.residual::get),
              arm.inflation));
    }
    values.addAll(List.of(difference(), heterogeneity()));
    return values;
  }

  /**
   * Where the means are plain and the outcomes so far all 0 or 1, gives 1/√k for the fewest k of
   * either that an arm has. Elsewhere it gives 0. Only such outcomes have the variance m·(1 − m),
   * short of a coincidence in both arms, so no kernel need track them.
   */
  public Value rarity() {
    if (!hasEqualWeights) {
      return totals.constant(0);
    }
    Value one = fewestOfAKind(treated);
    Value other = fewestOfAKind(control);
    return totals
        .constant(0)
        .isAtMost(one.plus(other))
        .select(one.apply(Op.MIN, other).max(1).sqrt().inverse(), 0);
  }

  /** This is NaN unless the arm's outcomes are all 0 or 1. */
  private Value fewestOfAKind(ArmFit arm) {
    Value mean = arm.origin.plus(arm.shift);
    Value binary = mean.times(mean.complement());
    return arm.spread
        .minus(binary)
        .abs()
        .isAtMost(binary.times(BINARY_WITHIN))
        .select(arm.units.times(mean.apply(Op.MIN, mean.complement())), Double.NaN);
  }

  /** The contrast whose {@link #values} are these numbers, by their indexes. */
  public Contrast contrast(IntToDoubleFunction number) {
    return new Contrast(
        arm(number, 0),
        arm(number, OF_AN_ARM),
        number.applyAsDouble(2 * OF_AN_ARM),
        number.applyAsDouble(2 * OF_AN_ARM + 1),
        hasEqualWeights);
  }

  private static Contrast.Arm arm(IntToDoubleFunction number, int from) {
    return new Contrast.Arm(
        number.applyAsDouble(from),
        number.applyAsDouble(from + 1),
        number.applyAsDouble(from + 2),
        number.applyAsDouble(from + 3),
        number.applyAsDouble(from + 4),
        number.applyAsDouble(from + 5),
        number.applyAsDouble(from + 6));
  }

  /** The contrast, where the totals are constants. */
  public Contrast evaluate() {
    List<Value> values = values();
    return contrast(index -> values.get(index).number());
  }

  private Value difference() {
    return treated.origin.minus(control.origin).plus(treated.shift.minus(control.shift));
  }

  private Value zeroIfAnArmIsEmpty(Value value) {
    return treated.units.times(control.units).isEqual(0).select(0, value);
  }

  /**
   * Fits one arm. With residuals e, the mean's variance is n/f·Σ (w·e)²/(Σ w)², times its
   * inflation.
   */
  private ArmFit fit(int arm, Value units) {
    int y = sums.outcome();
    Value weight = sums.isWeighted() ? sums.weighted(arm).first(totals) : units;
    Value[][] products = sums.weighted(arm).means(totals, weight);
    LeastSquares fit =
        LeastSquares.of(allowsForSlopes ? withPooledMeans(products, arm) : products, y);
    Value inflation =
        allowsForSlopes ? fit.coefficient(y + 1, y + 1).negated() : totals.constant(1);
    Value shift = fit.coefficient(0, y);
    List<Value> residual = new ArrayList<>(List.of(shift.negated()));
    for (int i = 1; i < y; i++) {
      residual.add(fit.coefficient(i, y).negated());
      shift = shift.plus(fit.coefficient(i, y).times(pooledMean(i, arm)));
    }
    residual.add(totals.constant(1));
    Value isEmpty = units.isEqual(0);
    Value freedom = isEmpty.select(0, units.minus(fit.rank()));
    Value spread = freedom.isLess(1).select(0, fit.unexplained(y, y));
    Value variance =
        hasEqualWeights
            ? spread.over(freedom)
            : units
                .over(freedom)
                .times(sums.squared(arm).sumOfSquares(totals, residual))
                .over(weight)
                .over(weight);
    return new ArmFit(
        units,
        freedom,
        spread,
        spread.isEqual(0).select(0, allowsForSlopes ? variance.times(inflation) : variance),
        inflation,
        isEmpty.select(Double.NaN, sums.outcomeOrigin(totals, arm)),
        shift,
        residual);
  }

  /**
   * Borders an arm's mean products M with u, the means of (1, x) over all units, and a corner of 0.
   * Elimination leaves −u′M⁻¹u in that corner, which is −(1 + d′S⁻¹d).
   */
  private Value[][] withPooledMeans(Value[][] products, int arm) {
    int last = products.length;
    Value[][] bordered = new Value[last + 1][last + 1];
    for (int i = 0; i <= last; i++) {
      if (i < last) {
        System.arraycopy(products[i], 0, bordered[i], 0, last);
      }
      bordered[i][last] =
          bordered[last][i] =
              i > 0 && i < sums.outcome() ? pooledMean(i, arm) : totals.constant(i == 0 ? 1 : 0);
    }
    return bordered;
  }

  /** A covariate's mean over all units, less its first value in an arm. */
  private Value pooledMean(int variable, int arm) {
    return totals
        .memory(sums.pooledOrigin(variable))
        .minus(totals.memory(sums.origin(arm, variable)))
        .plus(pooled[variable][0]);
  }

  /** Σ (d_t − τ̂)²/T², where d_t is the difference of the fits at unit t. */
  private Value heterogeneity() {
    return varianceOfMean(this::gapOfSlopes);
  }

  /** The variance of the mean, over all units, of the covariates times these slopes. */
  private Value varianceOfMean(IntFunction<Value> slope) {
    Value variance = totals.constant(0);
    if (sums.covariates() == 0) {
      return variance;
    }
    for (int i = 1; i < pooled.length; i++) {
      for (int j = 1; j < pooled.length; j++) {
        Value covariance = pooled[i][j].minus(pooled[i][0].times(pooled[j][0]));
        variance = variance.plus(slope.apply(i).times(covariance).times(slope.apply(j)));
      }
    }
    return zeroIfAnArmIsEmpty(variance.max(0).over(totals.rounds()));
  }

  private Value gapOfSlopes(int variable) {
    return treated.residual.get(variable).minus(control.residual.get(variable));
  }
}
