package org.clipogd.internal.formula;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** An expression in postfix order, which is evaluated with a stack however long it is. */
public record Expression(List<Term> terms) implements Serializable {
  /** One item of it. */
  public sealed interface Term extends Serializable permits Literal, Name, Operation {}

  /** A number. */
  public record Literal(double number) implements Term {}

  /** The value of a name. */
  public record Name(String name) implements Term {}

  /**
   * What the terms stand for.
   *
   * @param <T> the values
   */
  public interface Meaning<T> {
    /** A number's value. */
    T of(double number);

    /** A name's value. */
    T of(String name);

    /** An operation's value. */
    T of(Operation operation, List<T> operands);
  }

  /** Its value. */
  public <T> T evaluate(Meaning<T> meaning) {
    List<T> stack = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Literal literal) {
        stack.add(meaning.of(literal.number()));
      } else if (term instanceof Name name) {
        stack.add(meaning.of(name.name()));
      } else if (term instanceof Operation operation) {
        List<T> operands = stack.subList(stack.size() - operation.arity(), stack.size());
        T result = meaning.of(operation, List.copyOf(operands));
        operands.clear();
        stack.add(result);
      }
    }
    return stack.get(0);
  }

  /** Whether it reads a name. */
  public boolean reads(String name) {
    return terms.stream().anyMatch(term -> term instanceof Name read && read.name().equals(name));
  }
}
