package org.clipogd;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Seeded formulas that use the whole language, and whose probability is always sound. */
public final class RandomFormulas {
  /** Those that plain Java computes to the same bits. */
  private static final List<String> EXACT =
      List.of(
          "(# + #)",
          "(# - #)",
          "(# * #)",
          "(# / #)",
          "(# + #)",
          "(# * #)",
          "(-#)",
          "(# < #)",
          "(# <= #)",
          "(# > #)",
          "(# >= #)",
          "(# == #)",
          "(# != #)",
          "(not #)",
          "(# and #)",
          "(# or #)",
          "sqrt(#)",
          "abs(#)",
          "floor(#)",
          "ceil(#)",
          "min(#, #)",
          "max(#, #)",
          "clip(#, #, #)",
          "if(#, #, #)",
          "if(# < #, #, #)",
          "if(t > 7, #, #)",
          "if(a > 0, #, #)",
          "fma(#, #, #)");

  private static final List<String> ROUNDED =
      List.of(
          "exp(#)",
          "log(#)",
          "(#^#)",
          "(#^3)",
          "(#^-2)",
          "(#^0.5)",
          "sin(#)",
          "cos(#)",
          "tanh(#)",
          "sign(#)",
          "mod(#, #)",
          "normal_cdf(#)");
  private static final List<String> NUMBERS =
      List.of("0", "1", "2", "0.5", "0.3", "7", "1e-3", "(-1)");

  private final Random random;
  private final List<String> forms = new ArrayList<>(EXACT);
  private final List<String> names = new ArrayList<>(List.of("t", "T", "a", "b"));
  private final StringBuilder text = new StringBuilder("param a = 0.7, b = a - 1 / T\n");
  private int states;

  private RandomFormulas(long seed, boolean exact) {
    random = new Random(seed);
    forms.addAll(exact ? List.of() : ROUNDED);
  }

  /** Declares some states, and returns their sum. */
  private String states(int statements) {
    states = 1 + random.nextInt(1 + statements / 2);
    StringBuilder all = new StringBuilder("0");
    for (int state = 0; state < states; state++) {
      text.append("state s").append(state).append(" = ").append(pick(NUMBERS)).append('\n');
      names.addAll(List.of("s" + state, "s" + state));
      all.append(" + s").append(state);
    }
    return all.toString();
  }

  private String design(int statements) {
    String all = states(statements);
    statements(random.nextInt(statements));
    text.append("c = abs(").append(all).append(" + ").append(expression(1)).append(")\n");
    text.append("c = if(c < 1e9, c / (0.9 + c), 0.5)\n");
    text.append(random.nextBoolean() ? "p = clip(c, 0, 1)\n" : "p = min(c, 1)\n");
    names.addAll(List.of("p", "z", "y", "r", "z", "y"));
    statements(1 + random.nextInt(statements));
    return text.toString();
  }

  /** A population with a covariate and a group, all of whose values are finite. */
  public static String population(long seed, int statements) {
    RandomFormulas own = new RandomFormulas(seed, false);
    own.names.addAll(List.of("uniform()", "normal()", "exponential()", "pi"));
    own.forms.add("student(#)");
    for (int i = 0; i < statements; i++) {
      own.text.append("v" + i + " = " + own.expression(3) + "\n");
      own.names.add("v" + i);
    }
    for (String name : List.of("x1", "y1", "y0")) {
      own.text.append(
          "c = " + own.expression(2) + "\n" + name + " = if(abs(c) < 1e9, c, normal())\n");
      own.names.add(name);
    }
    return own.text + "g1 = " + own.expression(1) + " < 0.5\n";
  }

  /** A measure with two reports. */
  public static String measure(long seed, int statements) {
    RandomFormulas own = new RandomFormulas(seed, true);
    own.names.addAll(List.of("p", "z", "y", "r", "y1", "y0", "z"));
    String all = own.states(statements);
    own.statements(statements);
    return own.text + "report all = " + all + ", other = " + own.expression(2) + "\n";
  }

  /**
   * A design.
   *
   * @param exact whether to leave out powers and logarithms
   * @param statements about how many it has
   */
  public static String of(long seed, boolean exact, int statements) {
    return new RandomFormulas(seed, exact).design(statements);
  }

  private void statements(int count) {
    for (int i = 0; i < count; i++) {
      String local = "v" + random.nextInt(4);
      String state = "s" + random.nextInt(states);
      text.append(local).append(" = ").append(expression(random.nextInt(4))).append('\n');
      names.add(local);
      // NaN would soon be all that is left, so most updates keep it out.
      String value =
          random.nextInt(8) == 0 ? pick(names) : "if(abs(@) < 1e3, @, 0.25)".replace("@", local);
      text.append(state)
          .append(pick(List.of(" = ", " = ", " += ", " -= ")))
          .append(value)
          .append('\n');
    }
  }

  private String expression(int depth) {
    if (depth == 0) {
      return pick(random.nextInt(4) == 0 ? NUMBERS : names);
    }
    return Pattern.compile("#")
        .matcher(pick(forms))
        .replaceAll(hole -> expression(random.nextInt(depth)));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
