package org.clipogd.internal.kernel;

import org.clipogd.internal.design.GradientRule;
import org.clipogd.internal.math.Streams;

/**
 * The scalar kernel of the plain gradient designs, and the twin of the vector one, operation for
 * operation.
 *
 * <p>Clipping keeps p inside (0, 1), so one division can serve the step and every sum. The arm is
 * chosen with bit masks, because no processor can predict a coin flip.
 */
final class ScalarGradientTile extends ColumnTile {

  ScalarGradientTile(GradientRule rule, Lanes lanes) {
    super(rule, lanes, 1);
  }

  @Override
  protected void play(Chunk chunk, int from, int to) {
    for (int i = from; i < to; i++) {
      playRound(chunk, i);
    }
  }

  private void playRound(Chunk chunk, int i) {
    double[] proposals = columns[GradientRule.PROPOSAL];
    long offset = chunk.round(i) * Streams.GAMMA;
    double y1 = chunk.units.y1[i];
    double y0 = chunk.units.y0[i];
    double lower = chunk.lower[i];
    double upper = chunk.upper[i];
    double step = chunk.step[i];
    double slope = chunk.costSlope[i];
    double intercept = chunk.costIntercept[i];
    double effect = chunk.effect[i];
    for (int lane = 0; lane < seeds.length; lane++) {
      double proposal = proposals[lane];
      double p = proposal < lower ? lower : proposal > upper ? upper : proposal;
      double u = Streams.uniform(Streams.mix(seeds[lane] + offset));
      long treated = Double.doubleToRawLongBits(u - p) >> 63;
      double inverse = 1 / (p * (p - 1));
      double other = p - keep(1, treated);
      double y = keep(y1, treated) + keep(y0, ~treated);
      double scaled = y * other;
      double term = scaled * inverse;
      double square = term * term;
      double moment = scaled * y;
      proposals[lane] = Math.fma(square, other * step * inverse, p);
      ledger.terms[lane] += term;
      ledger.squaredTerms[lane] += square;
      ledger.treated[lane] = Math.fma(keep(moment, treated), inverse, ledger.treated[lane]);
      ledger.control[lane] = Math.fma(keep(moment, ~treated), inverse, ledger.control[lane]);
      ledger.cost[lane] = Math.fma(Math.fma(p, slope, intercept), inverse, ledger.cost[lane]);
      ledger.gain[lane] = Math.fma(p, effect, ledger.gain[lane]);
    }
  }

  /** {@code value} where the mask is all ones, and 0 where it is all zeros. */
  private static double keep(double value, long mask) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & mask);
  }
}
