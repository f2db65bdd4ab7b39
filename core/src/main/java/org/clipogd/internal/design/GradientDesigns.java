package org.clipogd.internal.design;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.Parameter;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Features;

/** The entries of the designs that follow a gradient. */
final class GradientDesigns {
  /** Keeps a step times a gradient finite for any outcome within the limit. */
  private static final double LARGEST_STEP = 1e110;

  private static final Domain STEP =
      Domain.of("step", step -> step > 0 && step <= LARGEST_STEP, "above 0 and at most 1e110");

  private static final String CLIP_OGD = "clip-ogd";
  private static final String STRONGLY_CONVEX = "clip-ogd-sc";

  /**
   * Summing the gradients first rounds otherwise than stepping along each, so it has its own file.
   */
  private static final String BATCHED = "-batched";

  private GradientDesigns() {}

  /** Whether a formula has the very steps of one of these, as a copy from --show has. */
  static boolean includes(Formula formula) {
    return formula.parameters().stream().anyMatch(parameter -> parameter.name().equals("step"))
        && Stream.of(CLIP_OGD, CLIP_OGD + BATCHED, STRONGLY_CONVEX, STRONGLY_CONVEX + BATCHED)
            .anyMatch(file -> formula.hasStepsOf(Formulas.builtIn(file)));
  }

  /** The steps of such a formula, from the values of its parameters. */
  static GradientSteps descent(Map<String, Double> values, UpdateTiming timing) {
    return new GradientSteps(
        Objects.requireNonNull(values.get("step")),
        values.getOrDefault("alpha", Double.NaN),
        timing.isPlain());
  }

  static Entry<RuleFactory> clipOgd() {
    return new Entry<>(
        CLIP_OGD,
        "Clipped online gradient descent on the variance. It needs the horizon T.",
        Designs.PAPER,
        UpdateTiming.after(
            new Parameter(
                "step", "1", "the step size is step/sqrt(T); 'theory' derives it from alpha"),
            new Parameter("alpha", "sqrt(5 ln T)", "the clip is t^(-1/alpha)/2"),
            new Parameter(
                "lower", "none", "known lower bound on the moments; with upper, sets step"),
            new Parameter("upper", "none", "known upper bound on the moments")),
        given -> {
          Optional<Double> alpha =
              given.has("alpha") ? Optional.of(given.positive("alpha")) : Optional.empty();
          LongFunction<Double> step = step(given);
          return factory(CLIP_OGD, given, rounds -> settings(step.apply(rounds), alpha, rounds));
        });
  }

  static Entry<RuleFactory> stronglyConvex() {
    return new Entry<>(
        STRONGLY_CONVEX,
        "Clip-OGD with shrinking steps, for logarithmic regret. It needs no horizon.",
        Designs.NOAROV,
        () -> UpdateTiming.after(Formulas.parameters(STRONGLY_CONVEX, STEP)),
        given -> {
          Map<String, Double> settings = Map.of("step", STEP.read(given));
          return factory(STRONGLY_CONVEX, given, rounds -> settings);
        });
  }

  static Entry<RuleFactory> mgate() {
    return new Entry<>(
        "mgate",
        "Mixes an expert for each group and one for everyone, so that every group's regret is"
            + " small.",
        Designs.NOAROV,
        List.of(new Parameter("step", "2", "an expert's step size at its nth unit is step/n")),
        given -> new MgateFactory(STEP.read(given)));
  }

  private record MgateFactory(double step) implements RuleFactory {
    @Override
    public Rule rule(long rounds, double neymanProbability) {
      RuleTraits traits =
          RuleTraits.INTERIOR.with(Double.NaN, new GradientSteps(step, Double.NaN, true));
      return new GraphRule("mgate", new Mgate(), List.of(step), 0, traits);
    }

    @Override
    public List<Message> warnings(Features features) {
      return Text.warningIf(
              features.groups().isEmpty(),
              "no_groups",
              "the population has no groups, so its one expert plays much as clip-ogd-sc does. Name"
                  + " some with {group}.")
          .stream()
          .toList();
    }
  }

  private static RuleFactory factory(
      String name, Arguments given, LongFunction<Map<String, Double>> settings) {
    UpdateTiming timing = UpdateTiming.of(given);
    Formula formula = Formulas.builtIn(timing.isPlain() ? name : name + BATCHED);
    return new FormulaRuleFactory(name, formula, timing, RuleTraits.INTERIOR, settings);
  }

  private static LongFunction<Double> step(Arguments given) {
    if (given.has("lower") || given.has("upper")) {
      double step = stepForBounds(given);
      return rounds -> step;
    }
    if (given.text("step").equals("theory")) {
      if (!given.has("alpha")) {
        throw Reason.MISSING_OPTION.refusal(
            "clip-ogd: step=theory needs an alpha of 2 or more. Add alpha=...");
      }
      double alpha = given.real("alpha", a -> a >= 2 && a <= 500, "from 2 to 500 for step=theory");
      // η = √(e^α / T^(1 + 5/α)), times √T.
      return rounds -> StrictMath.exp(alpha / 2) * StrictMath.pow((double) rounds, -2.5 / alpha);
    }
    double step = STEP.read(given);
    return rounds -> step;
  }

  private static double stepForBounds(Arguments given) {
    if (!given.has("lower") || !given.has("upper") || given.has("step")) {
      throw Reason.INVALID_VALUE.refusal(
          "clip-ogd: lower and upper set the step together. Give both, and no step.");
    }
    double lower = given.positive("lower");
    double upper = given.real("upper", bound -> bound >= lower, "at least lower");
    double step = StrictMath.exp((1 + upper / lower) / 4) / (2 * Math.sqrt(2) * upper * upper);
    if (!(step > 0 && step <= LARGEST_STEP)) {
      throw Reason.INVALID_VALUE.refusal(
          "clip-ogd: these bounds give a step of %s. Give tighter bounds, or set step itself.",
          step);
    }
    return step;
  }

  private static Map<String, Double> settings(double step, Optional<Double> typed, long rounds) {
    if (typed.isEmpty()) {
      return Map.of("step", step);
    }
    double alpha = typed.get();
    if (1 - new GradientSteps(step, alpha, true).delta(rounds) == 1) {
      throw Reason.INVALID_VALUE.refusal(
          "clip-ogd: with alpha=%s the clip vanishes within %,d rounds, so a probability could"
              + " reach 1. Use an alpha of 1 or more.",
          Numbers.rounded(alpha, 6), rounds);
    }
    return Map.of("step", step, "alpha", alpha);
  }
}
