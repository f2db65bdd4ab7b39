package org.clipogd.internal.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clipogd.internal.message.Spelling;

/** The functions by their names, and by the names that other languages have for them. */
final class Calls {
  private static final Map<String, Expression.Call> BY_NAME = new LinkedHashMap<>();

  /** What to write for each of some names. */
  private static final Map<String, String> FOREIGN =
      Map.ofEntries(
          Map.entry("ln", "log"),
          Map.entry("pow power", "x^y"),
          Map.entry("ifelse where iif", "if"),
          Map.entry("pnorm Phi ndtr normcdf", "normal_cdf(x)"),
          Map.entry("erf", "2 * normal_cdf(x * sqrt(2)) - 1"),
          Map.entry("expit plogis sigmoid logistic", "1 / (1 + exp(-x))"),
          Map.entry("tan", "sin(x) / cos(x)"),
          Map.entry("sgn signum", "sign(x)"),
          Map.entry("fmod remainder", "mod(a, b)"),
          Map.entry("pmin minimum", "min(a, b)"),
          Map.entry("pmax maximum", "max(a, b)"),
          Map.entry("rnorm randn gauss standard_normal", "normal()"),
          Map.entry("runif rand random", "uniform()"),
          Map.entry("rexp", "exponential()"),
          Map.entry("rt standard_t", "student(df)"),
          Map.entry("rbinom bernoulli binomial", "uniform() < chance"));

  static {
    Stream.<Expression.Call>concat(Stream.of(Operation.values()), Stream.of(Variate.values()))
        .filter(call -> call.written().contains("("))
        .forEach(
            call -> BY_NAME.put(call.written().substring(0, call.written().indexOf('(')), call));
  }

  private Calls() {}

  static Optional<Expression.Call> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** What to say of a name that is no function. */
  static String remedyFor(String name) {
    String hint =
        FOREIGN.entrySet().stream()
            .filter(each -> List.of(each.getKey().split(" ")).contains(name))
            .map(each -> " Write " + each.getValue() + ".")
            .findAny()
            .orElseGet(() -> Spelling.suggest(name, BY_NAME.keySet()));
    return hint
        + " The functions are "
        + String.join(", ", BY_NAME.keySet())
        + "; a product needs its '*'.";
  }
}
