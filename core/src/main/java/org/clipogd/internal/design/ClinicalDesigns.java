package org.clipogd.internal.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Parameter;

/** The parameters of the designs that seek good outcomes, a share of the units, or balance. */
final class ClinicalDesigns {
  private static final Parameter START =
      new Parameter("start", "10", "a fair coin until each arm has so many units");

  private ClinicalDesigns() {}

  static List<Entry<RuleFactory>> entries() {
    return List.of(thompson(), mixture(), huZhang(), erade(), efron(), blocks());
  }

  private static Entry<RuleFactory> thompson() {
    return new Entry<>(
        "thompson",
        "A bandit that treats with the chance that treatment is better. For stabilized.",
        "Thompson (1933), with a normal posterior",
        UpdateTiming.after(
            new Parameter("floor", "0.05", "the least probability of each arm"),
            new Parameter("power", "1", "below 1 it stays nearer a fair coin"),
            START),
        given ->
            started(
                "thompson",
                Map.of(
                    "least",
                        given.real("floor", floor -> floor >= 0 && floor <= 0.5, "from 0 to 0.5"),
                    "power", given.positive("power")),
                given));
  }

  private static Entry<RuleFactory> mixture() {
    return new Entry<>(
        "mad",
        "The mixture adaptive design: Thompson sampling, mixed with a fair coin that fades.",
        "Liang, Bojinov, arXiv 2311.05794",
        UpdateTiming.after(
            new Parameter("decay", "0.24", "the fair coin has the weight t^-decay"), START),
        given -> started("mad", Map.of("decay", given.nonNegative("decay")), given));
  }

  private static Entry<RuleFactory> huZhang() {
    return new Entry<>(
        "hu-zhang",
        "A doubly adaptive biased coin, which pulls the treated share toward the Neyman one.",
        "Hu, Zhang (2004)",
        UpdateTiming.after(new Parameter("gamma", "2", "how hard it pulls"), START),
        given -> started("hu-zhang", Map.of("gamma", given.nonNegative("gamma")), given));
  }

  private static Entry<RuleFactory> erade() {
    return new Entry<>(
        "erade",
        "The efficient randomized-adaptive design: Efron's coin around the Neyman share.",
        "Hu, Zhang, He (2009)",
        UpdateTiming.after(
            new Parameter(
                "alpha", "0.5", "the arm that is ahead of its target gets this share of it"),
            START),
        given ->
            started(
                "erade",
                Map.of(
                    "alpha", given.real("alpha", alpha -> alpha >= 0 && alpha <= 1, "from 0 to 1")),
                given));
  }

  private static Entry<RuleFactory> efron() {
    return new Entry<>(
        "efron",
        "Efron's biased coin, which evens out the arms' counts. For means.",
        "Efron (1971)",
        List.of(new Parameter("bias", "2/3", "the probability of the arm that lags")),
        given ->
            Formulas.factory(
                "efron",
                RuleTraits.CLOSED,
                Map.of(
                    "bias",
                    given.real("bias", bias -> bias >= 0.5 && bias <= 1, "from 0.5 to 1"))));
  }

  private static Entry<RuleFactory> blocks() {
    return new Entry<>(
        "blocks",
        "Permuted blocks: half of each block is treated. For means.",
        "the classical design",
        List.of(new Parameter("size", "4", "the units in a block")),
        given -> {
          given.whole("size", 2, Limits.ROUNDS);
          double size = given.real("size", units -> units % 2 == 0, "even");
          return Formulas.factory("blocks", RuleTraits.CLOSED, Map.of("size", size));
        });
  }

  private static RuleFactory started(String name, Map<String, Double> own, Arguments given) {
    Map<String, Double> settings = new HashMap<>(own);
    settings.put(START.name(), (double) given.whole(START.name(), 1, Limits.ROUNDS));
    return Formulas.factory(name, RuleTraits.UNKNOWN, settings, given);
  }
}
