package org.clipogd;

import java.util.HashMap;
import java.util.Map;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.design.RuleState;

/** The exact mean and mean square of each field, over every trial of four binary units. */
final class BinaryTrials {
  private static final double Z_975 = 1.959963984540054;

  static final int T = 4;
  static final double RATE1 = 0.6;
  static final double RATE0 = 0.3;

  final Map<String, Double> means = new HashMap<>();
  final Map<String, Double> squares = new HashMap<>();

  BinaryTrials(String design) {
    Rule rule = DesignSpec.of(design).draft(T);
    // Each round has three bits: its two outcomes and its arm.
    for (int trial = 0; trial < 1 << 3 * T; trial++) {
      add(rule.start(0), trial);
    }
  }

  private void add(RuleState state, int trial) {
    double chance = 1;
    double terms = 0;
    double squaredTerms = 0;
    double cost = 0;
    double gain = 0;
    double ones1 = 0;
    double ones0 = 0;
    for (int t = 0; t < T; t++) {
      int y1 = trial >> 3 * t & 1;
      int y0 = trial >> 3 * t + 1 & 1;
      boolean z = (trial >> 3 * t + 2 & 1) == 1;
      double p = state.probability(t + 1, new double[0]);
      state.observe(t + 1, z, z ? y1 : y0);
      chance *= (y1 == 1 ? RATE1 : 1 - RATE1) * (y0 == 1 ? RATE0 : 1 - RATE0) * (z ? p : 1 - p);
      double term = z ? y1 / p : -y0 / (1 - p);
      terms += term;
      squaredTerms += term * term;
      cost += y1 / p + y0 / (1 - p);
      gain += p * (y1 - y0);
      ones1 += y1;
      ones0 += y0;
    }
    double estimate = terms / T;
    double error = estimate - (RATE1 - RATE0);
    double half = Z_975 * Math.sqrt(Math.max(0, squaredTerms - terms * estimate) / (T - 1) / T);
    double roots = Math.sqrt(ones1) + Math.sqrt(ones0);
    add("MEAN_ESTIMATE", chance, estimate);
    add("BIAS", chance, error);
    add("MEAN_SQUARED_ERROR", chance, error * error);
    add("NEYMAN_REGRET", chance, cost - roots * roots);
    add("OUTCOME_REGRET", chance, Math.max(0, ones1 - ones0) - gain);
    add("ROBUST_WIDTH", chance, 2 * half);
    add("ROBUST_COVERAGE", chance, Math.abs(error) <= half ? 1 : 0);
    add("ROBUST_POWER", chance, Math.abs(estimate) > half ? 1 : 0);
    add("s1", chance, Math.sqrt(ones1 / T));
    add("neyman_probability", chance, roots == 0 ? 0.5 : Math.sqrt(ones1) / roots);
  }

  private void add(String field, double chance, double value) {
    means.merge(field, chance * value, Double::sum);
    squares.merge(field, chance * value * value, Double::sum);
  }

  double standardError(String field, int replications) {
    return Math.sqrt((squares.get(field) - Math.pow(means.get(field), 2)) / replications);
  }
}
