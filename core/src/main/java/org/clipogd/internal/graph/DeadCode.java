package org.clipogd.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** Keeps the nodes that a program's results need, in this round or through state in a later one. */
final class DeadCode {
  private DeadCode() {}

  static Program drop(
      List<Value> values, Map<Integer, Value> updates, IntPredicate wanted, List<Value> results) {
    Map<Integer, Value> kept = new TreeMap<>(updates);
    kept.keySet().removeIf(slot -> !wanted.test(slot));
    Deque<Value> pending = new ArrayDeque<>(results);
    pending.addAll(kept.values());
    BitSet live = new BitSet();
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      if (!live.get(value.place())) {
        live.set(value.place());
        Node node = value.node();
        node.operands().forEach(operand -> pending.push(values.get(operand)));
        Value update = node.op() == Op.STATE ? updates.get(node.index()) : null;
        if (update != null) {
          kept.put(node.index(), update);
          pending.push(update);
        }
      }
    }
    return renumber(values, live, kept, results);
  }

  private static Program renumber(
      List<Value> values, BitSet live, Map<Integer, Value> updates, List<Value> results) {
    int[] places = new int[values.size()];
    List<Node> nodes = new ArrayList<>();
    for (int old = live.nextSetBit(0); old >= 0; old = live.nextSetBit(old + 1)) {
      Node node = values.get(old).node();
      List<Integer> operands = new ArrayList<>(node.operands());
      operands.replaceAll(operand -> places[operand]);
      places[old] = nodes.size();
      nodes.add(new Node(node.op(), List.copyOf(operands), node.immediate(), node.level()));
    }
    SortedMap<Integer, Integer> stores = new TreeMap<>();
    updates.forEach(
        (slot, value) -> {
          if (value.node().op() != Op.STATE || value.node().index() != slot) {
            stores.put(slot, places[value.place()]);
          }
        });
    return new Program(
        List.copyOf(nodes),
        Collections.unmodifiableSortedMap(stores),
        results.stream().map(result -> places[result.place()]).toList());
  }
}
