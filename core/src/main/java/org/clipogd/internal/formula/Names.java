package org.clipogd.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names that every formula has without declaring them. */
public final class Names {
  public static final String ROUND = "t";
  public static final String HORIZON = "T";
  public static final String BATCH = "batch";
  public static final String DELAY = "delay";
  public static final String PROBABILITY = "p";
  public static final String ARM = "z";
  public static final String OUTCOME = "y";
  public static final String RESIDUAL = "r";

  static final List<String> FIXED = List.of(HORIZON, BATCH, DELAY);
  static final List<String> OBSERVED = List.of(ARM, OUTCOME, RESIDUAL);
  static final List<String> KEYWORDS = List.of("param", "state", "and", "or", "not");

  private static final Map<String, String> MEANINGS =
      Map.of(
          ROUND, "the round",
          HORIZON, "the horizon",
          BATCH, "a parameter of every formula",
          DELAY, "a parameter of every formula",
          PROBABILITY, "the probability of treatment",
          ARM, "the arm",
          OUTCOME, "the outcome",
          RESIDUAL, "the residual");

  private static final Pattern OF_THE_UNIT = Pattern.compile("[xg][1-9]\\d*");

  private Names() {}

  /** The name of a covariate, from 0. */
  public static String covariate(int index) {
    return "x" + (index + 1);
  }

  /** The name of a group, from 0. */
  public static String group(int index) {
    return "g" + (index + 1);
  }

  /** Whether it names one of the unit's covariates or groups. */
  static boolean describesUnit(String name) {
    return OF_THE_UNIT.matcher(name).matches();
  }

  /** What a built-in name stands for, if it is one. */
  static Optional<String> meaning(String name) {
    if (describesUnit(name)) {
      return Optional.of(name.startsWith("x") ? "a covariate of the unit" : "a group of the unit");
    }
    if (KEYWORDS.contains(name)) {
      return Optional.of("a word of the language");
    }
    return Operation.function(name).filter(Operation::isReserved).isPresent()
        ? Optional.of("a function")
        : Optional.ofNullable(MEANINGS.get(name));
  }
}
