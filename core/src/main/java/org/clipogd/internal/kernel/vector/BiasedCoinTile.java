package org.clipogd.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static org.clipogd.internal.design.BiasedCoinRule.CONTROL;
import static org.clipogd.internal.design.BiasedCoinRule.COUNT;
import static org.clipogd.internal.design.BiasedCoinRule.MEAN;
import static org.clipogd.internal.design.BiasedCoinRule.OPENING_ROUNDS;
import static org.clipogd.internal.design.BiasedCoinRule.SPREAD;
import static org.clipogd.internal.design.BiasedCoinRule.TREATED;
import static org.clipogd.internal.kernel.vector.Species.DOUBLES;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.clipogd.internal.design.BiasedCoinRule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Lanes;

/** The vector kernel of {@link BiasedCoinRule}. */
final class BiasedCoinTile extends StagedTile {
  private final double[] probabilities = new double[seeds.length];

  BiasedCoinTile(BiasedCoinRule rule, Lanes lanes) {
    super(rule, lanes);
  }

  @Override
  void assign(Chunk chunk, int i, int row) {
    long t = chunk.round(i);
    if (t <= OPENING_ROUNDS) {
      open(t, row);
    } else {
      bias((double) t);
      assignAt(probabilities, row);
    }
    observe(TREATED, 0, 1, chunk.units.y1[i], row);
    observe(CONTROL, -2, 0, chunk.units.y0[i], row);
  }

  private void open(long t, int row) {
    for (int lane = 0; lane < seeds.length; lane++) {
      double chance = BiasedCoinRule.openingChance(t, columns[TREATED + COUNT][lane]);
      history[row + lane] = history[row + lane] < chance ? 0.5 : -0.5;
    }
  }

  private void bias(double t) {
    var one = DoubleVector.broadcast(DOUBLES, 1.0);
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var n1 = DoubleVector.fromArray(DOUBLES, columns[TREATED + COUNT], lane);
      var n0 = DoubleVector.fromArray(DOUBLES, columns[CONTROL + COUNT], lane);
      var treated = DoubleVector.fromArray(DOUBLES, columns[TREATED + SPREAD], lane).mul(n0);
      var control = DoubleVector.fromArray(DOUBLES, columns[CONTROL + SPREAD], lane).mul(n1);
      var ratio = control.div(treated).sqrt().blend(one, treated.eq(control));
      one.sub(ratio.mul(n1).div(t)).max(0.0).intoArray(probabilities, lane);
    }
  }

  /** Updates one arm, in the lanes whose history lies in (above, atMost]. */
  private void observe(int arm, double above, double atMost, double outcome, int row) {
    var y = DoubleVector.broadcast(DOUBLES, outcome);
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var signed = DoubleVector.fromArray(DOUBLES, history, row + lane);
      var chosen = signed.compare(GT, above).and(signed.compare(LE, atMost));
      var count = DoubleVector.fromArray(DOUBLES, columns[arm + COUNT], lane);
      var mean = DoubleVector.fromArray(DOUBLES, columns[arm + MEAN], lane);
      var spread = DoubleVector.fromArray(DOUBLES, columns[arm + SPREAD], lane);
      var deviation = y.sub(mean);
      var newCount = count.add(1.0);
      var newMean = mean.add(deviation.div(newCount));
      var newSpread = spread.add(deviation.mul(y.sub(newMean)));
      count.blend(newCount, chosen).intoArray(columns[arm + COUNT], lane);
      mean.blend(newMean, chosen).intoArray(columns[arm + MEAN], lane);
      spread.blend(newSpread, chosen).intoArray(columns[arm + SPREAD], lane);
    }
  }
}
