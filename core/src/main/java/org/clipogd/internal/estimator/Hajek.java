package org.clipogd.internal.estimator;

import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.Moments;

/**
 * Hájek's estimator: the difference of the arms' weighted means. Under a fixed probability it is
 * the difference in means, and its robust variance is Welch's.
 *
 * <p>Each arm's sums are taken about its first outcome, so nothing cancels however far the outcomes
 * lie from zero.
 */
public record Hajek() implements EstimatorStatement {
  // An arm's sums, of the weight w and of u, the outcome less the arm's first.
  private static final int W = 0;
  private static final int W_U = 1;
  private static final int W_UU = 2;
  private static final int WW = 3;
  private static final int WW_U = 4;
  private static final int WW_UU = 5;
  private static final int OF_AN_ARM = 6;

  private static final int TREATED_UNITS = 2 * OF_AN_ARM;

  /** The slots of the arms' first outcomes. */
  private static final int FIRST1 = RunningMeans.SLOTS;

  private static final int FIRST0 = FIRST1 + 1;

  /** No outcome is as large. */
  private static final double UNSEEN = 2 * Limits.OUTCOME;

  @Override
  public int ownSums() {
    return TREATED_UNITS + 1;
  }

  @Override
  public List<Double> firstMemory() {
    return Stream.concat(RunningMeans.firstMemory(0).stream(), Stream.of(UNSEEN, UNSEEN)).toList();
  }

  @Override
  public Value enter(Flip flip, Accounts accounts) {
    Value residual = new RunningMeans(accounts).learn(flip);
    Value z = flip.treated();
    Variable first1 = accounts.memory(FIRST1);
    Variable first0 = accounts.memory(FIRST0);
    Value known = z.select(first1.get(), first0.get());
    Value first = known.isEqual(UNSEEN).select(flip.y(), known);
    first1.set(z.select(first, first1.get()));
    first0.set(z.select(first0.get(), first));

    Value u = flip.y().minus(first);
    accounts.ownSum(TREATED_UNITS).add(flip.z());
    boolean isFixed = flip.p().level().compareTo(Level.RUN) <= 0;
    enterArm(accounts, 0, z.select(flip.weight(), 0), u, isFixed);
    enterArm(accounts, OF_AN_ARM, z.select(0, flip.weight()), u, isFixed);
    return residual;
  }

  /** Under a fixed probability an arm's weights are equal, so their squares need no sums. */
  private static void enterArm(Accounts accounts, int arm, Value w, Value u, boolean isFixed) {
    Value wu = w.times(u);
    accounts.ownSum(arm + W).add(w);
    accounts.ownSum(arm + W_U).add(wu);
    accounts.ownSum(arm + W_UU).addProduct(wu, u);
    if (!isFixed) {
      accounts.ownSum(arm + WW).addProduct(w, w);
      accounts.ownSum(arm + WW_U).addProduct(wu, w);
      accounts.ownSum(arm + WW_UU).addProduct(wu, wu);
    }
  }

  @Override
  public Inference infer(Totals totals, long rounds, double fixedProbability) {
    double treatedUnits = totals.ownSum(TREATED_UNITS);
    boolean isFixed = !Double.isNaN(fixedProbability);
    Arm treated = Arm.of(totals, 0, treatedUnits, isFixed);
    Arm control = Arm.of(totals, OF_AN_ARM, (double) rounds - treatedUnits, isFixed);
    // An unseen arm takes the other's mean.
    double estimate =
        treated.units == 0 || control.units == 0
            ? 0
            : (totals.memory(FIRST1) - totals.memory(FIRST0)) + (treated.shift - control.shift);
    return new Inference(
        estimate,
        Inference.varianceBound(treated.spread, control.spread, rounds, fixedProbability),
        treated.variance + control.variance,
        treated.units < 2 || control.units < 2);
  }

  /**
   * One arm at the end.
   *
   * @param shift its weighted mean, less its first outcome
   * @param spread Â: Σ w·d²/Σ w, where d is the outcome less that mean
   * @param variance of that mean: n/(n − 1)·Σ (w·d)²/(Σ w)²
   */
  private record Arm(double units, double shift, double spread, double variance) {
    static Arm of(Totals totals, int arm, double units, boolean isFixed) {
      if (units < 2) {
        return new Arm(units, 0, 0, 0);
      }
      double total = totals.ownSum(arm + W);
      double shift = totals.ownSum(arm + W_U) / total;
      double spread = Math.max(0, totals.ownSum(arm + W_UU) / total - shift * shift);
      if (isFixed) {
        return new Arm(units, shift, spread, spread / (units - 1));
      }
      double squares =
          totals.ownSum(arm + WW_UU)
              - shift * (2 * totals.ownSum(arm + WW_U) - shift * totals.ownSum(arm + WW));
      return new Arm(
          units, shift, spread, units / (units - 1) * Math.max(0, squares) / total / total);
    }
  }

  @Override
  public Moments residuals(Moments population) {
    return population.centred();
  }

  /** It is a ratio, so no sum of costs gives its variance. */
  @Override
  public boolean hasCost() {
    return false;
  }

  @Override
  public boolean needsOrder() {
    return false;
  }

  @Override
  public double fairCoinVariance(Moments population) {
    return RunningMeans.fairCoinVariance(population);
  }
}
