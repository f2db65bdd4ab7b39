package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;
import org.clipogd.internal.graph.Value;

/**
 * Cuts a round into short programs, which hand values on through slots after the program's own.
 *
 * <p>C2 stops inlining in a long method, which leaves its vectors boxed. Short loops also let the
 * processor overlap more lanes, and need fewer registers.
 */
final class StageSplitter {
  private final Program program;
  private final List<Step> steps;

  /** The last step that reads each node. */
  private final int[] lastRead;

  /** The slots that hold values between stages, by their nodes' places. */
  private final Map<Integer, Integer> parked = new HashMap<>();

  private final BitSet takenSlots = new BitSet();

  private StageSplitter(Program program, int firstSpare) {
    this.program = program;
    this.steps = Step.schedule(program);
    this.lastRead = new int[program.size()];
    for (int i = 0; i < steps.size(); i++) {
      for (int read : steps.get(i).reads()) {
        lastRead[read] = i;
      }
    }
    takenSlots.set(0, firstSpare);
  }

  /**
   * The stages of a program.
   *
   * @param firstSpare the first slot that may hold a value between stages
   */
  static List<Stage> of(Program program, Slots slots, int firstSpare, LoopShape shape) {
    StageSplitter cutter = new StageSplitter(withCopies(program), firstSpare);
    List<Stage> stages = new ArrayList<>();
    int from = 0;
    List<Integer> ends =
        LoopFission.of(cutter.program, cutter.steps, cutter.lastRead, slots, shape);
    // A lone loop waits for no other, so one call can serve many rounds.
    Stage.Nest nest = ends.size() == 1 ? Stage.Nest.ROUNDS_OUTSIDE : Stage.Nest.ONE_ROUND;
    for (int to : ends) {
      stages.add(new Stage(cutter.stage(from, to), nest));
      from = to;
    }
    return stages;
  }

  /** Two slots may swap their values, and then neither could be stored first. */
  private static Program withCopies(Program program) {
    return program.rewritten(
        (graph, place, operands) -> {
          Value value = graph.copy(program.node(place), operands);
          return program.node(place).op() == Op.STATE && program.updates().containsValue(place)
              ? value.apply(Op.COPY)
              : value;
        });
  }

  /** The nodes that steps [from, to) compute and a later one reads. */
  private List<Integer> outliving(int from, int to) {
    List<Integer> places = new ArrayList<>();
    for (Step step : steps.subList(from, to)) {
      if (!step.isStore() && lastRead[step.place()] >= to) {
        places.add(step.place());
      }
    }
    return places;
  }

  private Program stage(int from, int to) {
    Graph graph = new Graph();
    Map<Integer, Value> values = new HashMap<>();
    Map<Integer, Value> stores = new HashMap<>();
    for (Step step : steps.subList(from, to)) {
      Value value = value(step.place(), graph, values);
      if (step.isStore()) {
        stores.put(step.slot(), value);
      }
    }
    for (int place : List.copyOf(parked.keySet())) {
      if (lastRead[place] < to) {
        takenSlots.clear(Objects.requireNonNull(parked.remove(place)));
      }
    }
    for (int place : outliving(from, to)) {
      int slot = takenSlots.nextClearBit(0);
      takenSlots.set(slot);
      stores.put(slot, value(place, graph, values));
      parked.put(place, slot);
    }
    return graph.program(stores, List.of());
  }

  /** Recurses only into leaves and comparisons: any other operand is at hand, or parked. */
  private Value value(int place, Graph graph, Map<Integer, Value> values) {
    Value value = values.get(place);
    if (value == null) {
      Integer slot = parked.get(place);
      Node node = program.node(place);
      value =
          slot != null
              ? graph.state(slot)
              : graph.copy(
                  node, node.operands().stream().map(each -> value(each, graph, values)).toList());
      values.put(place, value);
    }
    return value;
  }
}
