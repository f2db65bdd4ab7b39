package org.clipogd.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.clipogd.internal.estimator.Inputs;
import org.clipogd.internal.graph.Op;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;

/**
 * MGATE, of Noarov, Fogliato, Bertran and Roth (arXiv 2502.17427), as their code has it. Each
 * group, and everyone, has an expert that descends as {@code clip-ogd-sc} does. A unit's
 * probability is the mean of its groups' experts, weighted by how far each has done better than the
 * mixture.
 *
 * <p>No formula can state it, since it has an expert for however many groups there are. Its one
 * argument is the step.
 */
record Mgate() implements Statement {
  /**
   * One group's expert.
   *
   * @param isAwake a comparison that holds if the unit is in the group
   * @param units the group's so far, with this one
   * @param excessLoss the sum of its losses less the mixture's
   */
  private record Expert(Value isAwake, Value units, Variable p, Variable excessLoss) {
    Expert(Round round, Value isAwake, Value units) {
      this(isAwake, units, round.state(round.constant(0.5)), round.state(round.constant(0)));
    }

    Value lead() {
      return isAwake.select(excessLoss.get().isLess(0).select(excessLoss.get().negated(), 0), 0);
    }
  }

  @Override
  public void state(Round round) {
    List<Expert> experts = new ArrayList<>();
    experts.add(new Expert(round, round.t().graph().truth(true), round.t()));
    for (int group = 0; group < round.features().groups().size(); group++) {
      experts.add(
          new Expert(
              round,
              round.input(Inputs.group(group)).isEqual(1),
              round.input(Inputs.members(group)).apply(Op.MAX, round.constant(1))));
    }
    List<Value> weights = weights(round, experts);
    Round.Observation seen = round.flip(mean(experts, weights, i -> experts.get(i).p.get()));

    // As in clip-ogd, dividing by p − 1 for a control gives each step its sign.
    Value z = seen.flip().treated();
    Value square = seen.flip().weighted(seen.residual()).times(seen.residual());
    List<Value> inverses =
        experts.stream()
            .map(each -> z.select(each.p.get(), each.p.get().minus(1)).inverse())
            .toList();
    List<Value> losses = inverses.stream().map(square::times).toList();
    for (int i = 0; i < experts.size(); i++) {
      Expert expert = experts.get(i);
      Value loss = losses.get(i);
      // Differences first, so that experts that agree gain exactly 0, and rounding picks no weight.
      Value excess =
          mean(
              experts,
              weights,
              other ->
                  losses.get(other) == loss ? round.constant(0) : loss.minus(losses.get(other)));
      expert.excessLoss.set(
          expert.isAwake.select(expert.excessLoss.get().plus(excess), expert.excessLoss.get()));
      Value moved =
          loss.times(inverses.get(i)).fma(round.argument(0).over(expert.units), expert.p.get());
      Value delta = expert.units.plus(1).apply(Op.LOG).sqrt().sqrt().negated().apply(Op.EXP);
      expert.p.set(
          expert.isAwake.select(round.clip(moved, delta, delta.complement()), expert.p.get()));
    }
  }

  /** Weighs the awake experts in proportion to their leads, or equally where none leads. */
  private static List<Value> weights(Round round, List<Expert> experts) {
    if (experts.size() == 1) {
      return List.of(round.constant(1));
    }
    Value awake =
        experts.stream().map(each -> each.isAwake.select(1, 0)).reduce(Value::plus).orElseThrow();
    Value total =
        mean(
            experts,
            Collections.nCopies(experts.size(), round.constant(1)),
            i -> experts.get(i).lead());
    return experts.stream()
        .map(each -> total.isEqual(0).select(awake.inverse(), each.lead().over(total)))
        .toList();
  }

  /** The weighted sum over the awake. A round skips the work of those that sleep. */
  private static Value mean(List<Expert> experts, List<Value> weights, IntFunction<Value> value) {
    Value sum = weights.get(0).times(value.apply(0));
    for (int i = 1; i < experts.size(); i++) {
      sum = experts.get(i).isAwake.select(weights.get(i).fma(value.apply(i), sum), sum);
    }
    return sum;
  }
}
