package org.clipogd.internal.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.formula.FormulaKind;
import org.clipogd.internal.formula.FormulaSpec;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.Entry;

/** Formulas as entries of a catalog: users' own, and the built-in ones among the resources. */
public final class Formulas {
  private static final Map<String, Formula> BUILT_IN = new ConcurrentHashMap<>();

  private Formulas() {}

  /** The entry of a user's formula. */
  public static Entry<RuleFactory> entry(String name, Formula formula) {
    return FormulaSpec.entry(
        name,
        formula,
        UpdateTiming.after(),
        (own, given) ->
            new FormulaRuleFactory(
                name,
                formula,
                UpdateTiming.of(given),
                RuleTraits.UNKNOWN,
                rounds -> own.settings()));
  }

  /** A built-in design that its file states, with no batch or delay. */
  static FormulaRuleFactory factory(String name, RuleTraits traits, Map<String, Double> settings) {
    return new FormulaRuleFactory(
        name, builtIn(name), UpdateTiming.PLAIN, traits, rounds -> settings);
  }

  /** The same, with the batch and the delay that a user gave. */
  static FormulaRuleFactory factory(
      String name, RuleTraits traits, Map<String, Double> settings, Arguments given) {
    return new FormulaRuleFactory(
        name, builtIn(name), UpdateTiming.of(given), traits, rounds -> settings);
  }

  /** The formula in a file among the resources. */
  static Formula builtIn(String name) {
    return BUILT_IN.computeIfAbsent(name, key -> read(key, FormulaKind.DESIGN));
  }

  static Formula read(String name, FormulaKind subject) {
    try (InputStream in =
        Objects.requireNonNull(
            Formulas.class.getResourceAsStream(name + "." + subject.noun()), name)) {
      return Formula.parse(name, new String(in.readAllBytes(), UTF_8), subject);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
