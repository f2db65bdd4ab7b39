package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clipogd.internal.graph.Kind;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * A program as three, each of which can play a block of rounds before the next begins.
 *
 * <p>Only the recurrence must go round by round. The draw depends on no earlier round and nothing
 * depends on the sums, so those can stay in registers while the rounds pass.
 */
record Phases(Program draw, Program recurrence, Program sums, History history) {
  /** Splits off the draw, and the sums if asked. Otherwise they stay in the recurrence. */
  static Phases of(Program whole, Slots slots, boolean sumsApart) {
    int split = sumsApart ? slots.sums() : 0;
    Map<Integer, Integer> ofDraw = new HashMap<>();
    Map<Integer, Integer> ofRecurrence = new HashMap<>(whole.updates().tailMap(split));
    Map<Integer, Integer> ofSums = whole.updates().headMap(split);
    BitSet drawn = drawn(whole, slots);

    List<Integer> carried =
        new ArrayList<>(readFromOutside(whole, drawn).stream().boxed().toList());
    int fromDraw = carried.size();
    carried.addAll(handedOn(whole, designsWork(whole, slots, drawn), ofSums.values()));
    for (int i = 0; i < carried.size(); i++) {
      (i < fromDraw ? ofDraw : ofRecurrence).put(slots.all() + i, carried.get(i));
    }
    return new Phases(
        part(whole, List.of(), slots, ofDraw),
        part(whole, carried.subList(0, fromDraw), slots, ofRecurrence),
        part(whole, carried, slots, ofSums),
        new History(slots.all(), slots.all() + carried.size()));
  }

  /** The nodes that are computed from a seed and shared values alone, short of a comparison. */
  private static BitSet drawn(Program whole, Slots slots) {
    BitSet drawn = new BitSet();
    for (int place = 0; place < whole.size(); place++) {
      Node node = whole.node(place);
      drawn.set(
          place,
          node.op() == Op.STATE
              ? node.index() < slots.sums() && !whole.updates().containsKey(node.index())
              : node.level() == Level.LANE
                  && node.op().result() != Kind.TRUTH
                  && node.operands().stream()
                      .allMatch(each -> drawn.get(each) || whole.node(each).level() != Level.LANE));
    }
    return drawn;
  }

  /** The nodes that read the design's memory, on the way to the coin or to its next value. */
  private static BitSet designsWork(Program whole, Slots slots, BitSet drawn) {
    List<Integer> ends = new ArrayList<>(whole.updates().tailMap(slots.sums()).values());
    BitSet remembering = new BitSet();
    for (int place = 0; place < whole.size(); place++) {
      Node node = whole.node(place);
      remembering.set(
          place,
          node.op() == Op.STATE
              ? node.index() >= slots.sums()
              : node.operands().stream().anyMatch(remembering::get));
      if (node.operands().stream().anyMatch(drawn::get)
          || (node.op() == Op.STATE && remembering.get(place))) {
        ends.add(place);
      }
    }
    remembering.and(ancestors(whole, ends));
    return remembering;
  }

  /** What the sums must be handed of that work. They compute anew what follows cheaply from it. */
  private static List<Integer> handedOn(Program whole, BitSet designs, Collection<Integer> sums) {
    BitSet wanted = new BitSet();
    sums.forEach(wanted::set);
    for (int place = wanted.length() - 1; place >= 0; place = wanted.previousSetBit(place - 1)) {
      if (!designs.get(place) || whole.node(place).op().result() == Kind.TRUTH) {
        whole.node(place).operands().forEach(wanted::set);
      }
    }
    List<Integer> handed = new ArrayList<>();
    BitSet known = new BitSet();
    for (int place = 0; place < whole.size(); place++) {
      Node node = whole.node(place);
      boolean isCheap = !node.op().isLeaf() && node.op() != Op.DIVIDE && node.op() != Op.SQRT;
      boolean follows =
          !designs.get(place) || (isCheap && node.operands().stream().allMatch(known::get));
      if (wanted.get(place) && !follows) {
        handed.add(place);
      }
      known.set(place, follows || wanted.get(place));
    }
    return handed;
  }

  private static BitSet readFromOutside(Program whole, BitSet set) {
    BitSet read = new BitSet();
    for (int place = set.nextClearBit(0);
        place < whole.size();
        place = set.nextClearBit(place + 1)) {
      whole.node(place).operands().forEach(read::set);
    }
    read.and(set);
    return read;
  }

  private static BitSet ancestors(Program whole, Collection<Integer> ends) {
    BitSet found = new BitSet();
    ends.forEach(found::set);
    for (int place = found.length() - 1; place >= 0; place = found.previousSetBit(place - 1)) {
      whole.node(place).operands().forEach(found::set);
    }
    return found;
  }

  /** The part that makes these updates, and finds the {@code carried} nodes in the history. */
  private static Program part(
      Program whole, List<Integer> carried, Slots slots, Map<Integer, Integer> updates) {
    return new Program(whole.nodes(), new TreeMap<>(updates), List.of())
        .rewritten(
            (graph, place, operands) ->
                carried.contains(place)
                    ? graph.state(slots.all() + carried.indexOf(place))
                    : graph.copy(whole.node(place), operands));
  }
}
