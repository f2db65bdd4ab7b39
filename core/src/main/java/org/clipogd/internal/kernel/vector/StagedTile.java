package org.clipogd.internal.kernel.vector;

import static org.clipogd.internal.kernel.vector.Species.DOUBLES;
import static org.clipogd.internal.kernel.vector.Species.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.ColumnTile;
import org.clipogd.internal.kernel.Lanes;

/**
 * The frame of every vector kernel but the gradient ones. A block of rounds goes through three
 * stages: the draws, the design's own recurrence, and the sums. A design supplies only the second.
 */
abstract class StagedTile extends ColumnTile {
  /** With 64 lanes, a block's history takes half of a 32 KiB L1 cache. */
  private static final int BLOCK = 32;

  /**
   * A row of lanes for each round of the block. It holds the round's uniforms, which {@link
   * #assign} replaces with P_t for a treated unit and −P_t for a control.
   */
  final double[] history;

  StagedTile(Rule rule, Lanes lanes) {
    super(rule, lanes, WIDTH);
    history = new double[BLOCK * seeds.length];
  }

  /** Plays the round at index {@code i}, whose part of the history starts at {@code row}. */
  abstract void assign(Chunk chunk, int i, int row);

  @Override
  protected final void play(Chunk chunk, int from, int to) {
    for (int start = from; start < to; start += BLOCK) {
      int end = Math.min(start + BLOCK, to);
      Flips.draw(seeds, chunk.round(start), end - start, history);
      for (int i = start; i < end; i++) {
        assign(chunk, i, (i - start) * seeds.length);
      }
      for (int lane = 0; lane < seeds.length; lane += WIDTH) {
        enter(chunk, start, end, lane);
      }
    }
  }

  /** Assigns a round in which each lane's probability is already known. */
  final void assignAt(double[] probabilities, int row) {
    for (int lane = 0; lane < probabilities.length; lane += WIDTH) {
      var p = DoubleVector.fromArray(DOUBLES, probabilities, lane);
      var treated = DoubleVector.fromArray(DOUBLES, history, row + lane).lt(p);
      p.neg().blend(p, treated).intoArray(history, row + lane);
    }
  }

  /** The twin of {@code Ledger.add}, with the sums in registers. */
  private void enter(Chunk chunk, int from, int to, int lane) {
    var zero = DoubleVector.zero(DOUBLES);
    var terms = DoubleVector.fromArray(DOUBLES, ledger.terms, lane);
    var squaredTerms = DoubleVector.fromArray(DOUBLES, ledger.squaredTerms, lane);
    var treated = DoubleVector.fromArray(DOUBLES, ledger.treated, lane);
    var control = DoubleVector.fromArray(DOUBLES, ledger.control, lane);
    var cost = DoubleVector.fromArray(DOUBLES, ledger.cost, lane);
    var gain = DoubleVector.fromArray(DOUBLES, ledger.gain, lane);
    var violations = DoubleVector.fromArray(DOUBLES, ledger.violations, lane);
    for (int i = from, at = lane; i < to; i++, at += seeds.length) {
      var y1 = DoubleVector.broadcast(DOUBLES, chunk.units.y1[i]);
      var y0 = DoubleVector.broadcast(DOUBLES, chunk.units.y0[i]);
      var signed = DoubleVector.fromArray(DOUBLES, history, at);
      // A unit is never treated at p = 0.
      var isTreated = zero.lt(signed);
      var p = signed.abs();
      var minusQ = p.sub(1.0);
      var term1 = y1.div(p);
      var term0 = y0.div(minusQ);
      var cost1 = term1.mul(y1);
      var cost0 = term0.mul(y0);
      var term = term0.blend(term1, isTreated);
      terms = terms.add(term);
      squaredTerms = term.fma(term, squaredTerms);
      treated = treated.add(zero.blend(cost1, isTreated));
      control = control.add(cost0.blend(zero, isTreated));
      cost = cost.add(cost1.sub(cost0));
      gain = p.fma(y1.sub(y0), gain);
      violations = violations.add(zero.blend(1.0, p.mul(minusQ).eq(zero)));
    }
    terms.intoArray(ledger.terms, lane);
    squaredTerms.intoArray(ledger.squaredTerms, lane);
    treated.intoArray(ledger.treated, lane);
    control.intoArray(ledger.control, lane);
    cost.intoArray(ledger.cost, lane);
    gain.intoArray(ledger.gain, lane);
    violations.intoArray(ledger.violations, lane);
  }
}
