package org.clipogd.internal.design;

/**
 * Clip-OGD (Dai, Gradu and Harshaw, 2023) under either schedule: P_t = clip(P_{t−1} − η_t·G_{t−1},
 * δ_t), where −G is Y²/P³ for a treated unit and Y²/(P − 1)³ for a control.
 */
public record GradientRule(Schedule schedule) implements Rule {
  /** The slot of the next probability before it is clipped. */
  public static final int PROPOSAL = 0;

  @Override
  public double clip(long t) {
    return schedule.delta(t);
  }

  /** The step is taken as soon as the outcome is seen, so it is the next round's. */
  @Override
  public double step(long t) {
    return schedule.eta(t + 1);
  }

  @Override
  public Coin start(long replication) {
    return new Descent();
  }

  private static final class Descent extends ArrayCoin {
    Descent() {
      super(1);
      memory[PROPOSAL] = 0.5;
    }

    @Override
    public double probability(long t, double clip, double step) {
      return Rule.clipped(memory[PROPOSAL], clip);
    }

    @Override
    public void observe(long t, double step, double p, boolean treated, double y) {
      // One division serves both arms: other·inverse is 1/p if treated, else 1/(p − 1).
      double inverse = 1 / (p * (p - 1));
      double other = treated ? p - 1 : p;
      double term = y * other * inverse;
      memory[PROPOSAL] = Math.fma(term * term, other * step * inverse, p);
    }
  }
}
