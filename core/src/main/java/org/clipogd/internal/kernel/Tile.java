package org.clipogd.internal.kernel;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.clipogd.internal.compiler.Machine;
import org.clipogd.internal.design.Layout;
import org.clipogd.internal.design.Positivity;
import org.clipogd.internal.design.Range;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.Sum;
import org.clipogd.internal.estimator.Totals;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.math.Streams;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive replications of one design, held as a struct of arrays with a lane for each. It
 * shares nothing, so any one thread at a time may use it.
 */
public sealed class Tile permits PolicyTile {
  /** A leader keeps the uniforms of so many rounds, from an index that is a multiple of this. */
  public static final int DRAWN_AT_ONCE = Machine.BLOCK;

  private final CompiledRule kernel;
  private final Lanes lanes;
  private final Layout layout;
  private final Ledger ledger;

  /** By slot, then lane. Any lanes after the replications' own only fill a vector. */
  final double[][] state;

  /**
   * The columns that a queue's slot takes in turn: by queue, then by the round modulo the delay.
   */
  private final double[][][] queues;

  private final IntConsumer turnQueues = this::turnQueues;

  /** The rounds before the chunk that is being played. */
  private long before;

  private boolean follows;

  Tile(CompiledRule kernel, Lanes lanes) {
    this.kernel = kernel;
    this.lanes = lanes;
    this.layout = kernel.layout();
    int width = Division.roundedUp(lanes.count(), kernel.machine().form().granule());
    state = kernel.machine().newState(width);
    queues = new double[layout.queues()][kernel.rule().delay()][width];
    for (int slot = 0; slot < layout.slots(); slot++) {
      Arrays.fill(state[slot], kernel.firstValue(slot));
    }
    Arrays.setAll(
        state[layout.stream()],
        lane ->
            Double.longBitsToDouble(
                Streams.seed(Streams.Purpose.ASSIGNMENT, lanes.seed(), lanes.first() + lane)));
    ledger = new Ledger(Arrays.copyOf(state, layout.sums()));
  }

  /**
   * From now on takes its uniforms from a tile of the same replications, and draws none. Both
   * kernels must {@link CompiledRule#drawsApart draw apart}, and the leader must be the first to
   * play each block of rounds.
   */
  public final void follow(Tile leader) {
    state[kernel.machine().drawnSlot().orElseThrow()] =
        leader.state[leader.kernel.machine().drawnSlot().orElseThrow()];
    follows = true;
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
    play(chunk, from, to);
    if (kernel.rule().traits().range() == Range.UNKNOWN) {
      checkProbabilities();
    }
    if (from < to && to == Units.CHUNK) {
      ledger.fold();
    }
  }

  void play(Chunk chunk, int from, int to) {
    before = chunk.units.before();
    kernel.run(state, chunk, from, to, follows, queues.length == 0 ? null : turnQueues);
  }

  private void turnQueues(int index) {
    for (int queue = 0; queue < queues.length; queue++) {
      state[layout.firstQueue() + queue] =
          queues[queue][(int) ((before + index + 1) % queues[queue].length)];
    }
  }

  /** Reports the earliest failure, and of those the first replication's. */
  private void checkProbabilities() {
    double[] marks = state[Sum.VIOLATIONS.slot()];
    int gravest = 0;
    for (int lane = 1; lane < count(); lane++) {
      gravest = marks[lane] > marks[gravest] ? lane : gravest;
    }
    if (Positivity.isFailure(marks[gravest])) {
      throw Positivity.failure(
          kernel.rule().design(),
          lanes.first() + gravest,
          marks[gravest],
          state[layout.culprit()][gravest]);
    }
  }

  /** A replication's sums so far. */
  public final Totals totals(int lane) {
    return new Totals(ledger.sums(lane), recall(lane, layout.estimatorMemory()));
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
    double[] saved = new double[ledger.saved() + memory.length];
    ledger.save(lane, saved);
    System.arraycopy(memory, 0, saved, ledger.saved(), memory.length);
    return saved;
  }

  /** Takes up what {@link #save} gave. */
  public final void restore(int lane, double[] saved) {
    double[] memory = recall(lane);
    if (memory == null || ledger.saved() + memory.length != saved.length) {
      throw BadInput.of(
          "The design's memory no longer fits its checkpoint, so its code has changed. Restore the"
              + " code, or start again in another folder.");
    }
    ledger.restore(lane, saved);
    remember(lane, Arrays.copyOfRange(saved, ledger.saved(), saved.length));
  }

  /** A lane's memory and then its queues, or null if they cannot be saved. */
  double @Nullable [] recall(int lane) {
    return recall(lane, layout.remembered(kernel.rule().delay()));
  }

  /** The first part of it, which starts with the estimator's. */
  final double[] recall(int lane, int length) {
    double[] memory = new double[length];
    Arrays.setAll(memory, index -> column(index)[lane]);
    return memory;
  }

  void remember(int lane, double[] memory) {
    for (int index = 0; index < memory.length; index++) {
      column(index)[lane] = memory[index];
    }
  }

  private double[] column(int index) {
    int queued = layout.memory() + index - layout.firstQueue();
    return queued < 0
        ? state[layout.memory() + index]
        : queues[queued / queues[0].length][queued % queues[0].length];
  }
}
