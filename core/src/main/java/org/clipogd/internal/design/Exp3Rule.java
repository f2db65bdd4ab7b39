package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Parameter;
import org.clipogd.internal.math.PortableMath;

/**
 * The EXP3 bandit on two arms: P_t = γ/2 + (1 − γ)/(1 + e^(η·D)), where D is the estimated loss of
 * treatment less that of control. It seeks good outcomes, not a small variance.
 */
public record Exp3Rule(double eta, double gamma) implements Rule {
  /** The slot of D. */
  public static final int LOSS_GAP = 0;

  static Entry<Family> entry() {
    return new Entry<>(
        "exp3",
        "A bandit that seeks good outcomes, not a small variance. For outcomes in [0, 1].",
        "Auer, Cesa-Bianchi, Freund, Schapire (2002)",
        List.of(new Parameter("mix", "0", "a fair coin is mixed in with weight mix/sqrt(T)")),
        given -> {
          double mix = given.nonNegative("mix");
          return (rounds, best) ->
              new Exp3Rule(
                  Math.sqrt(StrictMath.log(2) / (2.0 * rounds)),
                  Math.min(1, mix / Math.sqrt((double) rounds)));
        });
  }

  @Override
  public Coin start(long replication) {
    return new ArrayCoin(1) {
      @Override
      public double probability(long t, double clip, double step) {
        return (1 - gamma) / (PortableMath.exp(memory[LOSS_GAP] * eta) + 1) + gamma / 2;
      }

      @Override
      public void observe(long t, double step, double p, boolean treated, double y) {
        memory[LOSS_GAP] += (1 - y) / (treated ? p : p - 1);
      }
    };
  }
}
