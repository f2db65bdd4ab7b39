package org.clipogd.internal.graph;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * A finished graph: what one round does to one replication. Immutable, and equal to any program
 * with the same steps.
 *
 * @param nodes each after its operands
 * @param updates for each slot that changes, the place of its next value. All take effect at once.
 * @param results the places of values that the caller reads
 */
public record Program(List<Node> nodes, SortedMap<Integer, Integer> updates, List<Integer> results)
    implements Serializable {
  /** Makes one node anew. */
  @FunctionalInterface
  public interface Rewrite {
    /** What stands for the node at {@code place}, given what stands for its operands. */
    Value apply(Graph graph, int place, List<Value> operands);
  }

  /** The node at a place. */
  public Node node(int place) {
    return nodes.get(place);
  }

  /** The number of nodes. */
  public int size() {
    return nodes.size();
  }

  /** The indexes that it reads with one kind of leaf, or those of its tables. */
  public BitSet reads(Op leaf) {
    BitSet indexes = new BitSet();
    for (Node node : nodes) {
      if (node.op() == leaf) {
        indexes.set(node.index());
      }
    }
    return indexes;
  }

  /** The places of the nodes that pass a test, and of all that are computed from them. */
  public BitSet downstreamOf(Predicate<Node> isSource) {
    BitSet found = new BitSet();
    for (int place = 0; place < size(); place++) {
      found.set(
          place,
          isSource.test(node(place)) || node(place).operands().stream().anyMatch(found::get));
    }
    return found;
  }

  /** How many of its nodes do an operation. */
  public long count(Op op) {
    return nodes.stream().filter(node -> node.op() == op).count();
  }

  /** How many slots its state must have. */
  public int slots() {
    return Math.max(reads(Op.STATE).length(), updates.isEmpty() ? 0 : updates.lastKey() + 1);
  }

  /** Returns this program with only the updates whose places pass a test. */
  public Program updating(IntPredicate isKept) {
    SortedMap<Integer, Integer> kept = new TreeMap<>(updates);
    kept.values().removeIf(place -> !isKept.test(place));
    return new Program(nodes, kept, results)
        .rewritten((graph, place, operands) -> graph.copy(node(place), operands));
  }

  /** Returns this program with each node rewritten. */
  public Program rewritten(Rewrite rewrite) {
    Graph graph = new Graph();
    List<Value> values = replay(graph, rewrite);
    Map<Integer, Value> next = new HashMap<>();
    updates.forEach((slot, place) -> next.put(slot, values.get(place)));
    return graph.program(next, results.stream().map(values::get).toList());
  }

  /** Rewrites each node into a graph, and returns what stands for each. */
  public List<Value> replay(Graph graph, Rewrite rewrite) {
    List<Value> values = new ArrayList<>();
    for (Node node : nodes) {
      List<Value> operands = new ArrayList<>();
      node.operands().forEach(operand -> operands.add(values.get(operand)));
      values.add(rewrite.apply(graph, values.size(), operands));
    }
    return values;
  }

  /** Lists the steps, one on each line. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int place = 0; place < size(); place++) {
      Node node = node(place);
      text.append('v')
          .append(place)
          .append(" = ")
          .append(node.op().name().toLowerCase(Locale.ROOT));
      node.operands().forEach(operand -> text.append(" v").append(operand));
      if (node.op() == Op.CONSTANT) {
        text.append(' ').append(Double.longBitsToDouble(node.immediate()));
      } else if (node.op().isLeaf() || node.immediate() != 0) {
        text.append(' ').append(node.index());
      }
      text.append('\n');
    }
    updates.forEach((slot, place) -> text.append("state " + slot + " <- v" + place + "\n"));
    return text.toString();
  }
}
