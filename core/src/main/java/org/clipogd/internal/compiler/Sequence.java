package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * Plays one replication through a block of rounds at a time, with the interpreter's bits and many
 * times its speed. Not thread-safe.
 */
public final class Sequence {
  /** HotSpot compiles no method of over 8,000 bytes, and a sum takes some 90. */
  private static final int SUMS_IN_LOOP = 32;

  private static final LoopShape ONE_LANE = new LoopShape(1, LoopShape.Kind.FUSED, 1);

  /** A loop that advances some of the sums, and all that they depend on. */
  private record Part(Loop loop, Set<Integer> slots) {}

  private final List<Part> parts = new ArrayList<>();
  private final int[] read;

  private final Frame frame;
  private int waiting;

  /**
   * Takes a program with no arguments, whose first slots are sums on which no other slot depends,
   * and the most rounds in a block.
   */
  public Sequence(Program program, int sumSlots, int slots, int block) {
    Slots all = Slots.of(slots);
    List<Integer> sums = List.copyOf(program.updates().headMap(sumSlots).keySet());
    for (int from = 0; from < sums.size(); from += SUMS_IN_LOOP) {
      SortedMap<Integer, Integer> updates = new TreeMap<>(program.updates());
      updates
          .headMap(sumSlots)
          .keySet()
          .retainAll(sums.subList(from, Math.min(sums.size(), from + SUMS_IN_LOOP)));
      Program part = Lowering.of(new Program(program.nodes(), updates, List.of()), ONE_LANE);
      parts.add(
          new Part(
              Emitter.emit(new Stage(part, Stage.Nest.IN_REGISTERS), all, ONE_LANE),
              updates.keySet()));
    }
    BitSet isRead = program.reads(Op.INPUT);
    read = isRead.stream().toArray();
    Columns lane = new Columns(slots, 1);
    frame = new Frame(lane, lane, 1, new double[0]);
    frame.inputs = new double[isRead.length()][];
    isRead.stream().forEach(input -> frame.inputs[input] = new double[block]);
  }

  /** Queues a round. */
  public void add(double[] round) {
    for (int input : read) {
      frame.inputs[input][waiting] = round[input];
    }
    waiting++;
  }

  /** Plays the queued rounds on a state. */
  public void advance(double[] state) {
    double[] before = state.clone();
    for (Part part : parts) {
      System.arraycopy(before, 0, frame.state.values, 0, before.length);
      part.loop.run(frame, 0, waiting);
      for (int slot : part.slots) {
        state[slot] = frame.state.get(slot, 0);
      }
    }
    waiting = 0;
  }
}
