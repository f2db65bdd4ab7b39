package org.clipogd.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Interpreter;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;

/**
 * One round of one replication, as a {@link Statement} builds it. Its state is the {@link Sum}s,
 * two slots of the simulator's, the design's memory, and last the values that a delay holds back.
 */
public final class Round {
  // The inputs.
  public static final int T = 0;
  public static final int Y1 = 1;
  public static final int Y0 = 2;
  public static final int INPUTS = 3;

  /** The slot of the seed of the replication's stream. In a live round it holds the uniform. */
  public static final int STREAM = Sum.COUNT;

  /** The slot of the probability that stopped the run, if one did. */
  public static final int CULPRIT = STREAM + 1;

  /** The first slot of the design's memory. */
  public static final int MEMORY = CULPRIT + 1;

  private final Graph graph = Graph.unlifted();
  private final Range range;
  private final Value uniform;
  private final List<Variable> slots = new ArrayList<>();
  private final List<Value> firstValues = new ArrayList<>();
  private final Map<Value, Value> delayed = new HashMap<>();
  private final List<Value> probabilities = new ArrayList<>();
  private boolean clips;

  private Round(Statement statement, Range range, boolean live) {
    this.range = range;

    while (slots.size() < MEMORY) {
      state(constant(0));
    }

    uniform = live ? graph.state(STREAM) : Draw.uniform(graph.state(STREAM), t());
    statement.state(this);
  }

  /** A round of a simulation, which draws its own uniform. */
  public static Round simulated(Rule rule) {
    return new Round(rule.statement(), rule.traits().range(), false);
  }

  /** A round that is told its uniform, and one outcome for both arms. */
  static Round live(Statement statement) {
    return new Round(statement, Range.UNKNOWN, true);
  }

  /** The round's number, from 1. */
  Value t() {
    return graph.input(T);
  }

  Value constant(double number) {
    return graph.constant(number);
  }

  /** One of the rule's arguments. */
  Value argument(int index) {
    return graph.argument(index);
  }

  /** A new slot of memory. Checkpoints keep the slots in the order in which they are made. */
  Variable state(Value first) {
    Variable variable = new Variable(graph.state(slots.size()));
    slots.add(variable);
    firstValues.add(first);
    return variable;
  }

  /**
   * What a value was as many rounds ago as the rule's delay, which is not 0. Memory comes first.
   */
  Value delayed(Value value) {
    return delayed.computeIfAbsent(
        value,
        key -> {
          Variable queue = state(constant(0));
          Value old = queue.get();
          queue.set(value);
          return old;
        });
  }

  /** max(low, min(x, high)). */
  Value clip(Value x, Value low, Value high) {
    clips = true;
    return low.apply(range == Range.INTERIOR ? Op.CONFINE : Op.CLIP, x, high);
  }

  Variable sum(Sum sum) {
    return slots.get(sum.slot());
  }

  /** Flips the coin, and enters the round in the sums. */
  Flip flip(Value p) {
    return flip(p, p);
  }

  /** As above, for a round that is weighted by {@code p} but treated with another chance. */
  Flip flip(Value p, Value chance) {
    probabilities.addAll(List.of(p, chance));

    Value treated = uniform.apply(range == Range.INTERIOR ? Op.TOSS : Op.BELOW, chance);
    Flip flip = new Flip(p, treated, graph.input(Y1), graph.input(Y0));
    if (range == Range.CLOSED) {
      Positivity.count(p, sum(Sum.VIOLATIONS));
    } else if (range == Range.UNKNOWN) {
      Positivity.watch(p, t(), sum(Sum.VIOLATIONS), slots.get(CULPRIT));
    }
    sum(Sum.GAIN).addProduct(p, flip.y1().minus(flip.y0()));
    // One division needs a guard where p is 0 or 1, which costs more than it saves if that is
    // common.
    if (clips && p.level() == Level.LANE) {
      HorvitzThompson.enterAtOnce(flip, range == Range.INTERIOR, this);
    } else {
      HorvitzThompson.enterByArm(flip, this);
    }
    return flip;
  }

  /** All that the round does to the sums, and to the memory that they depend on. */
  public Program program() {
    return graph.program(updates(), slot -> slot < MEMORY, List.of());
  }

  /** As {@link #program}, but it also updates slots that only the caller reads. */
  public Program programOfAllSlots() {
    return graph.program(updates(), List.of());
  }

  /** The probability and the chance of treatment as results, with no update. */
  Program assignment() {
    return graph.program(Map.of(), probabilities);
  }

  /** What the round does to the memory that later probabilities depend on. */
  Program learning() {
    return graph.program(updates(), slot -> false, probabilities);
  }

  /** Each slot's first value, as its results. */
  Program start() {
    return graph.program(Map.of(), firstValues);
  }

  /** A new replication's state. */
  public double[] firstState(double[] arguments) {
    double[] state = new double[slots.size()];
    Arrays.setAll(state, new Interpreter(start(), arguments)::result);
    return state;
  }

  /** How many of the last slots stand for a queue each, of the values that a delay holds back. */
  public int queues() {
    return delayed.size();
  }

  private Map<Integer, Value> updates() {
    Map<Integer, Value> updates = new HashMap<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      updates.put(slot, slots.get(slot).get());
    }
    return updates;
  }
}
