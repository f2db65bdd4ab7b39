package org.clipogd.internal.kernel;

import java.util.Arrays;
import org.clipogd.internal.math.CompensatedSums;

/**
 * The sums of a tile, a lane for each replication. Kernels add plainly to the open arrays, and at
 * fixed round numbers those are folded into compensated totals. Not thread-safe.
 */
public final class Ledger {
  private static final int SUMS = 7;
  private static final int SAVED_SUM = CompensatedSums.WIDTH;

  /** How many doubles {@link #save} writes. */
  static final int SAVED = SUMS * SAVED_SUM;

  /** Σ τ̂_t. */
  public final double[] terms;

  /** Σ τ̂_t². */
  public final double[] squaredTerms;

  /** Σ Y·τ̂_t over the treated rounds. */
  public final double[] treated;

  /** Σ Y·τ̂_t over the control rounds, which is negative. */
  public final double[] control;

  /** Σ f_t(P_t). */
  public final double[] cost;

  /** Σ P_t·τ_t. */
  public final double[] gain;

  /** The rounds in which P_t was 0 or 1. */
  public final double[] violations;

  private final double[][] open;
  private final CompensatedSums[] folded = new CompensatedSums[SUMS];

  Ledger(int lanes) {
    open = new double[SUMS][lanes];
    Arrays.setAll(folded, sum -> new CompensatedSums(lanes));
    terms = open[0];
    squaredTerms = open[1];
    treated = open[2];
    control = open[3];
    cost = open[4];
    gain = open[5];
    violations = open[6];
  }

  /** Enters one round. Dividing by each arm's own probability survives p = 0 and p = 1. */
  void add(int lane, double p, boolean isTreated, double y1, double y0) {
    double term1 = y1 / p;
    double term0 = y0 / (p - 1);
    double cost1 = term1 * y1;
    double cost0 = term0 * y0;
    double term = isTreated ? term1 : term0;
    terms[lane] += term;
    squaredTerms[lane] = Math.fma(term, term, squaredTerms[lane]);
    treated[lane] += isTreated ? cost1 : 0;
    control[lane] += isTreated ? 0 : cost0;
    cost[lane] += cost1 - cost0;
    gain[lane] = Math.fma(p, y1 - y0, gain[lane]);
    violations[lane] += p * (p - 1) == 0 ? 1 : 0;
  }

  void fold() {
    for (int sum = 0; sum < SUMS; sum++) {
      folded[sum].addEach(open[sum]);
      Arrays.fill(open[sum], 0);
    }
  }

  /** Reads a lane without folding it, so that reading a horizon leaves no trace in later ones. */
  Totals totals(int lane) {
    return new Totals(
        total(0, lane),
        total(1, lane),
        total(2, lane),
        Math.abs(total(3, lane)),
        total(4, lane),
        total(5, lane),
        total(6, lane) > 0);
  }

  private double total(int sum, int lane) {
    return folded[sum].plus(lane, open[sum][lane]);
  }

  /** Writes a lane that has just been folded. */
  void save(int lane, double[] state) {
    for (int sum = 0; sum < SUMS; sum++) {
      folded[sum].save(lane, state, sum * SAVED_SUM);
    }
  }

  void restore(int lane, double[] state) {
    for (int sum = 0; sum < SUMS; sum++) {
      folded[sum].restore(lane, state, sum * SAVED_SUM);
    }
  }
}
