package org.clipogd.internal.formula;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An expression in postfix order, which is evaluated with a stack however long it is. */
public record Expression(List<Term> terms) implements Serializable {
  /** An operand or an operation of an expression. */
  public sealed interface Term extends Serializable permits Literal, Name, Call {}

  /** An operator or a function, which takes the values before it. */
  public sealed interface Call extends Term permits Operation, Variate {
    /** An operator's symbol, or a call of a function. */
    String written();

    /** How many values it takes. */
    int arity();
  }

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

    /** A new random number. The parser leaves these to populations alone. */
    default T of(Variate variate, List<T> operands) {
      throw new IllegalStateException(variate + " has no meaning here.");
    }
  }

  /** Evaluates the expression, given the meaning of its terms. */
  public <T> T evaluate(Meaning<T> meaning) {
    List<T> stack = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Literal literal) {
        stack.add(meaning.of(literal.number()));
      } else if (term instanceof Name name) {
        stack.add(meaning.of(name.name()));
      } else if (term instanceof Call call) {
        List<T> operands = stack.subList(stack.size() - call.arity(), stack.size());
        T result =
            call instanceof Variate variate
                ? meaning.of(variate, List.copyOf(operands))
                : meaning.of((Operation) call, List.copyOf(operands));
        operands.clear();
        stack.add(result);
      }
    }
    return stack.get(0);
  }

  /** The names that it reads. */
  public Stream<String> names() {
    return terms.stream().filter(Name.class::isInstance).map(term -> ((Name) term).name());
  }

  /** Whether it reads a name. */
  public boolean reads(String name) {
    return names().anyMatch(name::equals);
  }
}
