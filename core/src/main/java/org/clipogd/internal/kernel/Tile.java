package org.clipogd.internal.kernel;

import java.util.Arrays;
import java.util.List;
import org.clipogd.internal.compiler.Columns;
import org.clipogd.internal.compiler.Frame;
import org.clipogd.internal.design.Positivity;
import org.clipogd.internal.design.ProbabilityRange;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.design.StateLayout;
import org.clipogd.internal.estimator.Sum;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.FreshUnits;
import org.clipogd.internal.population.LaneMomentSums;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive replications of one design, held as a struct of arrays with a lane for each. Any one
 * thread at a time may use it.
 *
 * <p>The tiles of a {@link Pack} are slices of one state. The first plays all their lanes, so each
 * must be advanced through the same rounds after it.
 */
public sealed class Tile permits PolicyTile {
  /** A leader keeps the uniforms of this many rounds, from an index that is a multiple of this. */
  public static final int DRAWN_AT_ONCE = Frame.BLOCK;

  /** Replication-rounds that are worth the time of aligning. */
  private static final long FIRST_ALIGNED = 1 << 15;

  /**
   * The columns are aligned again after some milliseconds, in which a collector may have moved an
   * array.
   */
  private static final long ALIGNED_AGAIN = 1 << 22;

  private final CompiledRule kernel;
  private Lanes lanes;
  private final StateLayout layout;
  private final TileSums tileSums;

  /** Any lanes after the replications' own only fill a vector. */
  final Columns state;

  private final int width;
  private final Frame frame;

  /** The lanes that it plays: its own, all of its pack's, or none. */
  private final int played;

  private final Readout.@Nullable Sheet sheet;

  /** The work that is left until its columns are aligned again. */
  private long untilAligned = FIRST_ALIGNED;

  /** Makes the next of the {@code members} tiles of a pack, after some earlier ones. */
  Tile(CompiledRule kernel, Lanes lanes, int members, List<Tile> earlier) {
    this.kernel = kernel;
    this.lanes = lanes;
    this.layout = kernel.layout();
    int all = Division.roundedUp(members * lanes.count(), kernel.compiled().shape().granule());
    int firstLane = earlier.size() * lanes.count();
    width = earlier.size() == members - 1 ? all - firstLane : lanes.count();
    played = earlier.isEmpty() ? all : 0;
    frame = earlier.isEmpty() ? kernel.newFrame(all) : earlier.get(0).frame;
    state = frame.state().slice(firstLane, width);
    sheet = kernel.newSheet(lanes.count());
    tileSums = new TileSums(state, layout.sums(), lanes.count());
    for (int slot = 0; slot < kernel.firstState().length; slot++) {
      state.fill(slot, kernel.firstState()[slot]);
    }
    seed();
  }

  private void seed() {
    long root = Streams.root(Streams.Purpose.ASSIGNMENT, lanes.seed());
    for (int lane = 0; lane < width; lane++) {
      long seed = Streams.seed(root, lanes.first() + lane);
      state.set(layout.stream(), lane, Double.longBitsToDouble(seed));
    }
    FreshUnits fresh = kernel.fresh();
    for (int lane = 0; fresh != null && lane < width; lane++) {
      state.set(layout.unitStream(), lane, fresh.seed(lanes.first() + lane));
    }
  }

  /** Gives each replication of a {@link LaneOracle} its probability. */
  public final void setProbabilities(double[] byLane) {
    for (int lane = 0; lane < count(); lane++) {
      state.set(layout.oracleProbability(), lane, byLane[lane]);
    }
  }

  /** Starts again with as many new replications, from this number on, in the same arrays. */
  public void restart(long first) {
    lanes = new Lanes(lanes.seed(), first, lanes.count());
    tileSums.clear();
    kernel.compiled().clearQueues(frame);
    for (int slot : kernel.changingSlots()) {
      state.fill(slot, kernel.firstState()[slot]);
    }
    seed();
  }

  /**
   * Makes this tile take its uniforms from a tile of the same replications, and draw none. Its
   * kernel must be {@linkplain CompiledRule#canFollow able to}, and the leader must play as many
   * lanes or more, and be the first to play each block of rounds.
   */
  public final void follow(Tile leader) {
    frame.follow(leader.frame);
  }

  /** What it plays. */
  public final Rule rule() {
    return kernel.rule();
  }

  /** The number of its first replication. */
  public final long first() {
    return lanes.first();
  }

  /** The number of replications. */
  public final int count() {
    return lanes.count();
  }

  /**
   * Plays the rounds at indexes [from, to), and allocates nothing. Where the calls are cut does not
   * change a bit.
   */
  public final void advance(Chunk chunk, int from, int to) {
    untilAligned -= (long) played * (to - from);
    if (untilAligned <= 0) {
      kernel.compiled().align(frame);
      untilAligned = ALIGNED_AGAIN;
    }
    play(chunk, from, to);
    if (kernel.rule().traits().range() == ProbabilityRange.UNKNOWN) {
      checkProbabilities();
    }
    if (from < to && to == Units.CHUNK) {
      tileSums.fold();
    }
  }

  void play(Chunk chunk, int from, int to) {
    if (played > 0) {
      kernel.compiled().run(frame, chunk.inputs, chunk.round(0), rule().delay(), from, to);
    }
    FreshUnits fresh = kernel.fresh();
    if (fresh != null) {
      checkUnits(fresh, chunk.round(from) - 1, chunk.round(to) - 1);
    }
  }

  /** The lanes only show that a value may be unsound. Making the units again finds it, if it is. */
  private void checkUnits(FreshUnits fresh, long start, long end) {
    int magnitudes = kernel.momentSums().magnitudeSlot();
    for (int lane = 0; lane < count(); lane++) {
      if (!(state.get(magnitudes, lane) <= LaneMomentSums.SURELY_SOUND)) {
        fresh.check(lanes.first() + lane, start, end);
      }
    }
  }

  /** Reports the earliest failure, and of those the first replication's. */
  private void checkProbabilities() {
    int marks = Sum.VIOLATIONS.slot();
    int gravest = 0;
    for (int lane = 1; lane < count(); lane++) {
      gravest = state.get(marks, lane) > state.get(marks, gravest) ? lane : gravest;
    }
    if (Positivity.isFailure(state.get(marks, gravest))) {
      throw Positivity.failure(
          kernel.rule().design(),
          lanes.first() + gravest,
          state.get(marks, gravest),
          state.get(layout.culprit(), gravest));
    }
  }

  /** What a slot holds in a lane. A sum's has only what has not been folded. */
  public final double get(int slot, int lane) {
    return state.get(slot, lane);
  }

  /**
   * Returns each report in each lane, just after the round at an index of a chunk. The arrays are
   * used again.
   */
  public final List<double[]> reports(Chunk chunk, int index) {
    return sheet == null ? List.of() : sheet.read(this, input -> chunk.input(input, index));
  }

  /** Copies a slot of every replication to an array. A sum has all its terms. */
  final void copy(int slot, double[] byLane) {
    if (slot < layout.sums()) {
      tileSums.copy(slot, byLane);
    } else {
      state.copy(slot, byLane, count());
    }
  }

  /**
   * A replication's whole state at the end of a chunk, which any kernel can take up; or null if the
   * design cannot be saved.
   */
  public final double @Nullable [] save(int lane) {
    double[] memory = recall(lane);
    if (memory == null) {
      return null;
    }
    double[] saved = new double[tileSums.saved() + memory.length];
    tileSums.save(lane, saved);
    System.arraycopy(memory, 0, saved, tileSums.saved(), memory.length);
    return saved;
  }

  /** Takes up what {@link #save} gave. */
  public final void restore(int lane, double[] saved) {
    double[] memory = recall(lane);
    if (memory == null || tileSums.saved() + memory.length != saved.length) {
      throw Reason.UNUSABLE_CHECKPOINT.refusal(
          "The design's memory no longer fits its checkpoint, so its code has changed. Restore the"
              + " code, or start again in another folder.");
    }
    tileSums.restore(lane, saved);
    remember(lane, Arrays.copyOfRange(saved, tileSums.saved(), saved.length));
  }

  /** A lane's memory and then its queues, or null if they cannot be saved. */
  double @Nullable [] recall(int lane) {
    return recall(lane, layout.remembered(kernel.rule().delay()));
  }

  /** The first part of it, which starts with the estimator's. */
  final double[] recall(int lane, int length) {
    double[] memory = new double[length];
    Arrays.setAll(memory, index -> state.get(0, start(index) + lane));
    return memory;
  }

  void remember(int lane, double[] memory) {
    for (int index = 0; index < memory.length; index++) {
      state.set(0, start(index) + lane, memory[index]);
    }
  }

  /** Where the lanes of one double of the memory start, counted from the first column's. */
  private int start(int index) {
    int queued = layout.memory() + index - layout.firstQueue();
    int delay = kernel.rule().delay();
    return queued < 0
        ? state.start(layout.memory() + index)
        : kernel.compiled().queueStart(frame, queued / delay, queued % delay);
  }
}
