package org.clipogd.internal.kernel.vector;

import static org.clipogd.internal.kernel.vector.Species.DOUBLES;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.clipogd.internal.design.GradientRule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.ColumnTile;
import org.clipogd.internal.kernel.Lanes;

/**
 * The vector kernel of the plain gradient designs below 512 bits. There {@link GradientTile}'s
 * state does not fit in the registers, so this one keeps it in arrays, with rounds outside and
 * lanes inside.
 */
final class NarrowGradientTile extends ColumnTile {
  private final double[] proposals = columns[GradientRule.PROPOSAL];
  private final double[] uniforms = new double[seeds.length];

  NarrowGradientTile(GradientRule rule, Lanes lanes) {
    super(rule, lanes, WIDTH);
  }

  @Override
  protected void play(Chunk chunk, int from, int to) {
    for (int i = from; i < to; i++) {
      Flips.draw(seeds, chunk.round(i), 1, uniforms);
      playRound(chunk, i);
    }
  }

  private void playRound(Chunk chunk, int i) {
    var zero = DoubleVector.zero(DOUBLES);
    var one = DoubleVector.broadcast(DOUBLES, 1.0);
    var y1 = DoubleVector.broadcast(DOUBLES, chunk.units.y1[i]);
    var y0 = DoubleVector.broadcast(DOUBLES, chunk.units.y0[i]);
    var lower = DoubleVector.broadcast(DOUBLES, chunk.lower[i]);
    var upper = DoubleVector.broadcast(DOUBLES, chunk.upper[i]);
    var step = DoubleVector.broadcast(DOUBLES, chunk.step[i]);
    var slope = DoubleVector.broadcast(DOUBLES, chunk.costSlope[i]);
    var intercept = DoubleVector.broadcast(DOUBLES, chunk.costIntercept[i]);
    var effect = DoubleVector.broadcast(DOUBLES, chunk.effect[i]);
    for (int lane = 0; lane < seeds.length; lane += WIDTH) {
      var proposal = DoubleVector.fromArray(DOUBLES, proposals, lane);
      var p = proposal.blend(lower, proposal.lt(lower)).blend(upper, upper.lt(proposal));
      var isTreated = DoubleVector.fromArray(DOUBLES, uniforms, lane).lt(p);
      var minusQ = p.sub(one);
      var inverse = one.div(p.mul(minusQ));
      var other = p.blend(minusQ, isTreated);
      var y = y0.blend(y1, isTreated);
      var scaled = y.mul(other);
      var term = scaled.mul(inverse);
      var square = term.mul(term);
      var moment = scaled.mul(y);
      var treatedMoment = zero.blend(moment, isTreated);
      square.fma(other.mul(step).mul(inverse), p).intoArray(proposals, lane);
      term.add(DoubleVector.fromArray(DOUBLES, ledger.terms, lane)).intoArray(ledger.terms, lane);
      var squares = DoubleVector.fromArray(DOUBLES, ledger.squaredTerms, lane);
      square.add(squares).intoArray(ledger.squaredTerms, lane);
      var treated = DoubleVector.fromArray(DOUBLES, ledger.treated, lane);
      treatedMoment.fma(inverse, treated).intoArray(ledger.treated, lane);
      var control = DoubleVector.fromArray(DOUBLES, ledger.control, lane);
      moment.sub(treatedMoment).fma(inverse, control).intoArray(ledger.control, lane);
      var cost = DoubleVector.fromArray(DOUBLES, ledger.cost, lane);
      p.fma(slope, intercept).fma(inverse, cost).intoArray(ledger.cost, lane);
      p.fma(effect, DoubleVector.fromArray(DOUBLES, ledger.gain, lane))
          .intoArray(ledger.gain, lane);
    }
  }
}
