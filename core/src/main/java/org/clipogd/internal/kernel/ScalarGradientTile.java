package org.clipogd.internal.kernel;

import org.clipogd.internal.design.GradientRule;
import org.clipogd.internal.math.Streams;

/**
 * The scalar kernel of the plain gradient designs, and the twin of the vector ones.
 *
 * <p>Clipping keeps p inside (0, 1), so one division can serve the step and every sum. Arms are
 * chosen by arithmetic on Z, because no processor can predict a coin flip. A round is several short
 * loops, not one long one, so that the processor overlaps many lanes.
 */
final class ScalarGradientTile extends ColumnTile {
  private final double[] proposals = columns[GradientRule.PROPOSAL];
  private final double[] arms = new double[seeds.length];
  private final double[] inverses = new double[seeds.length];

  ScalarGradientTile(GradientRule rule, Lanes lanes) {
    super(rule, lanes, 1);
  }

  @Override
  protected void play(Chunk chunk, int from, int to) {
    for (int i = from; i < to; i++) {
      flip(chunk.round(i) * Streams.GAMMA, chunk.lower[i], chunk.upper[i]);
      enterCost(chunk.costSlope[i], chunk.costIntercept[i], chunk.effect[i]);
      enterMoments(chunk.units.y1[i], chunk.units.y0[i]);
      step(chunk.units.y1[i], chunk.units.y0[i], chunk.step[i]);
    }
  }

  /** Clips each proposal in place, which makes it P_t, and draws Z_t. */
  private void flip(long offset, double lower, double upper) {
    for (int lane = 0; lane < seeds.length; lane++) {
      double proposal = proposals[lane];
      double p = proposal < lower ? lower : proposal > upper ? upper : proposal;
      double u = Streams.uniform(Streams.mix(seeds[lane] + offset));
      long treated = Double.doubleToRawLongBits(u - p) >> 63;
      proposals[lane] = p;
      arms[lane] = Double.longBitsToDouble(treated & Streams.ONE_BITS);
    }
  }

  private void enterCost(double slope, double intercept, double effect) {
    for (int lane = 0; lane < seeds.length; lane++) {
      double p = proposals[lane];
      double inverse = 1 / (p * (p - 1));
      inverses[lane] = inverse;
      ledger.cost[lane] = Math.fma(Math.fma(p, slope, intercept), inverse, ledger.cost[lane]);
      ledger.gain[lane] = Math.fma(p, effect, ledger.gain[lane]);
    }
  }

  private void enterMoments(double y1, double y0) {
    for (int lane = 0; lane < seeds.length; lane++) {
      double p = proposals[lane];
      double z = arms[lane];
      ledger.treated[lane] = Math.fma(y1 * (p - 1) * y1 * z, inverses[lane], ledger.treated[lane]);
      ledger.control[lane] = Math.fma(y0 * p * y0 * (1 - z), inverses[lane], ledger.control[lane]);
    }
  }

  private void step(double y1, double y0, double step) {
    for (int lane = 0; lane < seeds.length; lane++) {
      double p = proposals[lane];
      double z = arms[lane];
      double other = p - z;
      double term = Math.fma(y1, z, y0 * (1 - z)) * other * inverses[lane];
      double square = term * term;
      proposals[lane] = Math.fma(square, other * step * inverses[lane], p);
      ledger.terms[lane] += term;
      ledger.squaredTerms[lane] += square;
    }
  }
}
