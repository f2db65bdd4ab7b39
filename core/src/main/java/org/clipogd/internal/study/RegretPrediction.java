package org.clipogd.internal.study;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.clipogd.internal.design.GradientSteps;
import org.clipogd.internal.population.PopulationMoments;

/**
 * The large-T constant of Clip-OGD on a stationary population: E[R]/√T tends to K = step·M/4 +
 * I/step. It is a diffusion approximation, not a theorem.
 *
 * @param noise M, from the iterate's jitter around p*; NaN where there is no prediction
 * @param journey I, from its way there from ½
 */
record RegretPrediction(PopulationMoments moments, double noise, double journey) {
  private static final int SIMPSON_STEPS = 1024;
  private static final int TRIED_STEPS = 16;
  private static final int FOLLOWED_ROUNDS = 10_000;

  /** K ignores the clipping, so it is withheld where that costs more than this share of it. */
  private static final double TOLERATED_CLIPPING = 0.1;

  /** The clipping's cost is summed in blocks, each this many times shorter than all before it. */
  private static final int BLOCK_RATIO = 200;

  private static final double TRAPPING_OVERSHOOT = 10;

  static RegretPrediction of(PopulationMoments moments, boolean applies) {
    if (!applies || moments.hasZeroArm()) {
      return new RegretPrediction(moments, Double.NaN, Double.NaN);
    }
    double best = moments.neymanProbability();
    double noise =
        fourth(moments.fourth1(), moments.square1()) / StrictMath.pow(best, 5)
            + fourth(moments.fourth0(), moments.square0()) / StrictMath.pow(1 - best, 5);
    return new RegretPrediction(moments, noise, journey(moments));
  }

  /** Residuals have no fourth moments on record, and are taken to be normal. */
  private static double fourth(double known, double square) {
    return Double.isNaN(known) ? 3 * square * square : known;
  }

  private static double journey(PopulationMoments moments) {
    double width = PopulationMoments.difference(moments.neymanProbability(), 0.5) / SIMPSON_STEPS;
    double sum = 0;
    for (int i = 0; i <= SIMPSON_STEPS; i++) {
      double p = 0.5 + i * width;
      double treated = moments.s1() * (1 - p);
      double control = moments.s0() * p;
      int weight = i == 0 || i == SIMPSON_STEPS ? 1 : 2 + 2 * (i % 2);
      sum += weight * p * (1 - p) * (treated - control) / (treated + control);
    }
    return sum * width / 3;
  }

  /** The step at which K is least, or NaN. */
  double suggestedStep() {
    double step = Math.sqrt(4 * journey / noise);
    return step > 0 && Double.isFinite(step) ? step : Double.NaN;
  }

  /**
   * The c for which steps of c/t have the least regret on a quadratic cost, within a factor of 2;
   * or NaN.
   */
  double suggestedShrinkingStep() {
    double sum = moments.s1() + moments.s0();
    double curvature = 2 * sum * sum * sum * sum / (moments.s1() * moments.s0());
    return journey > 0
        ? IntStream.range(0, TRIED_STEPS)
            .mapToObj(halvings -> Math.scalb(1 / curvature, -halvings))
            .min(Comparator.comparingDouble(step -> squaredDistances(step, curvature)))
            .orElseThrow()
        : Double.NaN;
  }

  /** Σ_t E(P_t − p*)²: each step shrinks that distance, and adds the gradient's noise. */
  private double squaredDistances(double step, double curvature) {
    double square = (moments.neymanProbability() - 0.5) * (moments.neymanProbability() - 0.5);
    double total = 0;
    for (long t = 2; t <= Math.min(moments.rounds(), FOLLOWED_ROUNDS); t++) {
      double eta = step / (double) t;
      square = (1 - eta * curvature) * (1 - eta * curvature) * square + eta * eta * noise;
      total += square;
    }
    return total;
  }

  /**
   * How many times over a step from either edge of the last clip would cross the whole interval.
   * Far above 1, a run that touches the clip never leaves it.
   */
  double overshoot(GradientSteps descent) {
    double delta = descent.delta(moments.rounds());
    double eta = descent.step() / Math.sqrt((double) moments.rounds());
    return eta * Math.min(moments.square1(), moments.square0()) / (delta * delta * delta);
  }

  /** Whether Clip-OGD's probability can be trapped, bouncing from one edge to the other. */
  boolean canBeTrapped(GradientSteps descent) {
    return descent.knowsHorizon() && overshoot(descent) > TRAPPING_OVERSHOOT;
  }

  /** K·√T, or NaN. */
  double regret(GradientSteps descent) {
    double constant = descent.step() * noise / 4 + journey / descent.step();
    double regret = constant * Math.sqrt((double) moments.rounds());
    return Double.isFinite(regret)
            && !canBeTrapped(descent)
            && clippingCost(descent) <= TOLERATED_CLIPPING * regret
        ? regret
        : Double.NaN;
  }

  /** Σ_t F(clip(p*, δ_t)) − F(p*), by the midpoint of blocks in which δ_t hardly moves. */
  private double clippingCost(GradientSteps descent) {
    double best = moments.neymanProbability();
    double total = 0;
    long t = 1;
    while (t <= moments.rounds() && clipped(best, descent.delta(t)) != best) {
      long block = Math.min(1 + t / BLOCK_RATIO, moments.rounds() - t + 1);
      total += (double) block * (cost(clipped(best, descent.delta(t + block / 2))) - cost(best));
      t += block;
    }
    return total;
  }

  private static double clipped(double p, double delta) {
    return Math.max(delta, Math.min(p, 1 - delta));
  }

  private double cost(double p) {
    return moments.square1() / p + moments.square0() / (1 - p);
  }
}
