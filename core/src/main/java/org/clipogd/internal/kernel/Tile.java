package org.clipogd.internal.kernel;

import java.util.Arrays;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive replications of one design, held as a struct of arrays with a lane for each, and the
 * kernel that advances them. It shares nothing, so any one thread at a time may use it.
 */
public abstract class Tile {
  /** The lanes that hold replications; any after them only fill a vector. */
  private final int count;

  /** Each lane's stream. Its state in round t is this plus t·γ. */
  protected final long[] seeds;

  protected final Ledger ledger;

  /** Makes room for the replications, rounded up to a multiple of {@code granule} lanes. */
  protected Tile(Lanes lanes, int granule) {
    count = lanes.count();
    seeds = new long[(count + granule - 1) / granule * granule];
    Arrays.setAll(
        seeds, i -> Streams.seed(Streams.Purpose.ASSIGNMENT, lanes.seed(), lanes.first() + i));
    ledger = new Ledger(seeds.length);
  }

  /** Plays the rounds at indexes [from, to) of a chunk, and allocates nothing. */
  protected abstract void play(Chunk chunk, int from, int to);

  /** A lane's slots in the order of {@link Coin#memory}, or null if they cannot be saved. */
  protected abstract double @Nullable [] recall(int lane);

  /** Sets a lane's slots. */
  protected abstract void remember(int lane, double[] slots);

  /** The number of replications. */
  public final int count() {
    return count;
  }

  /** Plays the rounds at indexes [from, to). Where the calls are cut does not change a bit. */
  public final void advance(Chunk chunk, int from, int to) {
    play(chunk, from, to);
    if (from < to && to == Units.CHUNK) {
      ledger.fold();
    }
  }

  /** A replication's sums so far. */
  public final Totals totals(int lane) {
    return ledger.totals(lane);
  }

  /**
   * A replication's whole state at the end of a chunk, which any kernel can take up; or null if the
   * design cannot be saved.
   */
  public final double @Nullable [] save(int lane) {
    double[] slots = recall(lane);
    if (slots == null) {
      return null;
    }
    double[] state = new double[Ledger.SAVED + slots.length];
    ledger.save(lane, state);
    System.arraycopy(slots, 0, state, Ledger.SAVED, slots.length);
    return state;
  }

  /** Takes up what {@link #save} gave. */
  public final void restore(int lane, double[] state) {
    ledger.restore(lane, state);
    remember(lane, Arrays.copyOfRange(state, Ledger.SAVED, state.length));
  }
}
