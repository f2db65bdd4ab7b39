package org.clipogd.internal.kernel.vector;

import static org.clipogd.internal.kernel.vector.Species.DOUBLES;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.clipogd.internal.design.TrackingRule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.Lanes;
import org.clipogd.internal.math.Streams;

/** The vector kernel of {@link TrackingRule}. */
final class TrackingTile extends StagedTile {
  private final double[] treatedCounts = columns[TrackingRule.TREATED_COUNT];
  private final double[] treatedSquares = columns[TrackingRule.TREATED_SQUARES];
  private final double[] controlSquares = columns[TrackingRule.CONTROL_SQUARES];

  TrackingTile(TrackingRule rule, Lanes lanes) {
    super(rule, lanes);
  }

  @Override
  void assign(Chunk chunk, int i, int row) {
    var one = DoubleVector.broadcast(DOUBLES, 1.0);
    var seen = DoubleVector.broadcast(DOUBLES, (double) (chunk.round(i) - 1));
    double square1 = chunk.units.y1[i] * chunk.units.y1[i];
    double square0 = chunk.units.y0[i] * chunk.units.y0[i];
    // Numbers that are not negative have the order of their bits, and a long's min is cheaper.
    long lower = Double.doubleToRawLongBits(chunk.lower[i]);
    long upper = Double.doubleToRawLongBits(chunk.upper[i]);
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var n1 = DoubleVector.fromArray(DOUBLES, treatedCounts, lane);
      var sum1 = DoubleVector.fromArray(DOUBLES, treatedSquares, lane);
      var sum0 = DoubleVector.fromArray(DOUBLES, controlSquares, lane);
      var n0 = seen.sub(n1);
      var weight1 = sum1.mul(n0.reinterpretAsLongs().max(Streams.ONE_BITS).reinterpretAsDoubles());
      var weight0 = sum0.mul(n1.reinterpretAsLongs().max(Streams.ONE_BITS).reinterpretAsDoubles());
      var share = one.div(weight0.div(weight1).sqrt().add(one)).blend(0.5, weight1.eq(weight0));
      var p = share.reinterpretAsLongs().max(lower).min(upper).reinterpretAsDoubles();
      var treated = DoubleVector.fromArray(DOUBLES, history, row + lane).lt(p);
      p.neg().blend(p, treated).intoArray(history, row + lane);
      n1.blend(n1.add(one), treated).intoArray(treatedCounts, lane);
      sum1.blend(sum1.add(square1), treated).intoArray(treatedSquares, lane);
      sum0.add(square0).blend(sum0, treated).intoArray(controlSquares, lane);
    }
  }
}
