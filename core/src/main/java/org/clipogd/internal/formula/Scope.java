package org.clipogd.internal.formula;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Spelling;
import org.jspecify.annotations.Nullable;

/** Which names a formula may read and set at the place that the parser has reached. */
final class Scope {
  private final FormulaText source;
  private final Tokens tokens;
  private final FormulaKind kind;
  private final Set<String> fixed = new LinkedHashSet<>(List.of(Names.HORIZON));
  private final Set<String> states = new LinkedHashSet<>();
  private final Set<String> known = new LinkedHashSet<>();

  /** The names whose values follow from a random number. */
  private final Set<String> random = new HashSet<>();

  private @Nullable Token flip;

  Scope(FormulaText source, Tokens tokens, FormulaKind kind) {
    this.source = source;
    this.tokens = tokens;
    this.kind = kind;
    fixed.addAll(kind == FormulaKind.DESIGN ? Names.TIMING : List.of());
    known.addAll(fixed);
    known.add(Names.ROUND);
    known.addAll(kind == FormulaKind.MEASURE ? Names.given(kind) : List.of());
  }

  /** Whether a name is the constant, which it is unless the formula has its own. */
  boolean isPi(Token name) {
    return name.text().equals(Names.PI) && !tokens.owns(Names.PI);
  }

  boolean knows(String name) {
    return known.contains(name);
  }

  /** A measure runs after the flip, and a population has none. */
  boolean hasFlipped() {
    return flip != null || kind == FormulaKind.MEASURE;
  }

  void declareParameter(Token name) {
    declare(name);
    fixed.add(name.text());
  }

  void declareState(Token name) {
    if (kind == FormulaKind.POPULATION) {
      throw source.error(
          name,
          "a population has no state, so that any unit can be made by itself. Work "
              + name.quoted()
              + " out from t, or declare it with 'param'.");
    }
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
              || (kind == FormulaKind.DESIGN && Names.OBSERVED.contains(name.text()))
              || Names.isFeature(name.text())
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
    if (!known.contains(name.text())
        && (kind == FormulaKind.POPULATION || !Names.isFeature(name.text()))) {
      throw unknown(name);
    }
  }

  /** Refuses a random function where it may not be called. */
  void checkRandom(Token function, boolean inFirstValue) {
    if (kind != FormulaKind.POPULATION) {
      throw source.error(
          function,
          "only a population may call "
              + function.quoted()
              + ", and this is a "
              + kind.noun()
              + ", since it "
              + kind.mark()
              + (kind == FormulaKind.DESIGN
                  ? ". A design's only chance is its flip; in a population, give p another name."
                  : ". Have the population draw it, as a covariate."));
    }
    if (inFirstValue) {
      throw source.error(
          function,
          "a parameter is the same for every unit, so it cannot be random. Leave out 'param'.");
    }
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
    if (kind == FormulaKind.POPULATION && Names.describesUnit(text)) {
      checkFeature(name);
    } else {
      refuseBuiltIn(name);
    }
    if (fixed.contains(text)) {
      throw source.error(
          name,
          name.quoted()
              + " is a parameter, and cannot change. "
              + (kind == FormulaKind.POPULATION ? "Use" : "Declare it as state, or use")
              + " another name.");
    }
    if (updating && !known.contains(text)) {
      throw source.error(
          name,
          name.quoted()
              + " is updated before it is set."
              + Spelling.suggest(text, states)
              + (kind == FormulaKind.POPULATION
                  ? " Set it above."
                  : " To remember it between rounds, declare it above with 'state'."));
    }
  }

  private void checkFeature(Token name) {
    String text = name.text();
    if (!Names.isFeature(text)) {
      throw unknown(name);
    }
    String before = text.substring(0, 1) + (Integer.parseInt(text.substring(1)) - 1);
    if (Names.isFeature(before) && !tokens.assigns(before)) {
      throw source.error(
          name,
          name.quoted() + " is set, but " + before + " is not. Number them from 1, with no gap.");
    }
  }

  void assign(Token name, Expression value) {
    if (value.terms().stream().anyMatch(Variate.class::isInstance)
        || value.names().anyMatch(random::contains)) {
      random.add(name.text());
    } else {
      random.remove(name.text());
    }
    if (random.contains(Names.EFFECT)) {
      throw source.error(
          name,
          "effect is the expected y1 - y0, and this is random. State it from parameters, t and T,"
              + " and give a unit's own effect another name.");
    }

    known.add(name.text());
    if (name.text().equals(Names.PROBABILITY)) {
      flip = name;
      known.addAll(Names.OBSERVED);
    }
  }

  private void refuseBuiltIn(Token name) {
    Optional<String> meaning = Names.meaning(name.text(), kind);
    if (meaning.isPresent()) {
      String remedy =
          Names.TIMING.contains(name.text())
              ? "Set it in the design's spec, as in name:" + name.text() + "=10."
              : "Use another name.";
      throw source.error(
          name, name.quoted() + " is built in: it is " + meaning.get() + ". " + remedy);
    }
  }

  private BadInput unknown(Token name) {
    return source.error(
        name, name.quoted() + whyWithheld(name.text()).orElseGet(() -> whyUnknown(name.text())));
  }

  /** Why a name that another place or subject has is not known here, if it is one. */
  private Optional<String> whyWithheld(String name) {
    if (kind == FormulaKind.DESIGN && Names.OBSERVED.contains(name)) {
      return Optional.of(
          " is not known until the coin is flipped. Move this below the line that sets p, and keep"
              + " what it needs in state.");
    }
    if (kind == FormulaKind.DESIGN && name.equals(Names.PROBABILITY)) {
      return Optional.of(
          " is used before it is set. For the last round's p, keep a copy in state.");
    }
    if (tokens.owns(name) || !Names.given(FormulaKind.MEASURE).contains(name)) {
      return Optional.empty();
    }
    return Optional.of(
        kind == FormulaKind.DESIGN
            ? " is hidden from a design, which sees only y. Read both outcomes in a measure: a"
                + " formula of its own that has a report."
            : " is not known to a population, whose units are made before any design plays. Set it"
                + " above, or leave it out.");
  }

  private String whyUnknown(String name) {
    if (Names.describesUnit(name) && !Names.isFeature(name)) {
      return " would be "
          + Names.meaning(name, kind).orElseThrow()
          + ", and there are at most "
          + Limits.FEATURES
          + ". Use fewer.";
    }
    boolean hasState = kind != FormulaKind.POPULATION;
    Optional<Token> later = tokens.nextSetting(name).filter(token -> tokens.owns(name));
    if (later.isPresent()) {
      return " is used before it is set, in line "
          + source.line(later.get().start())
          + (hasState
              ? ". Move that up; or to remember it between rounds, declare it above with 'state'."
              : ". Move that up.");
    }
    return Calls.named(name)
        .map(function -> " is a function. Write " + function.written() + ".")
        .orElse(
            " is an unknown name."
                + Spelling.suggest(name, known)
                + " Set it above, or declare it with 'param'"
                + (hasState ? " or 'state'." : "."));
  }
}
