package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.Message;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Parameter;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Features;

/** The parameters of the designs that use what is known of a unit before it is assigned. */
final class FeatureDesigns {
  private FeatureDesigns() {}

  static Entry<RuleFactory> sigmoidFtrl() {
    return new Entry<>(
        "sigmoid-ftrl",
        "Follows the residuals' Neyman probability, held toward 1/2 by a penalty. For ridge. It"
            + " needs the horizon T.",
        "Chen, Ge, Qian, Harshaw (2025), arXiv 2511.19905",
        List.of(),
        given ->
            (rounds, best) ->
                new GraphRule(
                    "sigmoid-ftrl",
                    new SigmoidFtrl(),
                    List.of(Math.sqrt((double) rounds)),
                    0,
                    RuleTraits.CLOSED));
  }

  static Entry<RuleFactory> mgate() {
    return new Entry<>(
        "mgate",
        "Mixes an expert for each group and one for everyone, so that every group's regret is"
            + " small.",
        "Noarov, Fogliato, Bertran, Roth (2025), arXiv 2502.17427",
        List.of(new Parameter("step", "2", "an expert's step size at its nth unit is step/n")),
        given -> new MgateFamily(GradientDesigns.typedStep(given)));
  }

  private record MgateFamily(double step) implements RuleFactory {
    @Override
    public Rule rule(long rounds, double neymanProbability) {
      RuleTraits traits =
          RuleTraits.INTERIOR.with(Double.NaN, new GradientSteps(step, Double.NaN, true));
      return new GraphRule("mgate", new Mgate(), List.of(step), 0, traits);
    }

    @Override
    public List<Message> warnings(Features features) {
      return features.groups().isEmpty()
          ? List.of(
              Text.warning(
                  "no_groups",
                  "the population has no groups, so its one expert plays much as clip-ogd-sc does."
                      + " Name some with {group}."))
          : List.of();
    }
  }
}
