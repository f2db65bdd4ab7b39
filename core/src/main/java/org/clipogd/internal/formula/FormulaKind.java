package org.clipogd.internal.formula;

import java.util.Locale;
import java.util.Optional;

/** What a formula states. What it sets tells which. */
public enum FormulaKind {
  DESIGN("sets p"),
  POPULATION("sets y1 and y0"),
  MEASURE("has a report, and sets neither p nor y1 and y0");

  private final String mark;

  FormulaKind(String mark) {
    this.mark = mark;
  }

  /** Finds the kind of a formula from its tokens, if they show it. */
  static Optional<FormulaKind> of(Tokens tokens) {
    if (tokens.assigns(Names.PROBABILITY)) {
      return Optional.of(DESIGN);
    }
    if (tokens.assigns(Names.TREATED_OUTCOME) || tokens.assigns(Names.CONTROL_OUTCOME)) {
      return Optional.of(POPULATION);
    }
    return tokens.hasReport() ? Optional.of(MEASURE) : Optional.empty();
  }

  /** How a sentence names it. */
  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What a formula does that makes it one, as a verb phrase. */
  String mark() {
    return mark;
  }
}
