package org.clipogd.internal.design;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.input.Parameter;

/** The parameters of {@code clip-ogd} and {@code clip-ogd-sc}. */
final class GradientDesigns {
  /** Keeps a step times a gradient finite for any outcome within the limit. */
  private static final double LARGEST_STEP = 1e110;

  private static final Parameter BATCH =
      new Parameter("batch", "1", "rounds between changes of the probability");
  private static final Parameter DELAY =
      new Parameter("delay", "0", "rounds that pass before an outcome can be used");

  private GradientDesigns() {}

  static Entry<Family> clipOgd() {
    return new Entry<>(
        "clip-ogd",
        "Clipped online gradient descent on the variance. It needs the horizon T.",
        Designs.PAPER,
        List.of(
            new Parameter(
                "step", "1", "the step size is step/sqrt(T); 'theory' derives it from alpha"),
            new Parameter("alpha", "sqrt(5 ln T)", "the clip is t^(-1/alpha)/2"),
            new Parameter(
                "lower", "none", "known lower bound on the moments; with upper, sets step"),
            new Parameter("upper", "none", "known upper bound on the moments"),
            BATCH,
            DELAY),
        given -> {
          LongFunction<Double> alpha = alpha(given);
          LongFunction<Double> step = step(given);
          Function<Schedule, Rule> updates = updates(given);
          return (rounds, best) ->
              updates.apply(knownHorizon(step.apply(rounds), alpha.apply(rounds), rounds));
        });
  }

  static Entry<Family> stronglyConvex() {
    return new Entry<>(
        "clip-ogd-sc",
        "Clip-OGD with shrinking steps, for logarithmic regret. It needs no horizon.",
        "Noarov, Fogliato, Bertran, Roth (2025), arXiv 2502.17427",
        List.of(new Parameter("step", "2", "the step size in round t is step/t"), BATCH, DELAY),
        given -> {
          Rule rule = updates(given).apply(new Schedule.Anytime(typedStep(given)));
          return (rounds, best) -> rule;
        });
  }

  private static Function<Schedule, Rule> updates(Arguments given) {
    long batch = given.whole("batch", 1, Limits.ROUNDS);
    int delay = (int) given.whole("delay", 0, Limits.DELAY);
    return batch == 1 && delay == 0
        ? GradientRule::new
        : schedule -> new BatchedRule(schedule, batch, delay);
  }

  private static LongFunction<Double> alpha(Arguments given) {
    if (!given.has("alpha")) {
      return rounds -> Math.sqrt(5 * StrictMath.log((double) rounds));
    }
    double alpha = given.positive("alpha");
    return rounds -> alpha;
  }

  private static LongFunction<Double> step(Arguments given) {
    if (given.has("lower") || given.has("upper")) {
      double step = stepForBounds(given);
      return rounds -> step;
    }
    if (given.text("step").equals("theory")) {
      if (!given.has("alpha")) {
        throw BadInput.of("clip-ogd: step=theory needs an alpha of 2 or more. Add alpha=...");
      }
      double alpha = given.real("alpha", a -> a >= 2 && a <= 500, "from 2 to 500 for step=theory");
      // η = √(e^α / T^(1 + 5/α)), times √T.
      return rounds -> StrictMath.exp(alpha / 2) * StrictMath.pow((double) rounds, -2.5 / alpha);
    }
    double step = typedStep(given);
    return rounds -> step;
  }

  private static double typedStep(Arguments given) {
    return given.real("step", s -> s > 0 && s <= LARGEST_STEP, "above 0 and at most 1e110");
  }

  private static double stepForBounds(Arguments given) {
    if (!given.has("lower") || !given.has("upper") || given.has("step")) {
      throw BadInput.of("clip-ogd: lower and upper set the step together. Give both, and no step.");
    }
    double lower = given.positive("lower");
    double upper = given.real("upper", bound -> bound >= lower, "at least lower");
    double step = StrictMath.exp((1 + upper / lower) / 4) / (2 * Math.sqrt(2) * upper * upper);
    if (!(step > 0 && step <= LARGEST_STEP)) {
      throw BadInput.of(
          "clip-ogd: these bounds give a step of %s. Give tighter bounds, or set step itself.",
          step);
    }
    return step;
  }

  private static Schedule knownHorizon(double step, double alpha, long rounds) {
    Schedule schedule = new Schedule.KnownHorizon(step, step / Math.sqrt((double) rounds), alpha);
    if (1 - schedule.delta(rounds) == 1) {
      throw BadInput.of(
          "clip-ogd: with alpha=%s the clip vanishes within %,d rounds, so a probability could"
              + " reach 1. Use an alpha of 1 or more.",
          Numbers.rounded(alpha, 6), rounds);
    }
    return schedule;
  }
}
