package org.clipogd.internal.engine;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.math.Doubles;
import org.clipogd.internal.population.Units;

/**
 * Replications [from, to), which are played side by side, and how far they have come.
 *
 * @param round the rounds played: a multiple of {@link Units#CHUNK}
 * @param states each replication's state at that round, then any of its units, and last its stops;
 *     none at round 0
 */
public record Wave(long from, long to, long round, List<double[]> states) {

  /** Replication-rounds for each thread in a span: some tens of milliseconds. */
  static final long SPAN_WORK = 1 << 25;

  private static final int MOST_CHUNKS = 16;

  /** Replications that have not begun. */
  public static Wave of(long from, long to) {
    return new Wave(from, to, 0, List.of());
  }

  /** The number of replications. */
  public int count() {
    return Math.toIntExact(to - from);
  }

  /** How many chunks to play between pauses. */
  long chunksInSpan(int threads) {
    return Math.max(1, Math.min(SPAN_WORK * threads / ((long) count() * Units.CHUNK), MOST_CHUNKS));
  }

  /** Brings a new tile of its replications to where they stand. */
  void restore(Tile tile) {
    for (int lane = 0; lane < tile.count(); lane++) {
      tile.restore(lane, states.get((int) (tile.first() - from) + lane));
    }
  }

  /** Returns one of the states that the {@link UnitSupply} saved. */
  double[] ofUnits(int index) {
    return states.get(count() + index);
  }

  /** Returns the last {@code count} states. */
  List<double[]> lastStates(int count) {
    return states.subList(states.size() - count, states.size());
  }

  /** Returns this wave at a later round, or unchanged if its design cannot be saved. */
  Wave at(long later, List<Tile> tiles, List<double[]> others) {
    List<double[]> saved = new ArrayList<>();
    for (Tile tile : tiles) {
      for (int lane = 0; lane < tile.count(); lane++) {
        double[] state = tile.save(lane);
        if (state == null) {
          return this;
        }
        saved.add(state);
      }
    }
    saved.addAll(others);
    return new Wave(from, to, later, saved);
  }

  /** Writes this wave for a checkpoint. */
  public void write(DataOutput out) throws IOException {
    out.writeLong(from);
    out.writeLong(to);
    out.writeLong(round);
    out.writeInt(states.size());
    for (double[] state : states) {
      Doubles.write(out, state);
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Wave read(DataInput in) throws IOException {
    long from = in.readLong();
    long to = in.readLong();
    long round = in.readLong();
    List<double[]> states = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      states.add(Doubles.read(in));
    }
    return new Wave(from, to, round, states);
  }
}
