package org.clipogd.internal.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Parameter;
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

  /** The entry of a built-in formula that takes a batch and a delay. */
  static Entry<RuleFactory> learning(
      String name, String summary, String source, RuleTraits traits, Domain... domains) {
    return new Entry<>(
        name,
        summary,
        source,
        () -> UpdateTiming.after(parameters(name, domains)),
        given -> factory(name, UpdateTiming.of(given), traits, given, domains));
  }

  /** The entry of a built-in formula that takes neither. */
  static Entry<RuleFactory> unbatched(
      String name, String summary, String source, RuleTraits traits, Domain... domains) {
    return new Entry<>(
        name,
        summary,
        source,
        () -> List.of(parameters(name, domains)),
        given -> factory(name, UpdateTiming.PLAIN, traits, given, domains));
  }

  /** Describes some parameters of a built-in formula, by its own defaults and comments. */
  static Parameter[] parameters(String file, Domain... domains) {
    return Stream.of(domains)
        .map(domain -> parameter(builtIn(file), domain))
        .toArray(Parameter[]::new);
  }

  private static Parameter parameter(Formula formula, Domain domain) {
    Formula.Declaration own =
        formula.parameters().stream()
            .filter(each -> each.name().equals(domain.declared()))
            .findFirst()
            .orElseThrow();
    return new Parameter(
        domain.name(), Objects.requireNonNullElse(domain.listed(), own.written()), own.meaning());
  }

  private static RuleFactory factory(
      String name, UpdateTiming timing, RuleTraits traits, Arguments given, Domain... domains) {
    Map<String, Double> settings =
        Stream.of(domains)
            .filter(domain -> given.has(domain.name()))
            .collect(Collectors.toUnmodifiableMap(Domain::declared, domain -> domain.read(given)));
    return new FormulaRuleFactory(name, builtIn(name), timing, traits, rounds -> settings);
  }

  /** The formula in a file among the resources. */
  static Formula builtIn(String name) {
    return builtIn(name, FormulaKind.DESIGN);
  }

  /** Whether a formula is that very object which was read from the resources. */
  @SuppressWarnings("ReferenceEquality") // A user's copy has the same text.
  public static boolean isBuiltIn(Formula formula) {
    return BUILT_IN.values().stream().anyMatch(own -> own == formula);
  }

  static Formula builtIn(String name, FormulaKind subject) {
    return BUILT_IN.computeIfAbsent(name, key -> read(key, subject));
  }

  private static Formula read(String name, FormulaKind subject) {
    try (InputStream in =
        Objects.requireNonNull(
            Formulas.class.getResourceAsStream(name + "." + subject.noun()), name)) {
      return Formula.parse(name, new String(in.readAllBytes(), UTF_8), subject);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
