package org.clipogd;

import static org.clipogd.Examples.Y0;
import static org.clipogd.Examples.Y1;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.design.RuleState;
import org.clipogd.internal.estimator.Aipw;
import org.clipogd.internal.estimator.EstimatorStatement;
import org.clipogd.internal.estimator.HorvitzThompson;
import org.clipogd.internal.estimator.Ridge;

/**
 * Exact expectations over all 1,024 assignment paths of the tiny population. Only the probabilities
 * come from the product; every measure is written out again from its formula.
 */
final class Enumeration {
  static final int T = Y1.length;
  static final double ATE = mean(t -> Y1[t] - Y0[t]);

  private static final double Z_975 = 1.959963984540054;

  private final Map<Measure, Double> expected = new EnumMap<>(Measure.class);
  private final EstimatorStatement estimator;
  private final boolean isRatio;
  private final boolean predicts;
  private final boolean fixed;

  /** Whether the units have {@link Examples#X}. Otherwise x is the intercept alone. */
  private final boolean hasCovariate;

  /** T·V_N. */
  private final double neyman;

  Enumeration(String design) {
    this(DesignSpec.of(design));
  }

  Enumeration(DesignSpec spec) {
    estimator = spec.estimator().statement();
    isRatio = spec.estimator().name().equals("hajek");
    predicts = !(estimator instanceof HorvitzThompson);
    fixed = spec.text().startsWith("bernoulli") || spec.text().equals("neyman");
    hasCovariate = !spec.features().covariates().isEmpty();
    IntToDoubleFunction e1 = t -> Y1[t] - bestPrediction(Y1, t);
    IntToDoubleFunction e0 = t -> Y0[t] - bestPrediction(Y0, t);
    double s1 = Math.sqrt(mean(t -> Math.pow(e1.applyAsDouble(t), 2)));
    double s0 = Math.sqrt(mean(t -> Math.pow(e0.applyAsDouble(t), 2)));
    neyman = 2 * s1 * s0 + 2 * mean(t -> e1.applyAsDouble(t) * e0.applyAsDouble(t));

    forEachPath(spec, s1 / (s1 + s0), (chance, p, z) -> new History(chance, p, z).add());
    double bias = get(Measure.BIAS);
    expected.put(
        Measure.EMPIRICAL_NORMALIZED_VARIANCE, T * (get(Measure.MEAN_SQUARED_ERROR) - bias * bias));
  }

  /** Takes one path of the assignments. */
  interface Path {
    void take(double chance, double[] p, boolean[] z);
  }

  /** Hands over each path that can happen. */
  static void forEachPath(DesignSpec spec, double neymanProbability, Path taker) {
    Rule rule = spec.rule(T, neymanProbability);
    for (int path = 0; path < 1 << T; path++) {
      RuleState state = rule.start(0);
      double[] p = new double[T];
      boolean[] z = new boolean[T];
      double chance = 1;
      for (int t = 0; t < T && chance > 0; t++) {
        double[] unit = {
          spec.features().covariates().isEmpty() ? Examples.G[t] ? 1 : 0 : Examples.X[t]
        };
        p[t] = state.probability(t + 1, Arrays.copyOf(unit, spec.features().size()));
        z[t] = (path >> t & 1) == 1;
        chance *= z[t] ? state.chance(p[t]) : 1 - state.chance(p[t]);
        state.observe(t + 1, z[t], z[t] ? Y1[t] : Y0[t]);
      }
      if (chance > 0) {
        taker.take(chance, p, z);
      }
    }
  }

  private double x(int t) {
    return hasCovariate ? Examples.X[t] : 0;
  }

  private double bestPrediction(double[] y, int round) {
    double centre = mean(this::x);
    double slope =
        hasCovariate
            ? mean(t -> (x(t) - centre) * y[t]) / mean(t -> Math.pow(x(t) - centre, 2))
            : 0;
    return predicts ? mean(t -> y[t]) + slope * (x(round) - centre) : 0;
  }

  double get(Measure measure) {
    return expected.get(measure);
  }

  private static double mean(IntToDoubleFunction value) {
    return IntStream.range(0, T).mapToDouble(value).sum() / T;
  }

  /** One path. */
  private final class History {
    private final double chance;
    private final double[] p;
    private final boolean[] z;

    History(double chance, double[] p, boolean[] z) {
      this.chance = chance;
      this.p = p;
      this.z = z;
    }

    /** 1/P_t(arm) if that arm was played, and else 0. */
    private double weight(int t, boolean arm) {
      return z[t] != arm ? 0 : 1 / (arm ? p[t] : 1 - p[t]);
    }

    /** By Cramer's rule. */
    private double ridge(int round, boolean arm) {
      double penalty =
          Math.sqrt(T)
              * IntStream.rangeClosed(0, round)
                  .mapToDouble(t -> 1 + x(t) * x(t))
                  .max()
                  .orElseThrow();
      ToDoubleFunction<IntToDoubleFunction> sum =
          term -> IntStream.range(0, round).mapToDouble(term).sum();
      double a = round + penalty;
      double b = sum.applyAsDouble(t -> x(t));
      double c = sum.applyAsDouble(t -> x(t) * x(t)) + penalty;
      double u = sum.applyAsDouble(t -> weight(t, arm) * (arm ? Y1 : Y0)[t]);
      double v = sum.applyAsDouble(t -> weight(t, arm) * (arm ? Y1 : Y0)[t] * x(t));
      return (c * u - b * v + x(round) * (a * v - b * u)) / (a * c - b * b);
    }

    private double prediction(int round, boolean arm) {
      if (estimator instanceof Ridge) {
        return ridge(round, arm);
      }
      if (!predicts || round == 0) {
        return estimator instanceof Aipw aipw ? aipw.start() : 0;
      }
      double total = mean(t -> t < round ? weight(t, arm) : 0);
      return total == 0
          ? prediction(round, !arm)
          : mean(t -> t < round ? weight(t, arm) * (arm ? Y1 : Y0)[t] : 0) / total;
    }

    private double error(int t, boolean arm) {
      return (arm ? Y1 : Y0)[t] - prediction(isRatio ? T : t, arm);
    }

    private double spread(boolean arm) {
      double total = isRatio ? mean(t -> weight(t, arm)) : 1;
      return total == 0 ? 0 : mean(t -> weight(t, arm) * Math.pow(error(t, arm), 2)) / total;
    }

    private double welch(boolean arm) {
      long n = IntStream.range(0, T).filter(t -> z[t] == arm).count();
      return n < 2
          ? 0
          : n
              / (n - 1.0)
              * mean(t -> Math.pow(weight(t, arm) * error(t, arm), 2))
              / Math.pow(mean(t -> weight(t, arm)), 2)
              / T;
    }

    private double term(int t) {
      return prediction(t, true)
          - prediction(t, false)
          + weight(t, true) * error(t, true)
          - weight(t, false) * error(t, false);
    }

    private void add(Measure measure, double value) {
      expected.merge(measure, chance * value, Double::sum);
    }

    void add() {

      double estimate = isRatio ? prediction(T, true) - prediction(T, false) : mean(this::term);
      double variance =
          mean(
              t ->
                  Math.pow(error(t, true) * (1 - p[t]) + error(t, false) * p[t], 2)
                      / (p[t] * (1 - p[t])));
      double a1 = spread(true);
      double a0 = spread(false);
      double bound =
          fixed
              ? a1 * (1 / p[0] - 1) + a0 * (1 / (1 - p[0]) - 1) + 2 * Math.sqrt(a1 * a0)
              : 4 * Math.sqrt(a1 * a0);
      double robust =
          isRatio
              ? welch(true) + welch(false)
              : mean(t -> Math.pow(term(t) - estimate, 2)) / (T - 1);
      double best = Math.max(mean(t -> Y1[t]), mean(t -> Y0[t]));

      add(Measure.MEAN_ESTIMATE, estimate);
      add(Measure.BIAS, estimate - ATE);
      add(Measure.MEAN_SQUARED_ERROR, Math.pow(estimate - ATE, 2));
      add(Measure.NORMALIZED_VARIANCE, variance);
      add(Measure.NEYMAN_REGRET, T * (variance - neyman));
      add(Measure.NEYMAN_RATIO, (variance - neyman) / neyman);
      add(Measure.OUTCOME_REGRET, T * (best - mean(t -> p[t] * Y1[t] + (1 - p[t]) * Y0[t])));
      add(Measure.NORMALIZED_VARIANCE_BOUND, bound);
      Map.of(
              "CHEBYSHEV",
              Math.sqrt(bound / T / 0.05),
              "NORMAL",
              Z_975 * Math.sqrt(bound / T),
              "ROBUST",
              Z_975 * Math.sqrt(robust))
          .forEach(
              (kind, half) -> {
                add(Measure.valueOf(kind + "_WIDTH"), 2 * half);
                add(
                    Measure.valueOf(kind + "_COVERAGE"),
                    Math.abs(estimate - ATE) <= half ? 1.0 : 0.0);
                add(Measure.valueOf(kind + "_POWER"), Math.abs(estimate) > half ? 1.0 : 0.0);
              });
    }
  }
}
