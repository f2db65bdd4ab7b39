package org.clipogd.internal.kernel.vector;

import java.util.Arrays;
import org.clipogd.internal.design.FixedRule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Lanes;

/** The vector kernel of {@link FixedRule}. */
final class FixedTile extends StagedTile {
  private final double[] probabilities;

  FixedTile(FixedRule rule, Lanes lanes) {
    super(rule, lanes);
    probabilities = new double[seeds.length];
    Arrays.fill(probabilities, rule.fixedProbability());
  }

  @Override
  void assign(Chunk chunk, int i, int row) {
    assignAt(probabilities, row);
  }
}
