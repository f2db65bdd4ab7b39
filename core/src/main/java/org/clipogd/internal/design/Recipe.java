package org.clipogd.internal.design;

import java.util.List;
import java.util.function.Supplier;
import org.clipogd.Policy;
import org.clipogd.internal.estimator.Accounting;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.Subject;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Catalog;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.Moments;

/**
 * A design as a user asked for it, and the estimator that it is played under.
 *
 * @param text the design as typed, which names it in results
 * @param features those of the population that it is played on
 * @param countsTreated whether its simulations count their treated units
 */
public record Recipe(
    String text,
    Family family,
    NamedEstimator estimator,
    Features features,
    boolean countsTreated) {
  /** The design that {@code text} names in a catalog. */
  public static Recipe of(String text, Catalog<Family> catalog) {
    return new Recipe(text, catalog.parse(text), NamedEstimator.DEFAULT, Features.NONE, false);
  }

  /** The built-in design that {@code text} names. */
  public static Recipe of(String text) {
    return of(text, Designs.CATALOG);
  }

  /** The user's design that {@code text} names. */
  public static Recipe of(String text, Supplier<? extends Policy> factory) {
    return of(text, new Catalog<>("design", List.of(PolicyRule.entry(factory))));
  }

  /** The design that a formula states, under the name and with the parameters of {@code text}. */
  public static Recipe ofFormula(String text, String formula) {
    String name = Catalog.nameIn(text);
    return of(
        text,
        new Catalog<>(
            "design", List.of(Formulas.entry(name, Formula.parse(name, formula, Subject.DESIGN)))));
  }

  /** This design under another estimator. */
  public Recipe under(NamedEstimator other) {
    return new Recipe(text, family, other, features, countsTreated);
  }

  /** This design for units with these features. It refuses them if they lack one that it reads. */
  public Recipe on(Features known) {
    family.check(known);
    return new Recipe(text, family, estimator, known, countsTreated);
  }

  /** This design with its treated units counted. */
  public Recipe countingTreated() {
    return new Recipe(text, family, estimator, features, true);
  }

  /** What the design's user should know, whatever the outcomes are. */
  public List<String> warnings() {
    return family.warnings(features).stream()
        .map(warning -> Catalog.nameIn(text) + ": " + warning)
        .toList();
  }

  /**
   * A stand-in for the rule, before any unit is read. It refuses a horizon that the design cannot
   * play, and is equal at two horizons only if the real rules are.
   */
  public Rule draft(long rounds) {
    // The real p* may differ at every horizon, so this one does.
    return rule(rounds, 1 / (double) (rounds + 1));
  }

  /** The rule for a population's first units, which are surveyed only if it depends on them. */
  public Rule rule(long rounds, Supplier<Moments> survey) {
    return isOracle(rounds) ? rule(survey.get()) : draft(rounds);
  }

  /** Whether {@link #draft} takes a horizon. */
  public boolean canPlay(long rounds) {
    try {
      draft(rounds);
      return true;
    } catch (BadInput e) {
      return false;
    }
  }

  /** Whether its rule depends on the units themselves, as that of {@code neyman} does. */
  public boolean isOracle(long rounds) {
    return !draft(rounds).equals(rule(rounds, 1));
  }

  /** The rule for the units that {@code moments} describes. */
  public Rule rule(Moments moments) {
    return rule(moments.rounds(), estimator.statement().residuals(moments).neymanProbability());
  }

  /** The rule for a run of {@code rounds}, where p* is this or NaN. */
  public Rule rule(long rounds, double neymanProbability) {
    return family
        .rule(rounds, neymanProbability)
        .under(new Accounting(estimator.statement().on(features, rounds), features, countsTreated));
  }
}
