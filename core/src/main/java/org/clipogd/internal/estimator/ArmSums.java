package org.clipogd.internal.estimator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.graph.Value;
import org.clipogd.internal.graph.Variable;
import org.clipogd.internal.input.Limits;

/**
 * What an {@link ArmRegression} adds up. With v = (1, x, Y) and the weight w, each arm has Σ w·v·vᵀ
 * and Σ w²·v·vᵀ. Then come the treated units, and Σ (1, x)·(1, x)ᵀ over all units.
 *
 * <p>Each sum is taken about the first unit that it covers. So nothing cancels however far a
 * variable lies from zero, and one that is constant in an arm sums to exactly 0 there.
 *
 * @param isWeighted whether w is 1 over the probability of the arm, and not 1
 */
record ArmSums(int covariates, boolean isWeighted) {
  static final int TREATED = 0;
  static final int CONTROL = 1;

  /** No outcome or covariate is as large. */
  private static final double UNSEEN = 2 * Limits.OUTCOME;

  /** The place of Y in v. */
  int outcome() {
    return 1 + covariates;
  }

  ProductSums weighted(int arm) {
    return new ProductSums(arm == TREATED ? 0 : squared(TREATED).end(), outcome() + 1);
  }

  ProductSums squared(int arm) {
    return new ProductSums(weighted(arm).end(), outcome() + 1);
  }

  int treatedUnits() {
    return squared(CONTROL).end();
  }

  ProductSums pooled() {
    return new ProductSums(treatedUnits() + 1, 1 + covariates);
  }

  int count() {
    return covariates == 0 ? treatedUnits() + 1 : pooled().end();
  }

  /** The slot of memory with a variable's first value in an arm. Variables count from 1. */
  int origin(int arm, int variable) {
    return RunningMeans.SLOTS + 2 * (variable - 1) + arm;
  }

  /** The slot with a covariate's first value of all. */
  int pooledOrigin(int variable) {
    return origin(CONTROL, outcome()) + variable;
  }

  /** The value about which an arm's outcomes were summed. */
  Value outcomeOrigin(Totals totals, int arm) {
    return orFirst(totals.memory(origin(arm, outcome())), totals.constant(0));
  }

  List<Double> firstMemory() {
    return Collections.nCopies(2 * outcome() + covariates, UNSEEN);
  }

  void enter(AssignedRound flip, Accumulators accumulators) {
    Graph graph = flip.p().graph();
    Value z = flip.treated();
    List<Value> inArm = new ArrayList<>(List.of(graph.constant(1)));
    List<Value> inAll = new ArrayList<>(inArm);
    for (int variable = 1; variable <= covariates; variable++) {
      Value x = graph.input(Inputs.covariate(variable - 1));
      Variable origin = accumulators.memory(pooledOrigin(variable));
      origin.set(orFirst(origin.get(), x));
      inAll.add(x.minus(origin.get()));
      inArm.add(aboutArmsOrigin(x, variable, z, accumulators));
    }
    // Sums of zeros and ones cancel exactly, so they need no origin.
    inArm.add(
        flip.y().isIndicator() ? flip.y() : aboutArmsOrigin(flip.y(), outcome(), z, accumulators));

    accumulators.ownSum(treatedUnits()).add(flip.z());
    pooled().enterAllButFirst(accumulators, inAll, inAll);
    enterArm(TREATED, flip, inArm, accumulators);
    enterArm(CONTROL, flip, inArm, accumulators);
  }

  private Value aboutArmsOrigin(Value value, int variable, Value z, Accumulators accumulators) {
    Variable treated = accumulators.memory(origin(TREATED, variable));
    Variable control = accumulators.memory(origin(CONTROL, variable));
    Value origin = orFirst(z.select(treated.get(), control.get()), value);
    treated.set(z.select(origin, treated.get()));
    control.set(z.select(control.get(), origin));
    return value.minus(origin);
  }

  private static Value orFirst(Value origin, Value value) {
    return origin.isEqual(UNSEEN).select(value, origin);
  }

  /** Where an arm's weights are equal, their squares need no sums. */
  private void enterArm(int arm, AssignedRound flip, List<Value> v, Accumulators accumulators) {
    Value z = flip.treated();
    UnaryOperator<Value> ifPlayed = x -> arm == TREATED ? z.select(x, 0) : z.select(0, x);
    if (!isWeighted) {
      weighted(arm).enterAllButFirst(accumulators, v.stream().map(ifPlayed).toList(), v);
      return;
    }
    List<Value> wv = v.stream().map(ifPlayed.apply(flip.weight())::times).toList();
    weighted(arm).enter(accumulators, wv, v);
    if (!flip.isFixed()) {
      squared(arm).enter(accumulators, wv, wv);
    }
  }
}
