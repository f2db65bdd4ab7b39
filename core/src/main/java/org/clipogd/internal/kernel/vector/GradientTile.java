package org.clipogd.internal.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.clipogd.internal.kernel.vector.Species.DOUBLES;
import static org.clipogd.internal.kernel.vector.Species.LONGS;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;
import static org.clipogd.internal.math.Streams.FIRST_MULTIPLIER;
import static org.clipogd.internal.math.Streams.GAMMA;
import static org.clipogd.internal.math.Streams.ONE_BITS;
import static org.clipogd.internal.math.Streams.SECOND_MULTIPLIER;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import org.clipogd.internal.design.GradientRule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.ColumnTile;
import org.clipogd.internal.kernel.Lanes;

/**
 * The vector kernel of the plain gradient designs: draw, projection, step and sums in one loop, for
 * 512-bit vectors. {@link NarrowGradientTile} has the same arithmetic, and is the easier one to
 * read first.
 *
 * <ul>
 *   <li>State stays in registers across rounds. Java cannot align an array, and a vector store that
 *       straddles two cache lines costs nearly double.
 *   <li>Two vectors, A and B, run side by side. A round is one long chain through a division, and
 *       the second chain fills the first one's waits. Hence the body stands twice.
 *   <li>Doubles are clipped and split by sign as longs. With a bound that is not negative the order
 *       is the same, and a long's min is one instruction where a double's must handle NaN.
 *   <li>All that can be multiplied before the division ends is, which shortens the chain.
 * </ul>
 */
final class GradientTile extends ColumnTile {
  static final int PAIR = 2 * WIDTH;

  GradientTile(GradientRule rule, Lanes lanes) {
    super(rule, lanes, PAIR);
  }

  @Override
  protected void play(Chunk chunk, int from, int to) {
    for (int lane = 0; lane < seeds.length; lane += PAIR) {
      playPair(chunk, from, to, lane, lane + WIDTH);
    }
  }

  private void playPair(Chunk chunk, int from, int to, int a, int b) {
    double[] proposals = columns[GradientRule.PROPOSAL];
    var one = DoubleVector.broadcast(DOUBLES, 1.0);
    long offset = (chunk.round(from) - 1) * GAMMA;

    var stateA = LongVector.fromArray(LONGS, seeds, a).add(offset);
    var proposalA = DoubleVector.fromArray(DOUBLES, proposals, a);
    var termsA = DoubleVector.fromArray(DOUBLES, ledger.terms, a);
    var squaresA = DoubleVector.fromArray(DOUBLES, ledger.squaredTerms, a);
    var treatedA = DoubleVector.fromArray(DOUBLES, ledger.treated, a);
    var controlA = DoubleVector.fromArray(DOUBLES, ledger.control, a);
    var costA = DoubleVector.fromArray(DOUBLES, ledger.cost, a);
    var gainA = DoubleVector.fromArray(DOUBLES, ledger.gain, a);

    var stateB = LongVector.fromArray(LONGS, seeds, b).add(offset);
    var proposalB = DoubleVector.fromArray(DOUBLES, proposals, b);
    var termsB = DoubleVector.fromArray(DOUBLES, ledger.terms, b);
    var squaresB = DoubleVector.fromArray(DOUBLES, ledger.squaredTerms, b);
    var treatedB = DoubleVector.fromArray(DOUBLES, ledger.treated, b);
    var controlB = DoubleVector.fromArray(DOUBLES, ledger.control, b);
    var costB = DoubleVector.fromArray(DOUBLES, ledger.cost, b);
    var gainB = DoubleVector.fromArray(DOUBLES, ledger.gain, b);

    for (int i = from; i < to; i++) {
      var y1 = DoubleVector.broadcast(DOUBLES, chunk.units.y1[i]);
      var y0 = DoubleVector.broadcast(DOUBLES, chunk.units.y0[i]);
      var lower = DoubleVector.broadcast(DOUBLES, chunk.lower[i]).reinterpretAsLongs();
      var upper = DoubleVector.broadcast(DOUBLES, chunk.upper[i]).reinterpretAsLongs();
      var step = DoubleVector.broadcast(DOUBLES, chunk.step[i]);
      var slope = DoubleVector.broadcast(DOUBLES, chunk.costSlope[i]);
      var intercept = DoubleVector.broadcast(DOUBLES, chunk.costIntercept[i]);
      var effect = DoubleVector.broadcast(DOUBLES, chunk.effect[i]);

      stateA = stateA.add(GAMMA);
      var z = stateA.lanewise(XOR, stateA.lanewise(LSHR, 30)).mul(FIRST_MULTIPLIER);
      z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(SECOND_MULTIPLIER);
      z = z.lanewise(LSHR, 12).lanewise(XOR, z.lanewise(LSHR, 43)).or(ONE_BITS);
      var p = proposalA.reinterpretAsLongs().max(lower).min(upper).reinterpretAsDoubles();
      var isTreated = z.reinterpretAsDoubles().sub(one).lt(p);
      var minusQ = p.sub(one);
      var inverse = one.div(p.mul(minusQ));
      var other = p.blend(minusQ, isTreated);
      var y = y0.blend(y1, isTreated);
      var scaled = y.mul(other);
      var term = scaled.mul(inverse);
      var square = term.mul(term);
      var moment = scaled.mul(y).reinterpretAsLongs();
      proposalA = square.fma(other.mul(step).mul(inverse), p);
      termsA = termsA.add(term);
      squaresA = squaresA.add(square);
      treatedA = moment.min(0).reinterpretAsDoubles().fma(inverse, treatedA);
      controlA = moment.max(0).reinterpretAsDoubles().fma(inverse, controlA);
      costA = p.fma(slope, intercept).fma(inverse, costA);
      gainA = p.fma(effect, gainA);

      stateB = stateB.add(GAMMA);
      z = stateB.lanewise(XOR, stateB.lanewise(LSHR, 30)).mul(FIRST_MULTIPLIER);
      z = z.lanewise(XOR, z.lanewise(LSHR, 27)).mul(SECOND_MULTIPLIER);
      z = z.lanewise(LSHR, 12).lanewise(XOR, z.lanewise(LSHR, 43)).or(ONE_BITS);
      p = proposalB.reinterpretAsLongs().max(lower).min(upper).reinterpretAsDoubles();
      isTreated = z.reinterpretAsDoubles().sub(one).lt(p);
      minusQ = p.sub(one);
      inverse = one.div(p.mul(minusQ));
      other = p.blend(minusQ, isTreated);
      y = y0.blend(y1, isTreated);
      scaled = y.mul(other);
      term = scaled.mul(inverse);
      square = term.mul(term);
      moment = scaled.mul(y).reinterpretAsLongs();
      proposalB = square.fma(other.mul(step).mul(inverse), p);
      termsB = termsB.add(term);
      squaresB = squaresB.add(square);
      treatedB = moment.min(0).reinterpretAsDoubles().fma(inverse, treatedB);
      controlB = moment.max(0).reinterpretAsDoubles().fma(inverse, controlB);
      costB = p.fma(slope, intercept).fma(inverse, costB);
      gainB = p.fma(effect, gainB);
    }

    proposalA.intoArray(proposals, a);
    termsA.intoArray(ledger.terms, a);
    squaresA.intoArray(ledger.squaredTerms, a);
    treatedA.intoArray(ledger.treated, a);
    controlA.intoArray(ledger.control, a);
    costA.intoArray(ledger.cost, a);
    gainA.intoArray(ledger.gain, a);

    proposalB.intoArray(proposals, b);
    termsB.intoArray(ledger.terms, b);
    squaresB.intoArray(ledger.squaredTerms, b);
    treatedB.intoArray(ledger.treated, b);
    controlB.intoArray(ledger.control, b);
    costB.intoArray(ledger.cost, b);
    gainB.intoArray(ledger.gain, b);
  }
}
