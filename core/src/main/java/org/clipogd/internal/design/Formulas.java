package org.clipogd.internal.design;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clipogd.internal.formula.Formula;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Parameter;

/** Formulas as entries of a catalog: users' own, and the built-in ones among the resources. */
public final class Formulas {
  /** A name must survive a spec, and must not start a spreadsheet's formula in a CSV cell. */
  private static final Pattern NAME =
      Pattern.compile(
          "[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N} _.()+-]{0,62}[\\p{L}\\p{M}\\p{N}_.)+-])?");

  private static final Map<String, Formula> BUILT_IN = new ConcurrentHashMap<>();

  private Formulas() {}

  /** The entry of a user's formula. */
  public static Entry<Family> entry(String name, Formula formula) {
    if (!NAME.matcher(name).matches()) {
      throw BadInput.of(
          "%s cannot name a design. Rename the formula, with up to 64 letters, digits, '-', '_' or"
              + " '.'.",
          BadInput.quote(name));
    }
    Parameter[] parameters =
        formula.parameters().stream()
            .map(each -> new Parameter(each.name(), each.written(), each.meaning()))
            .toArray(Parameter[]::new);
    return new Entry<>(
        name,
        formula.description().isEmpty() ? "A user's formula." : formula.description(),
        "a formula",
        Timing.after(parameters),
        given -> {
          Map<String, Double> settings =
              formula.parameters().stream()
                  .map(Formula.Declaration::name)
                  .filter(given::has)
                  .collect(Collectors.toUnmodifiableMap(key -> key, given::real));
          return new FormulaFamily(
              name, formula, Timing.of(given), Traits.UNKNOWN, rounds -> settings);
        });
  }

  /** A built-in design that its file states, with no batch or delay. */
  static FormulaFamily family(String name, Traits traits, Map<String, Double> settings) {
    return new FormulaFamily(name, builtIn(name), Timing.PLAIN, traits, rounds -> settings);
  }

  /** The same, with the batch and the delay that a user gave. */
  static FormulaFamily family(
      String name, Traits traits, Map<String, Double> settings, Arguments given) {
    return new FormulaFamily(name, builtIn(name), Timing.of(given), traits, rounds -> settings);
  }

  /** The formula in a file among the resources. */
  static Formula builtIn(String name) {
    return BUILT_IN.computeIfAbsent(name, Formulas::read);
  }

  private static Formula read(String name) {
    try (InputStream in =
        Objects.requireNonNull(Formulas.class.getResourceAsStream(name + ".design"), name)) {
      return Formula.parse(name, new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
