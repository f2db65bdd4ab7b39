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

  private static final double[] NO_ARGUMENTS = {};

  /** A loop that advances some of the sums, and all that they depend on. */
  private record Part(Loop loop, Set<Integer> slots) {}

  private final List<Part> parts = new ArrayList<>();
  private final int[] read;
  private final double[][] inputs;
  private final double[][] lane;
  private int waiting;

  /** For a program with no arguments, and blocks of up to so many rounds. */
  public Sequence(Program program, Slots slots, int block) {
    List<Integer> sums = List.copyOf(program.updates().headMap(slots.sums()).keySet());
    for (int from = 0; from < sums.size(); from += SUMS_IN_LOOP) {
      SortedMap<Integer, Integer> updates = new TreeMap<>(program.updates());
      updates
          .headMap(slots.sums())
          .keySet()
          .retainAll(sums.subList(from, Math.min(sums.size(), from + SUMS_IN_LOOP)));
      Program part = Expansion.of(new Program(program.nodes(), updates, List.of()), Form.SCALAR);
      parts.add(
          new Part(
              Emitter.emit(new Stage(part, 1), History.none(slots), Form.SCALAR),
              updates.keySet()));
    }
    BitSet isRead = program.reads(Op.INPUT);
    read = isRead.stream().toArray();
    inputs = new double[isRead.length()][];
    isRead.stream().forEach(input -> inputs[input] = new double[block]);
    lane = new double[slots.all()][1];
  }

  /** Queues a round. */
  public void add(double[] round) {
    for (int input : read) {
      inputs[input][waiting] = round[input];
    }
    waiting++;
  }

  /** Plays the queued rounds on a state. */
  public void advance(double[] state) {
    double[] before = state.clone();
    for (Part part : parts) {
      for (int slot = 0; slot < lane.length; slot++) {
        lane[slot][0] = before[slot];
      }
      part.loop.run(lane, 1, NO_ARGUMENTS, inputs, 0, waiting);
      for (int slot : part.slots) {
        state[slot] = lane[slot][0];
      }
    }
    waiting = 0;
  }
}
