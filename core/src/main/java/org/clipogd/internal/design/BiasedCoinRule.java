package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;

/**
 * Eisele's doubly adaptive biased coin, as Dai, Gradu and Harshaw ran it: two treated and two
 * controls in random order, then P_t = max(0, 1 − (σ̂_0/σ̂_1)·n_1/t).
 */
public record BiasedCoinRule() implements Rule {
  public static final int OPENING_ROUNDS = 4;

  /** Where each arm's three slots begin. */
  public static final int TREATED = 0;

  public static final int CONTROL = 3;

  public static final int COUNT = 0;
  public static final int MEAN = 1;

  /** The sum of squared deviations. Welford's update keeps it exactly 0 for equal outcomes. */
  public static final int SPREAD = 2;

  static Entry<Family> entry() {
    return new Entry<>(
        "dbcd",
        "The doubly adaptive biased coin. Its probability can reach 0, which biases the estimate.",
        "Eisele (1994), as run by Dai, Gradu, Harshaw (2023)",
        List.of(),
        given ->
            (rounds, best) -> {
              Limits.check("rounds for dbcd", rounds, OPENING_ROUNDS, Limits.ROUNDS);
              return new BiasedCoinRule();
            });
  }

  /** The treated places left, over the places left. */
  public static double openingChance(long t, double treatedSoFar) {
    return (OPENING_ROUNDS / 2.0 - treatedSoFar) / (double) (OPENING_ROUNDS + 1 - t);
  }

  @Override
  public boolean flipsEveryRound() {
    return false;
  }

  @Override
  public Coin start(long replication) {
    return new ArrayCoin(6) {
      @Override
      public double probability(long t, double clip, double step) {
        if (t <= OPENING_ROUNDS) {
          return 0.5;
        }
        double n1 = memory[TREATED + COUNT];
        double treated = memory[TREATED + SPREAD] * memory[CONTROL + COUNT];
        double control = memory[CONTROL + SPREAD] * n1;
        double ratio = treated == control ? 1 : Math.sqrt(control / treated);
        return Math.max(0, 1 - ratio * n1 / (double) t);
      }

      @Override
      public double chance(long t, double p) {
        return t <= OPENING_ROUNDS ? openingChance(t, memory[TREATED + COUNT]) : p;
      }

      @Override
      public void observe(long t, double step, double p, boolean treated, double y) {
        int arm = treated ? TREATED : CONTROL;
        double deviation = y - memory[arm + MEAN];
        memory[arm + COUNT] += 1;
        memory[arm + MEAN] += deviation / memory[arm + COUNT];
        memory[arm + SPREAD] += deviation * (y - memory[arm + MEAN]);
      }
    };
  }
}
