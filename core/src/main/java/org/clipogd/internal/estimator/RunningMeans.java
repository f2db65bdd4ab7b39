package org.clipogd.internal.estimator;

import java.util.List;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.population.CentralMoments;
import org.clipogd.internal.population.LaneMoments;
import org.clipogd.internal.population.PopulationMoments;

/**
 * Each arm's mean so far, with each outcome weighted by 1 over its probability. An unseen arm takes
 * the other's mean. They are the first slots of an estimator's memory.
 */
record RunningMeans(Variable mean1, Variable mean0, Variable weight1, Variable weight0) {
  static final int SLOTS = 4;

  RunningMeans(Accumulators accumulators) {
    this(
        accumulators.memory(0),
        accumulators.memory(1),
        accumulators.memory(2),
        accumulators.memory(3));
  }

  static List<Double> firstMemory(double start) {
    return List.of(start, start, 0.0, 0.0);
  }

  /** The sum of an arm's weights at the end. */
  static Value weight(Totals totals, boolean treated) {
    return totals.memory(treated ? 2 : 3);
  }

  /**
   * A fair coin's T·Var with a good start. Beside that of the best predictions, an unseen arm is
   * off by τ for two rounds on average, and a mean of t/2 outcomes has a variance of 2σ²/t.
   */
  static double fairCoinVariance(PopulationMoments moments) {
    CentralMoments spread = moments.spread();
    double rounds = (double) moments.rounds();
    double learning =
        2 * moments.ate() * moments.ate()
            + 2 * (spread.variance1() + spread.variance0()) * StrictMath.log(rounds);
    return LaneMoments.of(moments).centred().bernoulliVariance().number() + learning / rounds;
  }

  /** Takes in a round, and returns its residual. That is 0 in round 1, wherever zero lies. */
  Value learn(AssignedRound flip) {
    Value z = flip.treated();
    Value error = z.select(flip.y1().minus(mean1.get()), flip.y0().minus(mean0.get()));
    Value weight = flip.weight();
    Value total = z.select(weight1.get(), weight0.get()).plus(weight);
    // Exactly Y after an arm's first unit, so that a far start leaves no rounding behind.
    Value mean = error.fma(weight.over(total).minus(1), flip.y());
    weight1.set(z.select(total, weight1.get()));
    weight0.set(z.select(weight0.get(), total));
    Value other =
        z.select(weight0.get(), weight1.get())
            .isEqual(0)
            .select(mean, z.select(mean0.get(), mean1.get()));
    mean1.set(z.select(mean, other));
    mean0.set(z.select(other, mean));
    return flip.t().isEqual(1).select(0, error);
  }
}
