package org.clipogd.internal.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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

  private static final Pattern DECLARATION = Pattern.compile("(?m)^param (\\w+) = (.*?) +# (.*)");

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
    String text = read(file, FormulaKind.DESIGN);
    return Stream.of(domains).map(domain -> parameter(text, domain)).toArray(Parameter[]::new);
  }

  /**
   * Reads the parameter's own line, since parsing every formula would delay the list of designs.
   */
  private static Parameter parameter(String text, Domain domain) {
    MatchResult line =
        DECLARATION
            .matcher(text)
            .results()
            .filter(each -> each.group(1).equals(domain.declared()))
            .findFirst()
            .orElseThrow();
    return new Parameter(
        domain.name(), Objects.requireNonNullElse(domain.listed(), line.group(2)), line.group(3));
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

  static Formula builtIn(String name, FormulaKind kind) {
    return BUILT_IN.computeIfAbsent(name, key -> Formula.parse(key, read(key, kind), kind));
  }

  private static String read(String name, FormulaKind kind) {
    try (InputStream in =
        Objects.requireNonNull(
            Formulas.class.getResourceAsStream(name + "." + kind.noun()), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
