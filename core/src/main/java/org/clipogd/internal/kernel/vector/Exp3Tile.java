package org.clipogd.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static org.clipogd.internal.kernel.vector.Species.DOUBLES;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.clipogd.internal.design.Exp3Rule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.math.PortableMath;

/** The vector kernel of {@link Exp3Rule}. */
final class Exp3Tile extends StagedTile {
  private final Exp3Rule rule;
  private final double[] lossGaps = columns[Exp3Rule.LOSS_GAP];
  private final double[] odds = new double[seeds.length];

  Exp3Tile(Exp3Rule rule, Lanes lanes) {
    super(rule, lanes);
    this.rule = rule;
  }

  @Override
  void assign(Chunk chunk, int i, int row) {
    exponentiate(rule.eta());
    flip(rule.gamma(), 1 - chunk.units.y1[i], 1 - chunk.units.y0[i], row);
  }

  /** The twin of {@link PortableMath#exp}. The Vector API's own may differ in the last bit. */
  private void exponentiate(double eta) {
    var log2E = DoubleVector.broadcast(DOUBLES, PortableMath.LOG2_E);
    var rounder = DoubleVector.broadcast(DOUBLES, PortableMath.ROUNDER);
    var high = DoubleVector.broadcast(DOUBLES, -PortableMath.LN2_HIGH);
    var low = DoubleVector.broadcast(DOUBLES, -PortableMath.LN2_LOW);
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var x = DoubleVector.fromArray(DOUBLES, lossGaps, lane).mul(eta);
      x = x.blend(PortableMath.EXP_FLOOR, x.lt(PortableMath.EXP_FLOOR));
      x = x.blend(PortableMath.EXP_CEILING, x.neg().lt(-PortableMath.EXP_CEILING));
      var shifted = x.fma(log2E, rounder);
      var k = shifted.sub(rounder);
      var r = k.fma(low, k.fma(high, x));
      var sum =
          DoubleVector.broadcast(DOUBLES, PortableMath.inverseFactorial(PortableMath.EXP_DEGREE));
      for (int n = PortableMath.EXP_DEGREE - 1; n >= 0; n--) {
        sum = sum.fma(r, DoubleVector.broadcast(DOUBLES, PortableMath.inverseFactorial(n)));
      }
      var power = shifted.reinterpretAsLongs().lanewise(LSHL, PortableMath.FRACTION_BITS);
      sum.mul(power.reinterpretAsDoubles()).intoArray(odds, lane);
    }
  }

  private void flip(double gamma, double loss1, double loss0, int row) {
    var weight = DoubleVector.broadcast(DOUBLES, 1 - gamma);
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var p = weight.div(DoubleVector.fromArray(DOUBLES, odds, lane).add(1.0)).add(gamma / 2);
      var treated = DoubleVector.fromArray(DOUBLES, history, row + lane).lt(p);
      p.neg().blend(p, treated).intoArray(history, row + lane);
      var loss = DoubleVector.broadcast(DOUBLES, loss0).blend(loss1, treated);
      var change = loss.div(p.sub(1.0).blend(p, treated));
      DoubleVector.fromArray(DOUBLES, lossGaps, lane).add(change).intoArray(lossGaps, lane);
    }
  }
}
