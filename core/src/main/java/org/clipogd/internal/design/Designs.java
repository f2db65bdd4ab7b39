package org.clipogd.internal.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Parameter;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.message.Reason;

/**
 * The registry of built-in designs. Each is stated in the file of its name among the resources, or
 * in a class; here its parameters are described and checked.
 */
public final class Designs {
  static final String PAPER = "Dai, Gradu, Harshaw (2023), arXiv 2305.17187";

  /**
   * A user's design of one of these names takes the built-in one's place, since programs may have
   * had theirs first.
   */
  private static final List<Entry<RuleFactory>> YIELDING = ClinicalDesigns.entries();

  public static final Registry<RuleFactory> CATALOG =
      new Registry<>(
          "design",
          Stream.concat(
                  Stream.of(
                      GradientDesigns.clipOgd(),
                      GradientDesigns.stronglyConvex(),
                      secondMomentTracking(),
                      deviationTracking(),
                      optimisticTracking(),
                      FeatureDesigns.sigmoidFtrl(),
                      FeatureDesigns.mgate(),
                      bernoulli(),
                      neyman(),
                      exploreThenCommit(),
                      biasedCoin(),
                      exp3()),
                  YIELDING.stream())
              .toList());

  private Designs() {}

  /** A catalog with a user's design as well. */
  public static Registry<RuleFactory> with(Registry<RuleFactory> known, Entry<RuleFactory> own) {
    return known
        .without(entry -> entry.name().equals(own.name()) && YIELDING.contains(entry))
        .with(own);
  }

  private static Entry<RuleFactory> secondMomentTracking() {
    return new Entry<>(
        "clip-smt",
        "The Neyman probability of the outcomes seen so far, clipped. It needs no step or horizon.",
        "Clipped second moment tracking, arXiv 2411.14341",
        UpdateTiming.after(),
        given -> Formulas.factory("clip-smt", RuleTraits.INTERIOR, Map.of(), given));
  }

  private static Entry<RuleFactory> deviationTracking() {
    return new Entry<>(
        "clip-sdt",
        "The Neyman probability of the arms' standard deviations so far, clipped. For aipw and"
            + " hajek.",
        "Cook, Mishler, Ramdas (2024), as run by Neopane, Ramdas, Singh (2025)",
        UpdateTiming.after(
            new Parameter(
                "warmup",
                "0",
                "a fair coin until each arm has had so many outcomes above its mean, and below")),
        given -> {
          double warmup = (double) given.whole("warmup", 0, Limits.ROUNDS);
          // Its counts would slow the plain design, and move the slots of its checkpoints.
          return warmup == 0
              ? Formulas.factory("clip-sdt", RuleTraits.INTERIOR, Map.of(), given)
              : new FormulaRuleFactory(
                  "clip-sdt",
                  Formulas.builtIn("clip-sdt-warmup"),
                  UpdateTiming.of(given),
                  RuleTraits.INTERIOR,
                  rounds -> Map.of("warmup", warmup));
        });
  }

  private static Entry<RuleFactory> optimisticTracking() {
    RuleTraits traits = new RuleTraits(ProbabilityRange.UNKNOWN, Double.NaN, true, true, null);
    return new Entry<>(
        "optrack",
        "A fair coin until the arms' standard deviations surely differ. For aipw and hajek, and"
            + " outcomes in [0, 1].",
        "Neopane, Ramdas, Singh (2025)",
        UpdateTiming.after(
            new Parameter("delta", "0.1", "the chance that a bound on a standard deviation fails")),
        given -> {
          double delta =
              given.real("delta", d -> d > 0 && d < 1 / Math.E, "above 0 and below 1/e = 0.3679");
          return Formulas.factory("optrack", traits, Map.of("delta", delta), given);
        });
  }

  private static Entry<RuleFactory> bernoulli() {
    return new Entry<>(
        "bernoulli",
        "The same probability in every round.",
        "the classical design",
        List.of(new Parameter("p", "0.5", "probability of treatment")),
        given -> {
          double p =
              given.real("p", chance -> chance > 0 && chance < 1, "strictly between 0 and 1");
          return Formulas.factory("bernoulli", RuleTraits.UNKNOWN, Map.of("chance", p));
        });
  }

  private static Entry<RuleFactory> neyman() {
    return new Entry<>(
        "neyman",
        "The best fixed probability, found from both outcomes of every unit: the infeasible ideal.",
        "Neyman (1934)",
        List.of(),
        given -> {
          FormulaRuleFactory fixed = Formulas.factory("bernoulli", RuleTraits.UNKNOWN, Map.of());
          return (rounds, best) -> {
            if (Double.isNaN(best)) {
              throw Reason.INVALID_DESIGN.refusal(
                  "design neyman needs both outcomes of every unit, so it cannot run live. Use"
                      + " bernoulli:p=... with a probability from pilot data.");
            }
            return fixed.rule(rounds, Map.of("chance", best));
          };
        });
  }

  private static Entry<RuleFactory> exploreThenCommit() {
    return new Entry<>(
        "etc",
        "Explore-then-commit: a fair coin at first, then the estimated Neyman probability.",
        PAPER,
        List.of(
            new Parameter("explore", "ceil(T^(1/3))", "rounds of the fair coin"),
            new Parameter("smoothing", "0", "added to both moments; the paper's figures use 1")),
        given -> {
          Map<String, Double> settings =
              new HashMap<>(Map.of("smoothing", given.nonNegative("smoothing")));
          if (given.has("explore")) {
            settings.put("explore", (double) given.whole("explore", 1, Limits.ROUNDS));
          }
          return Formulas.factory("etc", RuleTraits.INTERIOR, settings);
        });
  }

  private static Entry<RuleFactory> biasedCoin() {
    RuleTraits traits = new RuleTraits(ProbabilityRange.CLOSED, Double.NaN, false, false, null);
    return new Entry<>(
        "dbcd",
        "The doubly adaptive biased coin. Its probability can reach 0, which biases the estimate.",
        "Eisele (1994), as run by Dai, Gradu, Harshaw (2023)",
        List.of(),
        given ->
            (rounds, best) -> {
              Limits.check("rounds for dbcd", rounds, BiasedCoin.OPENING_ROUNDS, Limits.ROUNDS);
              return new GraphRule("dbcd", new BiasedCoin(), List.of(), 0, traits);
            });
  }

  private static Entry<RuleFactory> exp3() {
    RuleTraits traits = new RuleTraits(ProbabilityRange.CLOSED, Double.NaN, true, true, null);
    return new Entry<>(
        "exp3",
        "A bandit that seeks good outcomes, not a small variance. For outcomes in [0, 1].",
        "Auer, Cesa-Bianchi, Freund, Schapire (2002)",
        UpdateTiming.after(
            new Parameter("mix", "0", "a fair coin is mixed in with weight mix/sqrt(T)")),
        given -> Formulas.factory("exp3", traits, Map.of("mix", given.nonNegative("mix")), given));
  }
}
