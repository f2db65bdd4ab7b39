package org.clipogd.internal.kernel.vector;

import static org.clipogd.internal.kernel.vector.Species.DOUBLES;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.clipogd.internal.design.CommitRule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Lanes;

/** The vector kernel of {@link CommitRule}. */
final class CommitTile extends StagedTile {
  private final CommitRule rule;
  private final double[] probabilities = columns[CommitRule.PROBABILITY];
  private final double[] treatedSquares = columns[CommitRule.TREATED_SQUARES];
  private final double[] controlSquares = columns[CommitRule.CONTROL_SQUARES];

  CommitTile(CommitRule rule, Lanes lanes) {
    super(rule, lanes);
    this.rule = rule;
  }

  @Override
  void assign(Chunk chunk, int i, int row) {
    long t = chunk.round(i);
    if (t == rule.explore() + 1) {
      for (int lane = 0; lane < probabilities.length; lane++) {
        probabilities[lane] = rule.commitment(treatedSquares[lane], controlSquares[lane]);
      }
    }
    assignAt(probabilities, row);
    if (t <= rule.explore()) {
      explore(chunk.units.y1[i], chunk.units.y0[i], row);
    }
  }

  private void explore(double y1, double y0, int row) {
    var zero = DoubleVector.zero(DOUBLES);
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var treated = zero.lt(DoubleVector.fromArray(DOUBLES, history, row + lane));
      var sum1 = DoubleVector.fromArray(DOUBLES, treatedSquares, lane);
      var sum0 = DoubleVector.fromArray(DOUBLES, controlSquares, lane);
      sum1.blend(sum1.add(y1 * y1), treated).intoArray(treatedSquares, lane);
      sum0.add(y0 * y0).blend(sum0, treated).intoArray(controlSquares, lane);
    }
  }
}
