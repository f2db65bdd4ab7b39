package org.clipogd.internal.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Program;

/**
 * A program's loops in one form. Each block of rounds goes through the three parts in turn.
 *
 * @param conditions as in {@link Variants}
 * @param variants the loops of one round, for each way that the conditions can fall
 */
record Plan(
    List<Stage> before,
    List<Integer> conditions,
    List<List<Stage>> variants,
    List<Stage> after,
    History history) {
  /** The plan of a form, unless the program does not suit its shape. */
  static Optional<Plan> of(Program program, Slots slots, Form form) {
    Program plain = Expansion.of(program, form);
    return switch (form.shape()) {
      case FUSED -> fused(plain, slots, form);
      case PHASED -> phased(Phases.of(plain, slots, true), form);
      case STAGED -> Optional.of(staged(plain, slots, form));
    };
  }

  /** A fused loop has no variants, so it does not suit work that most rounds could skip. */
  private static Optional<Plan> fused(Program program, Slots slots, Form form) {
    if (!Variants.of(program).conditions().isEmpty()) {
      return Optional.empty();
    }
    Stream<Program> bestFirst =
        Tosses.masksPay(form) ? Stream.of(Tosses.asMasks(program), program) : Stream.of(program);
    return bestFirst
        .map(each -> new Stage(each, Stage.SIDE_BY_SIDE))
        .filter(Stage::fits)
        .findFirst()
        .map(
            all ->
                new Plan(
                    List.of(), List.of(), List.of(List.of(all)), List.of(), History.none(slots)));
  }

  /** Sums that take their division from the design share too much with it to gain by parting. */
  private static Optional<Plan> phased(Phases phases, Form form) {
    Stage draw = new Stage(phases.draw(), 0);
    Stage sums = new Stage(phases.sums(), 1);
    boolean standAlone = !divides(phases.recurrence()) || divides(phases.sums());
    return standAlone && sums.fits()
        ? Optional.of(
            around(List.of(draw), phases.recurrence(), List.of(sums), phases.history(), form))
        : Optional.empty();
  }

  private static boolean divides(Program program) {
    return program.nodes().stream().anyMatch(node -> node.op() == Op.DIVIDE);
  }

  /** On vectors the draw is a long chain, which would stall any loop that it shared. */
  private static Plan staged(Program program, Slots slots, Form form) {
    if (!form.isVector()) {
      return around(List.of(), program, List.of(), History.none(slots), form);
    }
    Phases phases = Phases.of(program, slots, false);
    return around(
        List.of(new Stage(phases.draw(), 0)),
        phases.recurrence(),
        List.of(),
        phases.history(),
        form);
  }

  private static Plan around(
      List<Stage> before, Program round, List<Stage> after, History history, Form form) {
    Variants variants = Variants.of(round);
    return new Plan(
        before,
        variants.conditions(),
        variants.programs().stream().map(each -> Stages.of(each, history.to(), form)).toList(),
        after,
        history);
  }

  Plan withoutDraw() {
    return new Plan(List.of(), conditions, variants, after, history);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    before.forEach(text::append);
    for (int variant = 0; variant < variants.size(); variant++) {
      for (int i = 0; i < conditions.size(); i++) {
        text.append("if input ")
            .append(conditions.get(i))
            .append((variant >> i & 1) == 1 ? " == 0\n" : " != 0\n");
      }
      variants.get(variant).forEach(text::append);
    }
    after.forEach(text::append);
    return text.toString();
  }
}
