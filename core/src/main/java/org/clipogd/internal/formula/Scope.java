package org.clipogd.internal.formula;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Spelling;
import org.jspecify.annotations.Nullable;

/** Which names a formula may read and set at the place that the parser has reached. */
final class Scope {
  private final FormulaText source;
  private final Tokens tokens;
  private final Set<String> fixed = new LinkedHashSet<>(Names.FIXED);
  private final Set<String> states = new LinkedHashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private final Set<String> known = new LinkedHashSet<>(Names.FIXED);
  private @Nullable Token flip;

  Scope(FormulaText source, Tokens tokens) {
    this.source = source;
    this.tokens = tokens;
    known.add(Names.ROUND);
  }

  boolean hasFlipped() {
    return flip != null;
  }

  void declareParameter(Token name) {
    declare(name);
    fixed.add(name.text());
  }

  void declareState(Token name) {
    declare(name);
    states.add(name.text());
    if (states.size() > Formula.MOST_STATES) {
      throw source.error(
          name,
          "this is past the limit of "
              + Formula.MOST_STATES
              + " state values. Remember less, or write a Policy in Java.");
    }
  }

  private void declare(Token name) {
    refuseBuiltIn(name);
    if (!known.add(name.text())) {
      throw source.error(
          name, name.quoted() + " is already set above. Declare it once, before its first use.");
    }
  }

  /** Refuses a name that a first value may not read. */
  void checkFixed(Token name) {
    if (!fixed.contains(name.text())) {
      throw known.contains(name.text())
              || Names.OBSERVED.contains(name.text())
              || isFeature(name.text())
          ? source.error(
              name,
              name.quoted()
                  + " changes during a run. A first value may use only numbers, T and earlier"
                  + " parameters.")
          : unknown(name);
    }
  }

  /** Refuses a name that a statement may not read here. */
  void checkKnown(Token name) {
    if (!known.contains(name.text()) && !isFeature(name.text())) {
      throw unknown(name);
    }
  }

  private static boolean isFeature(String name) {
    return IntStream.range(0, Limits.FEATURES)
        .anyMatch(index -> name.equals(Names.covariate(index)) || name.equals(Names.group(index)));
  }

  /**
   * Refuses a name that a statement may not set here, or not update with {@code +=} or its like.
   */
  void checkAssignable(Token name, boolean updating) {
    String text = name.text();
    if (text.equals(Names.PROBABILITY)) {
      if (flip != null) {
        throw source.error(
            name,
            "p is already set in line "
                + source.line(flip.start())
                + ", which flipped the coin. Work it out under another name, and set p once.");
      }
      if (updating) {
        throw unknown(name);
      }
      return;
    }
    refuseBuiltIn(name);
    if (fixed.contains(text)) {
      throw source.error(
          name,
          name.quoted()
              + " is a parameter, and cannot change. Declare it as state, or use another name.");
    }
    if (updating && !known.contains(text)) {
      throw source.error(
          name,
          name.quoted()
              + " is updated before it is set."
              + Spelling.suggest(text, states)
              + " To remember it between rounds, declare it above with 'state'.");
    }
  }

  void assign(Token name) {
    assigned.add(name.text());
    known.add(name.text());
    if (name.text().equals(Names.PROBABILITY)) {
      flip = name;
      known.addAll(Names.OBSERVED);
    }
  }

  List<String> warnings() {
    return states.stream()
        .filter(state -> !assigned.contains(state))
        .map(
            state ->
                "the state "
                    + BadInput.quote(state)
                    + " is never updated. Update it, or declare it with 'param'.")
        .toList();
  }

  private void refuseBuiltIn(Token name) {
    Optional<String> meaning = Names.meaning(name.text());
    if (meaning.isPresent()) {
      String mend =
          Names.FIXED.indexOf(name.text()) > 0
              ? "Set it in the design's spec, as in name:" + name.text() + "=10."
              : "Use another name.";
      throw source.error(
          name, name.quoted() + " is built in: it is " + meaning.get() + ". " + mend);
    }
  }

  private BadInput unknown(Token name) {
    return source.error(name, name.quoted() + whyUnknown(name.text()));
  }

  private String whyUnknown(String name) {
    if (Names.OBSERVED.contains(name)) {
      return " is not known until the coin is flipped. Move this below the line that sets p, and"
          + " keep what it needs in state.";
    }
    if (name.equals(Names.PROBABILITY)) {
      return " is used before it is set. For the last round's p, keep a copy in state.";
    }
    if (Names.describesUnit(name)) {
      return " would be "
          + Names.meaning(name).orElseThrow()
          + ", and there are at most "
          + Limits.FEATURES
          + ". Use fewer.";
    }
    Optional<Operation> function = Operation.function(name);
    if (function.isPresent()) {
      return " is a function. Write " + function.get().written() + ".";
    }
    Optional<Token> later = tokens.nextSetting(name);
    if (later.isPresent()) {
      return " is used before it is set, in line "
          + source.line(later.get().start())
          + ". Move that up; or to remember it between rounds, declare it above with 'state'.";
    }
    return " is an unknown name."
        + Spelling.suggest(name, known)
        + " Set it above, or declare it with 'param' or 'state'.";
  }
}
