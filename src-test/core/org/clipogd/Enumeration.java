package org.clipogd;

import static org.clipogd.Examples.Y0;
import static org.clipogd.Examples.Y1;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.internal.design.Coin;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Rule;

/**
 * Exact expectations over all 1,024 assignment paths of the tiny population. Only the probabilities
 * come from the product; every measure is written out again from its formula.
 */
final class Enumeration {
  static final int T = Y1.length;
  static final double ATE = mean(t -> Y1[t] - Y0[t]);

  private static final double S1 = Math.sqrt(mean(t -> Y1[t] * Y1[t]));
  private static final double S0 = Math.sqrt(mean(t -> Y0[t] * Y0[t]));
  private static final double Z_975 = 1.959963984540054;

  private final Map<Measure, Double> expected = new EnumMap<>(Measure.class);

  Enumeration(String design) {
    this(Recipe.of(design));
  }

  Enumeration(Recipe recipe) {
    String design = recipe.text();
    Rule rule = recipe.family().rule(T, S1 / (S1 + S0));
    boolean fixed = design.startsWith("bernoulli") || design.equals("neyman");
    for (int path = 0; path < 1 << T; path++) {
      Coin coin = rule.start(0);
      double[] p = new double[T];
      boolean[] z = new boolean[T];
      double chance = 1;
      for (int t = 0; t < T && chance > 0; t++) {
        p[t] = coin.probability(t + 1);
        z[t] = (path >> t & 1) == 1;
        chance *= z[t] ? coin.chance(p[t]) : 1 - coin.chance(p[t]);
        coin.observe(t + 1, z[t], z[t] ? Y1[t] : Y0[t]);
      }
      if (chance > 0) {
        add(chance, p, z, fixed);
      }
    }
    double bias = get(Measure.BIAS);
    expected.put(
        Measure.EMPIRICAL_NORMALIZED_VARIANCE, T * (get(Measure.MEAN_SQUARED_ERROR) - bias * bias));
  }

  double get(Measure measure) {
    return expected.get(measure);
  }

  private void add(double chance, double[] p, boolean[] z, boolean fixed) {
    BiConsumer<Measure, Double> add =
        (measure, value) -> expected.merge(measure, chance * value, Double::sum);
    IntToDoubleFunction term = t -> z[t] ? Y1[t] / p[t] : -Y0[t] / (1 - p[t]);
    double estimate = mean(term);
    double cost = mean(t -> Y1[t] * Y1[t] / p[t] + Y0[t] * Y0[t] / (1 - p[t]));
    double variance = cost - mean(t -> Math.pow(Y1[t] - Y0[t], 2));
    double neyman = 2 * S1 * S0 + 2 * mean(t -> Y1[t] * Y0[t]);
    double a1 = mean(t -> z[t] ? Y1[t] * Y1[t] / p[t] : 0);
    double a0 = mean(t -> z[t] ? 0 : Y0[t] * Y0[t] / (1 - p[t]));
    double bound =
        fixed
            ? a1 * (1 / p[0] - 1) + a0 * (1 / (1 - p[0]) - 1) + 2 * Math.sqrt(a1 * a0)
            : 4 * Math.sqrt(a1 * a0);
    double spread = mean(t -> Math.pow(term.applyAsDouble(t) - estimate, 2)) * T / (T - 1);
    double best = Math.max(mean(t -> Y1[t]), mean(t -> Y0[t]));
    add.accept(Measure.MEAN_ESTIMATE, estimate);
    add.accept(Measure.BIAS, estimate - ATE);
    add.accept(Measure.MEAN_SQUARED_ERROR, Math.pow(estimate - ATE, 2));
    add.accept(Measure.NORMALIZED_VARIANCE, variance);
    add.accept(Measure.NEYMAN_REGRET, T * (cost - Math.pow(S1 + S0, 2)));
    add.accept(Measure.NEYMAN_RATIO, (variance - neyman) / neyman);
    add.accept(Measure.OUTCOME_REGRET, T * (best - mean(t -> p[t] * Y1[t] + (1 - p[t]) * Y0[t])));
    add.accept(Measure.NORMALIZED_VARIANCE_BOUND, bound);
    Map.of(
            "CHEBYSHEV",
            Math.sqrt(bound / T / 0.05),
            "NORMAL",
            Z_975 * Math.sqrt(bound / T),
            "ROBUST",
            Z_975 * Math.sqrt(spread / T))
        .forEach(
            (kind, half) -> {
              add.accept(Measure.valueOf(kind + "_WIDTH"), 2 * half);
              add.accept(
                  Measure.valueOf(kind + "_COVERAGE"),
                  Math.abs(estimate - ATE) <= half ? 1.0 : 0.0);
              add.accept(Measure.valueOf(kind + "_POWER"), Math.abs(estimate) > half ? 1.0 : 0.0);
            });
  }

  private static double mean(IntToDoubleFunction value) {
    return IntStream.range(0, T).mapToDouble(value).sum() / T;
  }
}
