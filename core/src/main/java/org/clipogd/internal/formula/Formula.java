package org.clipogd.internal.formula;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.clipogd.internal.input.BadInput;
import org.jspecify.annotations.Nullable;

/**
 * A design's text, parsed and checked. Immutable, and equal to any other of the same text.
 *
 * @param text with each line ending as a line feed
 * @param description its first comment, or ""
 * @param beforeFlip the statements down to the one that sets p
 * @param afterFlip those that may read the arm and the outcome
 */
public record Formula(
    String text,
    String description,
    List<Declaration> parameters,
    List<Declaration> states,
    List<Assignment> beforeFlip,
    List<Assignment> afterFlip,
    List<String> warnings)
    implements Serializable {
  public static final int MOST_BYTES = 64 << 10;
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
  public record Assignment(String name, Expression value) implements Serializable {}

  /**
   * Reads a text, or says where it is wrong and how to mend it.
   *
   * @param name what to call it in a message
   */
  public static Formula parse(String name, String text) {
    return new Parser(new FormulaText(name, text)).formula();
  }

  /** The refusal of a text past {@link #MOST_BYTES}. */
  public static BadInput tooLong(String name) {
    return BadInput.of(
        "Formula %s is past the limit of 64 KiB. Check that it is a design's formula, or shorten"
            + " it.",
        BadInput.quote(name));
  }

  /** Whether a statement reads a name. */
  public boolean reads(String name) {
    return Stream.concat(beforeFlip.stream(), afterFlip.stream())
        .anyMatch(each -> each.value().reads(name));
  }

  /** Whether the two differ only in comments, layout and the parameters' defaults. */
  public boolean hasStepsOf(Formula other) {
    return beforeFlip.equals(other.beforeFlip)
        && afterFlip.equals(other.afterFlip)
        && firstValues().equals(other.firstValues());
  }

  private List<Assignment> firstValues() {
    return states.stream().map(state -> new Assignment(state.name(), state.first())).toList();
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
