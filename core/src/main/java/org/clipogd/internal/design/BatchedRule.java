package org.clipogd.internal.design;

/**
 * A gradient design that changes its probability only where {@code batch} divides t − 1, by one
 * step along all the gradients that are at least {@code delay} rounds old and not yet used.
 */
public record BatchedRule(Schedule schedule, long batch, int delay) implements Rule {
  public static final int PROBABILITY = 0;

  /** The slot of −ΣG over the gradients that have arrived and wait for the next step. */
  public static final int ARRIVED = 1;

  /** The first of {@code delay} slots, a ring, of the gradients still on their way. */
  private static final int RING = 2;

  /** Whether round t opens a batch. */
  public boolean updatesIn(long t) {
    return (t - 1) % batch == 0;
  }

  /** The slot where round t's gradient waits, and that of round t − delay leaves. */
  public int ringSlot(long t) {
    return RING + (int) (t % delay);
  }

  @Override
  public double clip(long t) {
    return schedule.delta(t);
  }

  @Override
  public double step(long t) {
    return schedule.eta(t);
  }

  @Override
  public Coin start(long replication) {
    return new Descent();
  }

  private final class Descent extends ArrayCoin {
    Descent() {
      super(RING + delay);
      memory[PROBABILITY] = 0.5;
    }

    @Override
    public double probability(long t, double clip, double step) {
      if (updatesIn(t)) {
        memory[PROBABILITY] = Rule.clipped(memory[PROBABILITY] + memory[ARRIVED] * step, clip);
        memory[ARRIVED] = 0;
      }
      return memory[PROBABILITY];
    }

    @Override
    public void observe(long t, double step, double p, boolean treated, double y) {
      double chosen = treated ? p : p - 1;
      int slot = delay == 0 ? ARRIVED : ringSlot(t);
      if (delay > 0) {
        memory[ARRIVED] += memory[slot];
        memory[slot] = 0;
      }
      memory[slot] += y * y / (chosen * chosen * chosen);
    }
  }
}
