package org.clipogd.internal.design;

import java.util.List;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Parameter;

/** The same probability in every round: {@code bernoulli} and {@code neyman}. */
public record FixedRule(double fixedProbability) implements Rule {

  static Entry<Family> bernoulli() {
    return new Entry<>(
        "bernoulli",
        "The same probability in every round.",
        "the classical design",
        List.of(new Parameter("p", "0.5", "probability of treatment")),
        given -> {
          Rule rule =
              new FixedRule(given.real("p", p -> p > 0 && p < 1, "strictly between 0 and 1"));
          return (rounds, best) -> rule;
        });
  }

  static Entry<Family> neyman() {
    return new Entry<>(
        "neyman",
        "The best fixed probability, found from both outcomes of every unit: the infeasible ideal.",
        "Neyman (1934)",
        List.of(),
        given -> (rounds, best) -> ideal(best));
  }

  private static Rule ideal(double best) {
    if (Double.isNaN(best)) {
      throw BadInput.of(
          "design neyman needs both outcomes of every unit, so it cannot run live. Use"
              + " bernoulli:p=... with a probability from pilot data.");
    }
    return new FixedRule(best);
  }

  @Override
  public Coin start(long replication) {
    return new ArrayCoin(0) {
      @Override
      public double probability(long t, double clip, double step) {
        return fixedProbability;
      }

      @Override
      public void observe(long t, double step, double p, boolean treated, double y) {}
    };
  }
}
