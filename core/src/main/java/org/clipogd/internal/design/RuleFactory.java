package org.clipogd.internal.design;

import java.util.List;
import java.util.Optional;
import org.clipogd.Message;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.population.Features;

/** A design with its parameters, waiting for a horizon. */
@FunctionalInterface
public interface RuleFactory {
  /**
   * The rule for a run of {@code rounds}, or a refusal.
   *
   * @param neymanProbability p* of the units, or NaN where they are not known
   */
  Rule rule(long rounds, double neymanProbability);

  /** Refuses a population that lacks a covariate or a group that it reads. */
  default void check(Features features) {}

  /** What its user should know, whatever the outcomes are. */
  default List<Message> warnings(Features features) {
    return List.of();
  }

  /** The formula that it plays, if the language can state it. */
  default Optional<Formula> formula() {
    return Optional.empty();
  }
}
