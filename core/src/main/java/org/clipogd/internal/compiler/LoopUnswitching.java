package org.clipogd.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * A program written once for each way that its shared conditions can fall, so that a round skips
 * what its branches do not need: the roots of explore-then-commit, or the step within a batch.
 *
 * @param conditions the inputs that are 0 in the rounds where each condition holds
 * @param programs by a number whose bit i says that condition i holds
 */
record LoopUnswitching(List<Integer> conditions, List<Program> programs) {
  /** Every unswitched condition doubles the code that C2 must compile. */
  private static final int MOST_CONDITIONS = 2;

  private static final int MOST_TRIED = 8;

  /** A condition must save this many steps in some rounds. */
  private static final int WORTH_A_VARIANT = 6;

  private static final int STEPS_IN_DIVIDING = 6;

  static LoopUnswitching of(Program program) {
    List<Integer> conditions = new ArrayList<>();
    List<Program> programs = List.of(program);
    for (int input : candidates(program)) {
      int least =
          Math.min(cost(assuming(program, input, false)), cost(assuming(program, input, true)));
      if (conditions.size() < MOST_CONDITIONS && cost(program) - least >= WORTH_A_VARIANT) {
        conditions.add(input);
        programs =
            Stream.concat(
                    programs.stream().map(each -> assuming(each, input, false)),
                    programs.stream().map(each -> assuming(each, input, true)))
                .toList();
      }
    }
    return new LoopUnswitching(conditions, programs);
  }

  /** The shared conditions that decide the most selections. */
  private static List<Integer> candidates(Program program) {
    Map<Integer, Integer> uses = new TreeMap<>();
    for (Node node : program.nodes()) {
      if (node.op() == Op.SELECT) {
        tested(program, node.operand(0)).ifPresent(input -> uses.merge(input, 1, Integer::sum));
      }
    }
    return uses.entrySet().stream()
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .limit(MOST_TRIED)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** {@link Hoisting} leaves each shared condition as a test of an input against 0. */
  private static OptionalInt tested(Program program, int place) {
    Node node = program.node(place);
    return node.op() == Op.EQUAL && node.level() == Level.ROUND
        ? OptionalInt.of(program.node(node.operand(0)).index())
        : OptionalInt.empty();
  }

  private static Program assuming(Program program, int input, boolean holds) {
    return program.rewritten(
        (graph, place, operands) ->
            tested(program, place).equals(OptionalInt.of(input))
                ? graph.truth(holds)
                : graph.copy(program.node(place), operands));
  }

  private static int cost(Program program) {
    int steps = 2 * program.updates().size();
    for (Node node : program.nodes()) {
      steps +=
          switch (node.op()) {
            case DIVIDE, SQRT, EXP, LOG -> STEPS_IN_DIVIDING;
            default -> node.op().isLeaf() ? 0 : 1;
          };
    }
    return steps;
  }
}
