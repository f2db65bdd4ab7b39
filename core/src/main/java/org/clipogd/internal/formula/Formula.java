package org.clipogd.internal.formula;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.Message;
import org.jspecify.annotations.Nullable;

/**
 * The text of a design, a population or a measure, parsed and checked. Immutable, and equal to any
 * other of the same text.
 *
 * @param text with each line ending as a line feed
 * @param description its first comment, or ""
 * @param beforeFlip the statements down to the one that sets p, or all of a population's
 * @param afterFlip those that may read the arm and the outcome
 * @param reports each with its name, which no statement can read
 */
public record Formula(
    FormulaKind kind,
    String text,
    String description,
    List<Declaration> parameters,
    List<Declaration> states,
    List<Equation> beforeFlip,
    List<Equation> afterFlip,
    List<Equation> reports)
    implements Serializable {

  static final int MOST_OPERATIONS = 2_000;
  static final int MOST_STATES = 256;
  static final int DEEPEST = 64;

  /**
   * A parameter or a state value.
   *
   * @param written its first value as the text has it
   * @param meaning the comment on its line, or ""
   */
  public record Declaration(String name, Expression first, String written, String meaning)
      implements Serializable {}

  /** A statement. {@code a += b} has become {@code a = a + b}. */
  public record Equation(String name, Expression value) implements Serializable {}

  /**
   * Reads a text, or says where it is wrong and how to correct it.
   *
   * @param name what to call it in a message
   */
  public static Formula parse(String name, String text) {
    return new Parser(new FormulaText(name, text), FormulaKind.DESIGN).formula();
  }

  /** Parses a text that must be a formula of this kind. */
  public static Formula parse(String name, String text, FormulaKind wanted) {
    FormulaText source = new FormulaText(name, text);
    Formula formula = new Parser(source, wanted).formula();
    if (formula.kind != wanted) {
      throw source.error(
          "it is a "
              + formula.kind.noun()
              + ", since it "
              + formula.kind.mark()
              + ". Give a "
              + wanted.noun()
              + " here, which "
              + wanted.mark()
              + ".");
    }
    return formula;
  }

  /** What its author should know of it. */
  public List<Message> warnings() {
    return FormulaWarnings.of(this);
  }

  /** Whether any of it reads a name. */
  public boolean reads(String name) {
    return Stream.concat(
            Stream.of(parameters, states).flatMap(List::stream).map(Declaration::first),
            Stream.of(beforeFlip, afterFlip, reports).flatMap(List::stream).map(Equation::value))
        .anyMatch(value -> value.reads(name));
  }

  /** The names of its reports. */
  public List<String> reportNames() {
    return reports.stream().map(Equation::name).toList();
  }

  /** The names that its reports read. */
  public List<String> reported() {
    return reports.stream().flatMap(report -> report.value().names()).distinct().toList();
  }

  /** Whether the two differ only in comments, layout and the parameters' defaults. */
  public boolean hasStepsOf(Formula other) {
    return beforeFlip.equals(other.beforeFlip)
        && afterFlip.equals(other.afterFlip)
        && firstValues().equals(other.firstValues());
  }

  private List<Equation> firstValues() {
    return states.stream().map(state -> new Equation(state.name(), state.first())).toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula formula && text.equals(formula.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
