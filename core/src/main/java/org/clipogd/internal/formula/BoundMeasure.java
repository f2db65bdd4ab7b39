package org.clipogd.internal.formula;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A measure for one horizon. It equals that for another unless the horizon matters to it.
 *
 * @param numbers the value of each of its {@link #names}
 */
public record BoundMeasure(Formula formula, List<Double> numbers) implements Serializable {
  /** A measure for a run of this many rounds. */
  public static BoundMeasure of(FormulaSpec measure, long rounds) {
    Formula formula = measure.formula();
    Map<String, Double> values =
        measure.firstValues(
            Map.of(Names.HORIZON, formula.reads(Names.HORIZON) ? (double) rounds : 0));
    return new BoundMeasure(
        formula,
        names(formula).stream().map(name -> Objects.requireNonNull(values.get(name))).toList());
  }

  /** T, the parameters, and the states, whose numbers are their first values. */
  public List<String> names() {
    return names(formula);
  }

  private static List<String> names(Formula formula) {
    Stream<Formula.Declaration> declared =
        Stream.concat(formula.parameters().stream(), formula.states().stream());
    return Stream.concat(Stream.of(Names.HORIZON), declared.map(Formula.Declaration::name))
        .toList();
  }
}
