package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * Computing a node, or storing it.
 *
 * @param slot where to store it, or {@link #COMPUTE}
 * @param reads the places of the nodes that it needs at hand
 */
record Step(int place, int slot, List<Integer> reads) {
  private static final int COMPUTE = -1;

  /**
   * A program's steps in its own order, with each store as early as the slot's old value allows. No
   * slot may take the old value of another as it is.
   */
  static List<Step> schedule(Program program) {
    int[] lastReader = new int[program.slots()];
    for (int place = 0; place < program.size(); place++) {
      for (int read : reads(program, place)) {
        if (program.node(read).op() == Op.STATE) {
          lastReader[program.node(read).index()] = place;
        }
      }
    }
    Map<Integer, List<Step>> storesAfter = new HashMap<>();
    program
        .updates()
        .forEach(
            (slot, place) ->
                storesAfter
                    .computeIfAbsent(Math.max(place, lastReader[slot]), key -> new ArrayList<>())
                    .add(new Step(place, slot, List.of(place))));
    List<Step> steps = new ArrayList<>();
    for (int place = 0; place < program.size(); place++) {
      Op op = program.node(place).op();
      if (!op.isLeaf() && op.result() != Kind.TRUTH) {
        steps.add(new Step(place, COMPUTE, reads(program, place)));
      }
      steps.addAll(storesAfter.getOrDefault(place, List.of()));
    }
    return steps;
  }

  /** A mask cannot wait in an array, so a comparison is no step: each selection makes it anew. */
  private static List<Integer> reads(Program program, int place) {
    List<Integer> reads = new ArrayList<>(program.node(place).operands());
    if (program.node(place).op() == Op.SELECT) {
      reads.addAll(program.node(reads.remove(0)).operands());
    }
    return reads;
  }

  boolean isStore() {
    return slot != COMPUTE;
  }
}
