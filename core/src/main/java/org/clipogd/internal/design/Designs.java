package org.clipogd.internal.design;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.message.Reason;

/**
 * The registry of built-in designs. Most are stated, with their parameters and defaults, in the
 * file of their name among the resources. An entry adds the values that each parameter may take.
 */
public final class Designs {
  static final String PAPER = "Dai, Gradu, Harshaw (2023), arXiv 2305.17187";
  static final String NOAROV = "Noarov, Fogliato, Bertran, Roth (2025), arXiv 2502.17427";

  private static final Domain START = Domain.whole("start", 1);
  private static final Domain LOWER =
      Domain.of("lower", value -> value == 0 || value == 1, "0 or 1");

  /**
   * A user's design of one of these names takes the built-in one's place, since programs may have
   * had theirs first.
   */
  private static final List<Entry<RuleFactory>> YIELDING =
      List.of(
          Formulas.learning(
              "thompson",
              "A bandit that treats with the chance that treatment is better. For stabilized.",
              "Thompson (1933), with a normal posterior",
              RuleTraits.UNKNOWN,
              Domain.between("floor", 0, 0.5).declaredAs("least"),
              Domain.positive("power"),
              START,
              LOWER),
          Formulas.learning(
              "mad",
              "The mixture adaptive design: Thompson sampling, mixed with a fair coin that fades.",
              "Liang, Bojinov, arXiv 2311.05794",
              RuleTraits.UNKNOWN,
              Domain.nonNegative("decay"),
              START,
              LOWER),
          Formulas.learning(
              "hu-zhang",
              "A doubly adaptive biased coin, which pulls the treated share toward the Neyman one.",
              "Hu, Zhang (2004)",
              RuleTraits.UNKNOWN,
              Domain.nonNegative("gamma"),
              START),
          Formulas.learning(
              "erade",
              "The efficient randomized-adaptive design: Efron's coin around the Neyman share.",
              "Hu, Zhang, He (2009)",
              RuleTraits.UNKNOWN,
              Domain.between("alpha", 0, 1),
              START),
          Formulas.unbatched(
              "efron",
              "Efron's biased coin, which evens out the arms' counts. For means.",
              "Efron (1971)",
              RuleTraits.CLOSED,
              Domain.between("bias", 0.5, 1)),
          Formulas.unbatched(
              "blocks",
              "Permuted blocks: half of each block is treated. For means.",
              "the classical design",
              RuleTraits.CLOSED,
              Domain.whole("size", 2).and(size -> size % 2 == 0, "even")));

  private static final List<Entry<RuleFactory>> RESERVED =
      List.of(
          GradientDesigns.clipOgd(),
          GradientDesigns.stronglyConvex(),
          Formulas.learning(
              "clip-smt",
              "The Neyman probability of the outcomes seen so far, clipped. It needs no step or"
                  + " horizon.",
              "Clipped second moment tracking, arXiv 2411.14341",
              RuleTraits.INTERIOR),
          deviationTracking(),
          Formulas.learning(
              "optrack",
              "A fair coin until the arms' standard deviations surely differ. For aipw and hajek,"
                  + " and outcomes in [0, 1].",
              "Neopane, Ramdas, Singh (2025)",
              new RuleTraits(ProbabilityRange.UNKNOWN, Double.NaN, true, true, null),
              Domain.of(
                  "delta",
                  delta -> delta > 0 && delta < 1 / Math.E,
                  "above 0 and below 1/e = 0.3679")),
          new Entry<>(
              "sigmoid-ftrl",
              "Follows the residuals' Neyman probability, held toward 1/2 by a penalty. For ridge."
                  + " It needs the horizon T.",
              "Chen, Ge, Qian, Harshaw (2025), arXiv 2511.19905",
              List.of(),
              given -> Designs::sigmoidFtrl),
          GradientDesigns.mgate(),
          Formulas.unbatched(
              "bernoulli",
              "The same probability in every round.",
              "the classical design",
              RuleTraits.UNKNOWN,
              Domain.of("p", p -> p > 0 && p < 1, "strictly between 0 and 1").declaredAs("chance")),
          new Entry<>(
              "neyman",
              "The best fixed probability, found from both outcomes of every unit: the infeasible"
                  + " ideal.",
              "Neyman (1934)",
              List.of(),
              given -> neyman()),
          Formulas.unbatched(
              "etc",
              "Explore-then-commit: a fair coin at first, then the estimated Neyman probability.",
              PAPER,
              RuleTraits.INTERIOR,
              Domain.whole("explore", 1).listedAs("ceil(T^(1/3))"),
              Domain.nonNegative("smoothing")),
          new Entry<>(
              "dbcd",
              "The doubly adaptive biased coin. Its probability can reach 0, which biases the"
                  + " estimate.",
              "Eisele (1994), as run by Dai, Gradu, Harshaw (2023)",
              List.of(),
              given -> Designs::biasedCoin),
          Formulas.learning(
              "exp3",
              "A bandit that seeks good outcomes, not a small variance. For outcomes in [0, 1].",
              "Auer, Cesa-Bianchi, Freund, Schapire (2002)",
              new RuleTraits(ProbabilityRange.CLOSED, Double.NaN, true, true, null),
              Domain.nonNegative("mix")));

  public static final Registry<RuleFactory> CATALOG =
      new Registry<>("design", Stream.concat(RESERVED.stream(), YIELDING.stream()).toList());

  private Designs() {}

  /** Adds a user's design to a registry. */
  public static Registry<RuleFactory> with(Registry<RuleFactory> known, Entry<RuleFactory> own) {
    return known
        .without(entry -> entry.name().equals(own.name()) && YIELDING.contains(entry))
        .with(own);
  }

  /**
   * The warmup has a file of its own. Its counts would slow the plain design, and move its slots.
   */
  private static Entry<RuleFactory> deviationTracking() {
    Domain warmup = Domain.whole("warmup", 0).listedAs("0");
    return new Entry<>(
        "clip-sdt",
        "The Neyman probability of the arms' standard deviations so far, clipped. For aipw and"
            + " hajek.",
        "Cook, Mishler, Ramdas (2024), as run by Neopane, Ramdas, Singh (2025)",
        () -> UpdateTiming.after(Formulas.parameters("clip-sdt-warmup", warmup)),
        given -> {
          double rounds = warmup.read(given);
          return new FormulaRuleFactory(
              "clip-sdt",
              Formulas.builtIn(rounds == 0 ? "clip-sdt" : "clip-sdt-warmup"),
              UpdateTiming.of(given),
              RuleTraits.INTERIOR,
              horizon -> Map.of("warmup", rounds));
        });
  }

  private static RuleFactory neyman() {
    FormulaRuleFactory fixed =
        new FormulaRuleFactory(
            "bernoulli",
            Formulas.builtIn("bernoulli"),
            UpdateTiming.PLAIN,
            RuleTraits.UNKNOWN,
            rounds -> Map.of());
    return (rounds, best) -> {
      if (Double.isNaN(best)) {
        throw Reason.INVALID_DESIGN.refusal(
            "design neyman needs both outcomes of every unit, so it cannot run live. Use"
                + " bernoulli:p=... with a probability from pilot data.");
      }
      return fixed.rule(rounds, Map.of("chance", best));
    };
  }

  private static Rule sigmoidFtrl(long rounds, double neymanProbability) {
    return new GraphRule(
        "sigmoid-ftrl",
        new SigmoidFtrl(),
        List.of(Math.sqrt((double) rounds)),
        0,
        RuleTraits.CLOSED);
  }

  private static Rule biasedCoin(long rounds, double neymanProbability) {
    Limits.check("rounds for dbcd", rounds, BiasedCoin.OPENING_ROUNDS, Limits.ROUNDS);
    RuleTraits traits = new RuleTraits(ProbabilityRange.CLOSED, Double.NaN, false, false, null);
    return new GraphRule("dbcd", new BiasedCoin(), List.of(), 0, traits);
  }
}
