package org.clipogd.internal.plan;

import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import org.clipogd.Estimate;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.EffectFamily;
import org.clipogd.internal.population.Source;

/**
 * The effect against which a design has the power that was asked for, at a given size.
 *
 * @param lift that effect over the controls' mean, if that is above 0
 */
record DetectableEffect(Estimate effect, Estimate lift) {
  static final DetectableEffect MISSING = new DetectableEffect(Estimate.MISSING, Estimate.MISSING);

  private static final int MOST_STEPS = 12;

  /**
   * A power is taken to lie this far inside 0 and 1, and a step to change the effect by this factor
   * at most.
   */
  private static final double NEAREST_TO_CERTAIN = 1e-5;

  private static final double LONGEST_STEP = 2;

  /**
   * Searches for it. A normal estimate's power tells how many standard errors an effect is, and
   * each step scales the effect to the number that is needed. That takes several steps only where
   * the variance changes with the effect.
   *
   * @param stated the design's sizing at the population's own effect
   * @param sizeOn gives its sizing on the same units with another effect
   */
  static DetectableEffect find(
      PlanRequest request,
      Sizing stated,
      EffectFamily<Source> laws,
      BiFunction<Source, Double, Sizing> sizeOn) {
    PowerGoal goal = request.goal();
    int direction = goal.hypothesis().direction(request.effect());
    double ruledOut = goal.hypothesis().boundary();
    double farthest = direction * ((direction > 0 ? laws.greatest() : laws.least()) - ruledOut);
    NormalPower normal = new NormalPower(goal, goal.mostRounds(), rounds -> 1);
    double needed = normal.needed(goal.power());
    DoubleUnaryOperator factor =
        power ->
            Math.max(
                1 / LONGEST_STEP,
                Math.min(
                    needed / normal.needed(Math.min(power, 1 - NEAREST_TO_CERTAIN)), LONGEST_STEP));
    double error =
        Math.sqrt(
            stated.decisive().orElseThrow().normalizedVariance() / (double) goal.mostRounds());
    // Where the outcomes have yet to vary, the search starts from the far end.
    double distance = Math.min(error > 0 ? needed * error : farthest, farthest);
    double tooSmall = 0;
    double enough = Double.POSITIVE_INFINITY;
    for (int step = 1; distance > tooSmall && Limits.isOutcome(distance); step++) {
      double effect =
          Math.max(laws.least(), Math.min(ruledOut + direction * distance, laws.greatest()));
      Estimate power = sizeOn.apply(laws.at().apply(effect), effect).lastPower();
      double change = factor.applyAsDouble(power.value());
      tooSmall = change > 1 ? distance : tooSmall;
      enough = change > 1 ? enough : distance;
      double next = distance * change;
      if (Math.abs(change - 1) < goal.precision() / 2
          || (step >= MOST_STEPS && Double.isFinite(enough))) {
        double ofPower =
            Math.abs(change / factor.applyAsDouble(power.value() + power.standardError()) - 1);
        double unsettled = step >= MOST_STEPS ? (enough - tooSmall) / 2 : 0;
        return of(
            new Estimate(
                ruledOut + direction * Math.min(next, farthest),
                StrictMath.hypot(next * ofPower, unsettled)),
            laws.controlMean());
      }
      distance =
          step == 2 * MOST_STEPS
              ? 0
              : Math.min(
                  next > tooSmall && next < enough ? next : (tooSmall + enough) / 2, farthest);
    }
    return MISSING;
  }

  private static DetectableEffect of(Estimate effect, double controlMean) {
    return new DetectableEffect(
        effect,
        controlMean > 0
            ? new Estimate(effect.value() / controlMean, effect.standardError() / controlMean)
            : Estimate.MISSING);
  }
}
