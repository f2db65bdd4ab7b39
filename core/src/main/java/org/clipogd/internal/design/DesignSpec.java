package org.clipogd.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.internal.estimator.AccumulatorLayout;
import org.clipogd.internal.estimator.EstimatorSpec;
import org.clipogd.internal.formula.BoundMeasure;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Features;
import org.clipogd.internal.population.PopulationMoments;

/**
 * A design as a user asked for it, and the estimator that it is played under.
 *
 * @param features those of the population that it is played on
 * @param countsTreated whether its simulations count their treated units
 * @param measures what its simulations follow beside their sums
 */
public record DesignSpec(
    Spec<RuleFactory> spec,
    EstimatorSpec estimator,
    Features features,
    boolean countsTreated,
    List<FormulaSpec> measures) {
  public DesignSpec(Spec<RuleFactory> spec) {
    this(spec, EstimatorSpec.DEFAULT, Features.NONE, false, List.of());
  }

  /** The built-in design that {@code text} names. */
  public static DesignSpec of(String text) {
    return new DesignSpec(Designs.CATALOG.parse(text));
  }

  /** The design that a formula states, under the name and with the parameters of {@code text}. */
  public static DesignSpec ofFormula(String text, String formula) {
    return new DesignSpec(FormulaSpec.parse(text, formula, FormulaKind.DESIGN, Formulas::entry));
  }

  /** The design as typed, which names it in results. */
  public String text() {
    return spec.text();
  }

  public RuleFactory factory() {
    return spec.value();
  }

  /** Returns this design under another estimator. */
  public DesignSpec under(EstimatorSpec other) {
    return new DesignSpec(spec, other, features, countsTreated, measures);
  }

  /**
   * Returns this design for units with these features, and refuses them if they lack one that it
   * reads.
   */
  public DesignSpec on(Features known) {
    factory().check(known);
    measures.forEach(measure -> known.checkReadBy(measure.name(), measure.formula()));
    return new DesignSpec(spec, estimator, known, countsTreated, measures);
  }

  /** Returns this design with its treated units counted. */
  public DesignSpec countingTreated() {
    return new DesignSpec(spec, estimator, features, true, measures);
  }

  /**
   * Returns this design with these measures in place of its own, and refuses two reports of one
   * name.
   */
  public DesignSpec measuredBy(List<FormulaSpec> others) {
    DesignSpec measured =
        new DesignSpec(spec, estimator, features, countsTreated, List.copyOf(others));
    List<String> names = measured.reports();
    for (String name : names) {
      if (Collections.frequency(names, name) > 1) {
        throw Reason.CONFLICTING_OPTIONS.refusal(
            "Two reports on %s are named %s. Rename one; to set a measure in two ways, copy its"
                + " formula.",
            text(), Text.quote(name));
      }
    }
    return measured;
  }

  /** The names of its own reports, and then of its measures'. */
  public List<String> reports() {
    return Stream.concat(factory().formula().stream(), measures.stream().map(FormulaSpec::formula))
        .flatMap(formula -> formula.reportNames().stream())
        .toList();
  }

  /** What the design's user should know, whatever the outcomes are. */
  public List<Message> warnings() {
    List<Message> warnings = new ArrayList<>();
    factory()
        .warnings(features)
        .forEach(each -> warnings.add(Text.of("%s: %s", spec.entry().name(), each)));
    measures.forEach(measure -> warnings.addAll(measure.warnings()));
    return warnings;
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
  public Rule rule(long rounds, Supplier<PopulationMoments> scan) {
    return isOracle(rounds) ? rule(scan.get()) : draft(rounds);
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
  public Rule rule(PopulationMoments moments) {
    return rule(moments.rounds(), estimator.statement().residuals(moments).neymanProbability());
  }

  /** The rule for a run of {@code rounds}, where p* is this or NaN. */
  public Rule rule(long rounds, double neymanProbability) {
    List<BoundMeasure> settled =
        measures.stream().map(measure -> BoundMeasure.of(measure, rounds)).toList();
    return factory()
        .rule(rounds, neymanProbability)
        .under(
            new AccumulatorLayout(
                estimator.statement().on(features, rounds), features, countsTreated, settled));
  }
}
