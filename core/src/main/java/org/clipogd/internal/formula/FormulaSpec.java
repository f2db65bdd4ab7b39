package org.clipogd.internal.formula;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.clipogd.Parameter;
import org.clipogd.internal.graph.Graph;
import org.clipogd.internal.input.Arguments;
import org.clipogd.internal.input.Entry;
import org.clipogd.internal.input.Registry;
import org.clipogd.internal.input.Spec;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/**
 * A formula under its name, with the parameters that a user has set. Immutable.
 *
 * @param settings those that do not keep their defaults
 */
public record FormulaSpec(String name, Formula formula, Map<String, Double> settings)
    implements Serializable {
  /** A name must survive a spec, and must not start a spreadsheet's formula in a CSV cell. */
  private static final Pattern NAME =
      Pattern.compile(
          "[\\p{L}\\p{N}_]([\\p{L}\\p{M}\\p{N} _.()+-]{0,62}[\\p{L}\\p{M}\\p{N}_.)+-])?");

  /**
   * A formula's entry in a catalog.
   *
   * @param further parameters that the formula does not declare, which {@code make} reads itself
   */
  public static <T> Entry<T> entry(
      String name,
      Formula formula,
      List<Parameter> further,
      BiFunction<FormulaSpec, Arguments, T> make) {
    if (!NAME.matcher(name).matches()) {
      throw Reason.INVALID_FORMULA.refusal(
          "%s cannot name a %s. Rename the formula, with up to 64 letters, digits, '-', '_' or"
              + " '.'.",
          Text.quote(name), formula.kind().noun());
    }
    Stream<Parameter> own =
        formula.parameters().stream()
            .map(each -> new Parameter(each.name(), each.written(), each.meaning()));
    return new Entry<>(
        name,
        formula.description().isEmpty() ? "A user's formula." : formula.description(),
        "a formula",
        Stream.concat(own, further.stream()).toList(),
        given -> {
          Map<String, Double> settings =
              formula.parameters().stream()
                  .map(Formula.Declaration::name)
                  .filter(given::has)
                  .collect(Collectors.toUnmodifiableMap(key -> key, given::real));
          return make.apply(new FormulaSpec(name, formula, settings), given);
        });
  }

  /** The entry of a population or a measure, which has no parameters but its own. */
  public static Entry<FormulaSpec> entry(String name, Formula formula) {
    return entry(name, formula, List.of(), (spec, given) -> spec);
  }

  /**
   * Reads a formula, under the name and with the parameters of {@code spec}.
   *
   * @param entry makes the entry of a name and a formula
   */
  public static <T> Spec<T> parse(
      String spec, String text, FormulaKind kind, BiFunction<String, Formula, Entry<T>> entry) {
    String name = Spec.nameIn(spec);
    return new Registry<>(kind.noun(), List.of(entry.apply(name, Formula.parse(name, text, kind))))
        .parse(spec);
  }

  /**
   * The value of each parameter and the first of each state, beside these of the names that are
   * fixed for a run.
   */
  public Map<String, Double> firstValues(Map<String, Double> fixed) {
    Map<String, Double> values = new HashMap<>(settings);
    values.putAll(fixed);
    FirstValues meaning = new FirstValues(values);
    for (List<Formula.Declaration> declared : List.of(formula.parameters(), formula.states())) {
      declared.forEach(each -> values.putIfAbsent(each.name(), each.first().evaluate(meaning)));
    }
    return values;
  }

  /** The warnings about its formula, each after its name. */
  public List<Message> warnings() {
    return formula.warnings().stream().<Message>map(each -> Text.of("%s: %s", name, each)).toList();
  }

  /** A graph folds constants, so building an expression on numbers evaluates it. */
  private record FirstValues(Map<String, Double> values) implements Expression.Meaning<Double> {
    @Override
    public Double of(double number) {
      return number;
    }

    @Override
    public Double of(String name) {
      return Objects.requireNonNull(values.get(name), name);
    }

    @Override
    public Double of(Operation operation, List<Double> operands) {
      // Clip-OGD's default alpha has these bits, and a chaotic run would show any other.
      if (operation == Operation.LOG) {
        return StrictMath.log(operands.get(0));
      }
      Graph graph = new Graph();
      return operation.apply(operands.stream().map(graph::constant).toList()).number();
    }
  }
}
