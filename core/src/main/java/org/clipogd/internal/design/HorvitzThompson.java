package org.clipogd.internal.design;

import org.clipogd.internal.graph.Value;

/** The sums of the adaptive Horvitz–Thompson estimator, whose term is Y/P or −Y/(1 − P). */
final class HorvitzThompson {
  /** A chance below this leaves the other arm's at exactly 1. No clip of ours comes so close. */
  private static final double NEGLIGIBLE = 0x1p-60;

  private HorvitzThompson() {}

  /**
   * Enters a round with a division for each arm. That is right at 0 and 1 too, and where all
   * replications play one probability the divisions leave the lanes.
   */
  static void enterByArm(Flip flip, Round round) {
    Value term1 = flip.y1().over(flip.p());
    Value term0 = flip.y0().over(flip.p().minus(1));
    Value cost1 = term1.times(flip.y1());
    Value cost0 = term0.times(flip.y0());
    enterTerm(flip.treated().select(term1, term0), round);
    round.sum(Sum.TREATED).add(flip.treated().select(cost1, 0));
    round.sum(Sum.CONTROL).add(flip.treated().select(0, cost0));
    round.sum(Sum.COST).add(cost1.minus(cost0));
  }

  /**
   * Enters a round with one division: other·inverse is 1/p if treated, and else 1/(p − 1). The sums
   * have the same bits whether or not p is known to be {@code interior}.
   */
  static void enterAtOnce(Flip flip, boolean interior, Round round) {
    Value p = flip.p();
    Value inverse = p.times(p.minus(1)).inverse();
    Value square1 = flip.y1().squared();
    round
        .sum(Sum.COST)
        .addProduct(p.fma(square1.minus(flip.y0().squared()), square1.negated()), inverse);

    Value other = flip.treated().select(p.minus(1), p);
    Value term = flip.y().times(other).times(inverse);
    if (!interior) {
      Value certain = flip.treated().select(flip.y1(), flip.y0().negated());
      term = other.abs().isLess(NEGLIGIBLE).select(certain, term);
    }
    enterTerm(term, round);
    round.sum(Sum.TREATED).addProduct(term, flip.treated().select(flip.y1(), 0));
    round.sum(Sum.CONTROL).addProduct(term, flip.treated().select(0, flip.y0()));
  }

  private static void enterTerm(Value term, Round round) {
    round.sum(Sum.TERMS).add(term);
    round.sum(Sum.SQUARED_TERMS).addProduct(term, term);
  }
}
