package org.clipogd.internal.option;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.internal.design.Designs;
import org.clipogd.internal.design.Formulas;
import org.clipogd.internal.design.Measures;
import org.clipogd.internal.design.RuleFactory;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.population.Generator;
import org.clipogd.internal.population.Generators;

/**
 * A command's formulas by their names, in the order given: designs, populations and measures alike.
 */
public record OwnFormulas(Map<String, Formula> byName) {
  public static final OwnFormulas NONE = new OwnFormulas(Map.of());

  /** The names of those that state a subject. */
  List<String> names(FormulaKind subject) {
    return byName.keySet().stream().filter(name -> get(name).subject() == subject).toList();
  }

  private Formula get(String name) {
    return Objects.requireNonNull(byName.get(name));
  }

  /** Each one's text by its name. */
  Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    byName.forEach((name, formula) -> texts.put(name, formula.text()));
    return texts;
  }

  Registry<RuleFactory> designs() {
    Registry<RuleFactory> known = Designs.CATALOG;
    for (String name : names(FormulaKind.DESIGN)) {
      known = Designs.with(known, Formulas.entry(name, get(name)));
    }
    return known;
  }

  /** The built-in populations, and these. */
  public Registry<Generator> populations() {
    Registry<Generator> known = Generators.CATALOG;
    for (String name : names(FormulaKind.POPULATION)) {
      known = known.with(Generators.entry(name, get(name)));
    }
    return known;
  }

  /** The built-in measures, and these. One of a built-in's name takes its place. */
  public Registry<FormulaSpec> measures() {
    Registry<FormulaSpec> known = Measures.CATALOG;
    for (String name : names(FormulaKind.MEASURE)) {
      known =
          known
              .without(entry -> entry.name().equals(name))
              .with(FormulaSpec.entry(name, get(name)));
    }
    return known;
  }

  /** The measures that were asked for, and then every other formula that is one. */
  List<FormulaSpec> measures(List<String> asked) {
    List<String> named = asked.stream().map(Registry::nameIn).toList();
    Stream<String> others =
        names(FormulaKind.MEASURE).stream().filter(name -> !named.contains(name));
    // Lazily, so that a study with no measure reads no built-in one.
    return Stream.concat(asked.stream(), others).map(spec -> measures().parse(spec)).toList();
  }

  /** A warning for each formula of a subject that none of these specs names. */
  List<String> unplayed(FormulaKind subject, List<String> specs) {
    List<String> played = specs.stream().map(Registry::nameIn).toList();
    return names(subject).stream()
        .filter(name -> !played.contains(name))
        .map(
            name ->
                "The formula "
                    + Text.quote(name)
                    + " is not played, since no --"
                    + subject.noun()
                    + " names it. "
                    + (subject == FormulaKind.DESIGN
                        ? "Add one."
                        : "Name it in place of the other population."))
        .toList();
  }
}
