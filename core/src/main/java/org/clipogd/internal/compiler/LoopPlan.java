package org.clipogd.internal.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Level;
import org.clipogd.internal.graph.Node;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * A program's loops in one shape. Each block of rounds goes through the three parts in turn.
 *
 * @param uniforms the loop that makes the uniforms, if that is done apart
 * @param conditions as in {@link LoopUnswitching}
 * @param variants the loops of one round, for each way that the conditions can fall
 * @param sums the loop that adds up the rounds, if that is done apart
 */
record LoopPlan(
    List<Stage> uniforms, List<Integer> conditions, List<List<Stage>> variants, List<Stage> sums) {
  /** Plans a program's loops, or returns nothing if the program does not suit that shape. */
  static Optional<LoopPlan> of(Program program, Slots slots, LoopShape shape) {
    Program plain = Lowering.of(program, shape);
    return shape.kind() == LoopShape.Kind.FUSED
        ? fused(plain, slots, shape)
        : Optional.of(staged(CoinSelects.withFusedSums(plain, shape), slots, shape));
  }

  /**
   * A fused loop has no variants, so it suits neither queues nor work that most rounds could skip.
   */
  private static Optional<LoopPlan> fused(Program program, Slots slots, LoopShape shape) {
    if (slots.queues() > 0 || !LoopUnswitching.of(program).conditions().isEmpty()) {
      return Optional.empty();
    }
    Stream<Program> bestFirst =
        CoinSelects.masksPay(shape)
            ? Stream.of(CoinSelects.asMasks(program), program)
            : Stream.of(program);
    return bestFirst
        .map(each -> new Stage(each, Stage.Nest.SIDE_BY_SIDE))
        .filter(Stage::fits)
        .findFirst()
        .map(all -> new LoopPlan(List.of(), List.of(), List.of(List.of(all)), List.of()));
  }

  /** On vectors a uniform is a long chain, which would stall most loops that it shared. */
  private static LoopPlan staged(Program program, Slots slots, LoopShape shape) {
    Optional<Node> toss =
        program.nodes().stream()
            .filter(node -> node.op() == Op.TOSS || node.op() == Op.BELOW)
            .findFirst();
    if (toss.isEmpty() || !shape.isVector()) {
      return around(List.of(), program, List.of(), slots, shape);
    }
    int uniform = toss.get().operand(0);
    int chance = toss.get().operand(1);
    List<Stage> uniforms =
        List.of(
            new Stage(
                part(program, Map.of(slots.uniform(), uniform), Map.of()),
                Stage.Nest.ROUNDS_OUTSIDE));
    Map<Integer, Integer> drawn = Map.of(uniform, slots.uniform());

    // With the most lanes of 512 bits, sums cost no more in arrays than the chances would.
    if (program.node(chance).level() == Level.LANE
        && !(shape.isWide() && shape.lanes() == LoopShape.MOST_LANES)) {
      Map<Integer, Integer> ofDesign = new HashMap<>(program.updates().tailMap(slots.sums()));
      ofDesign.put(slots.chance(), chance);
      Program design = part(program, ofDesign, drawn);
      Map<Integer, Integer> coin = Map.of(uniform, slots.uniform(), chance, slots.chance());
      Stage sums =
          new Stage(
              part(program, program.updates().headMap(slots.sums()), coin),
              Stage.Nest.IN_REGISTERS);
      // Parting pays if the sums need only the coin, and no division is made twice.
      if (sums.program().reads(Op.STATE).get(slots.sums(), slots.all()).isEmpty()
          && design.count(Op.DIVIDE) + sums.program().count(Op.DIVIDE) == program.count(Op.DIVIDE)
          && sums.fits()) {
        return around(uniforms, design, List.of(sums), slots, shape);
      }
    }
    // A root keeps the divider busy for longer than 512 bits of uniforms take.
    return shape.isWide()
            && LoopUnswitching.of(program).programs().stream()
                .allMatch(each -> each.count(Op.SQRT) > 0)
        ? around(List.of(), program, List.of(), slots, shape)
        : around(uniforms, part(program, program.updates(), drawn), List.of(), slots, shape);
  }

  /** The part that makes these updates, and finds the values of some places in slots. */
  private static Program part(
      Program whole, Map<Integer, Integer> updates, Map<Integer, Integer> given) {
    return new Program(whole.nodes(), new TreeMap<>(updates), List.of())
        .rewritten(
            (graph, place, operands) ->
                given.containsKey(place)
                    ? graph.state(given.get(place))
                    : graph.copy(whole.node(place), operands));
  }

  private static LoopPlan around(
      List<Stage> uniforms, Program round, List<Stage> sums, Slots slots, LoopShape shape) {
    LoopUnswitching variants = LoopUnswitching.of(round);
    int firstSpare = slots.chance() + (sums.isEmpty() ? 1 : Frame.BLOCK);
    return new LoopPlan(
        uniforms,
        variants.conditions(),
        variants.programs().stream()
            .map(each -> StageSplitter.of(each, slots, firstSpare, shape))
            .toList(),
        sums);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    uniforms.forEach(text::append);
    for (int variant = 0; variant < variants.size(); variant++) {
      for (int i = 0; i < conditions.size(); i++) {
        text.append("if input ")
            .append(conditions.get(i))
            .append((variant >> i & 1) == 1 ? " == 0\n" : " != 0\n");
      }
      variants.get(variant).forEach(text::append);
    }
    sums.forEach(text::append);
    return text.toString();
  }
}
