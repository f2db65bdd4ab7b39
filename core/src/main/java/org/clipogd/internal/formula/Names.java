package org.clipogd.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clipogd.internal.input.Limits;

/** The names that a formula has without declaring them. */
public final class Names {
  public static final String ROUND = "t";
  public static final String HORIZON = "T";
  public static final String BATCH = "batch";
  public static final String DELAY = "delay";
  public static final String PROBABILITY = "p";
  public static final String ARM = "z";
  public static final String OUTCOME = "y";
  public static final String RESIDUAL = "r";
  public static final String TREATED_OUTCOME = "y1";
  public static final String CONTROL_OUTCOME = "y0";
  public static final String EFFECT = "effect";

  // Neither is reserved.
  static final String PI = "pi";
  static final String REPORT = "report";

  static final List<String> TIMING = List.of(BATCH, DELAY);
  static final List<String> OBSERVED = List.of(ARM, OUTCOME, RESIDUAL);
  static final List<String> OUTCOMES = List.of(TREATED_OUTCOME, CONTROL_OUTCOME);
  static final List<String> KEYWORDS = List.of("param", "state", "and", "or", "not");

  private static final Map<String, String> MEANINGS =
      Map.of(
          ROUND, "the round",
          HORIZON, "the horizon",
          BATCH, "a parameter of every design",
          DELAY, "a parameter of every design",
          PROBABILITY, "the probability of treatment",
          ARM, "the arm",
          OUTCOME, "the outcome",
          RESIDUAL, "the residual",
          TREATED_OUTCOME, "the outcome under treatment",
          CONTROL_OUTCOME, "the outcome under control");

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

  /** Whether it has the form of a covariate's or a group's name. */
  static boolean describesUnit(String name) {
    return OF_THE_UNIT.matcher(name).matches();
  }

  /** Whether it names a covariate or a group that a unit can have. */
  static boolean isFeature(String name) {
    return IntStream.range(0, Limits.FEATURES)
        .anyMatch(index -> name.equals(covariate(index)) || name.equals(group(index)));
  }

  /** The names beside t and T that a subject is given, at once or after its flip. */
  static List<String> given(FormulaKind kind) {
    return switch (kind) {
      case DESIGN -> List.of(BATCH, DELAY, PROBABILITY, ARM, OUTCOME, RESIDUAL);
      case POPULATION -> List.of();
      case MEASURE ->
          List.of(PROBABILITY, ARM, OUTCOME, RESIDUAL, TREATED_OUTCOME, CONTROL_OUTCOME);
    };
  }

  /** What a name stands for, if it is built in for a subject. */
  static Optional<String> meaning(String name, FormulaKind kind) {
    if (describesUnit(name)) {
      return Optional.of(name.startsWith("x") ? "a covariate of the unit" : "a group of the unit");
    }
    if (KEYWORDS.contains(name)) {
      return Optional.of("a word of the language");
    }
    if (Calls.named(name).orElse(null) instanceof Operation function && function.isReserved()) {
      return Optional.of("a function");
    }
    boolean isGiven = name.equals(ROUND) || name.equals(HORIZON) || given(kind).contains(name);
    return isGiven ? Optional.ofNullable(MEANINGS.get(name)) : Optional.empty();
  }
}
