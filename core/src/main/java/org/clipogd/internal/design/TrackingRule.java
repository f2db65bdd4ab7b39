package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.math.PortableMath;

/**
 * Clipped second moment tracking (arXiv 2411.14341): the Neyman probability of the outcomes seen so
 * far, clipped by ½·max(t − 1, 1)^(−⅓).
 */
public record TrackingRule() implements Rule {
  public static final int TREATED_COUNT = 0;
  public static final int TREATED_SQUARES = 1;
  public static final int CONTROL_SQUARES = 2;

  static Entry<Family> entry() {
    return new Entry<>(
        "clip-smt",
        "The Neyman probability of the outcomes seen so far, clipped. It needs no step or horizon.",
        "Clipped second moment tracking, arXiv 2411.14341",
        List.of(),
        given -> (rounds, best) -> new TrackingRule());
  }

  @Override
  public double clip(long t) {
    return 0.5 * PortableMath.exp(-PortableMath.log((double) Math.max(t - 1, 1)) / 3);
  }

  @Override
  public Coin start(long replication) {
    return new ArrayCoin(3) {
      @Override
      public double probability(long t, double clip, double step) {
        double n1 = memory[TREATED_COUNT];
        double n0 = (double) (t - 1) - n1;
        // m1/(m1 + m0) as 1/(1 + m0/m1) takes one root, not two. An unseen arm's sum is 0.
        double treated = memory[TREATED_SQUARES] * Math.max(n0, 1);
        double control = memory[CONTROL_SQUARES] * Math.max(n1, 1);
        double share = treated == control ? 0.5 : 1 / (Math.sqrt(control / treated) + 1);
        return Rule.clipped(share, clip);
      }

      @Override
      public void observe(long t, double step, double p, boolean treated, double y) {
        memory[TREATED_COUNT] += treated ? 1 : 0;
        memory[treated ? TREATED_SQUARES : CONTROL_SQUARES] += y * y;
      }
    };
  }
}
