package org.clipogd.internal.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.design.StateLayout;
import org.jspecify.annotations.Nullable;

/** A tile that asks each replication's policy for its probability. The kernel does the rest. */
final class PolicyTile extends Tile {
  private final PolicyRule.Checked[] policies;
  private final PolicyRule rule;
  private final StateLayout layout;

  /** The slots that the estimator and the measures remember, which come before the policy's. */
  private final int split;

  PolicyTile(CompiledRule kernel, PolicyRule rule, Lanes lanes) {
    super(kernel, lanes, 1, List.of());
    this.rule = rule;
    layout = kernel.layout();
    split = layout.designMemory() - layout.memory();
    policies = new PolicyRule.Checked[lanes.count()];
    Arrays.setAll(policies, lane -> rule.start(lanes.first() + lane));
  }

  @Override
  public void restart(long first) {
    super.restart(first);
    Arrays.setAll(policies, lane -> rule.start(first + lane));
  }

  @Override
  void play(Chunk chunk, int from, int to) {
    int probabilities = layout.designMemory() + PolicyRule.PROBABILITY;
    int arms = layout.designMemory() + PolicyRule.ARM;
    int outcomes = layout.designMemory() + PolicyRule.OUTCOME;
    for (int i = from; i < to; i++) {
      long t = chunk.round(i);
      for (int lane = 0; lane < policies.length; lane++) {
        state.set(probabilities, lane, policies[lane].probability(t));
      }
      super.play(chunk, i, i + 1);
      for (int lane = 0; lane < policies.length; lane++) {
        policies[lane].observe(t, state.get(arms, lane) == 1, state.get(outcomes, lane));
      }
    }
  }

  @Override
  double @Nullable [] recall(int lane) {
    double[] own = policies[lane].memory();
    return own == null
        ? null
        : DoubleStream.concat(Arrays.stream(recall(lane, split)), Arrays.stream(own)).toArray();
  }

  @Override
  void remember(int lane, double[] memory) {
    super.remember(lane, Arrays.copyOf(memory, split));
    System.arraycopy(
        memory, split, Objects.requireNonNull(policies[lane].memory()), 0, memory.length - split);
  }
}
