package org.clipogd.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.clipogd.internal.formula.Token.Sort;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads expressions by recursive descent, with a method for each level of precedence. */
final class ExpressionParser {
  private static final List<Operation> COMPARISONS =
      List.of(
          Operation.LESS,
          Operation.AT_MOST,
          Operation.GREATER,
          Operation.AT_LEAST,
          Operation.EQUAL,
          Operation.UNEQUAL);

  private final FormulaText source;
  private final Tokens tokens;
  private final List<Expression.Term> terms = new ArrayList<>();
  private final Scope scope;

  /** Whether the expression under way is a first value. */
  private boolean isFixed;

  private int operations;
  private int depth;

  ExpressionParser(FormulaText source, Tokens tokens, Scope scope) {
    this.scope = scope;
    this.source = source;
    this.tokens = tokens;
  }

  /** Reads the value of a statement or a report. */
  Expression read() {
    disjunction();
    return finish();
  }

  /** Reads the first value of a parameter or a state. */
  Expression readFixed() {
    isFixed = true;
    Expression first = read();
    isFixed = false;
    return first;
  }

  /** A name by itself, which has been taken. */
  Expression readName(Token name) {
    name(name);
    return finish();
  }

  /** Reads what follows {@code name +=} or its like, as the whole new value. */
  Expression readUpdate(Token name, Operation update) {
    terms.add(new Expression.Name(name.text()));
    disjunction();
    add(update);
    return finish();
  }

  /** The refusal of the next token, which follows a whole expression. */
  BadInput unexpected() {
    Token token = tokens.peek();
    String remedy;
    if (token.is(",")) {
      remedy = "Decimals take a point, and each statement has a line of its own.";
    } else if (token.sort() == Sort.SYMBOL && token.text().endsWith("=")) {
      remedy =
          "To compare, write '==', '<=' or '>='. If a new statement starts here, close the bracket"
              + " before it.";
    } else if (token.is("not") || token.text().equals("if")) {
      remedy = "Write a choice as if(condition, a, b).";
    } else {
      remedy = "Put an operator before it, such as '*'.";
    }
    return source.error(
        token, token.quoted() + " cannot follow " + tokens.last().quoted() + ". " + remedy);
  }

  private Expression finish() {
    Expression expression = new Expression(List.copyOf(terms));
    terms.clear();
    return expression;
  }

  private void disjunction() {
    chain(this::conjunction, List.of(Operation.OR));
  }

  private void conjunction() {
    chain(this::negation, List.of(Operation.AND));
  }

  private void negation() {
    if (tokens.take("not")) {
      nested(this::negation);
      add(Operation.NOT);
    } else {
      comparison();
    }
  }

  private void comparison() {
    sum();
    Operation comparison = operator(COMPARISONS);
    if (comparison != null) {
      sum();
      add(comparison);
      if (operator(COMPARISONS) != null) {
        throw source.error(
            tokens.last(), "comparisons do not chain. Write 'a < b and b < c', or add brackets.");
      }
    }
  }

  private void sum() {
    chain(this::product, List.of(Operation.ADD, Operation.SUBTRACT));
  }

  private void product() {
    chain(this::signed, List.of(Operation.MULTIPLY, Operation.DIVIDE));
  }

  private void signed() {
    if (tokens.take("-")) {
      nested(this::signed);
      add(Operation.NEGATE);
    } else if (tokens.take("+")) {
      nested(this::signed);
    } else {
      operand();
      if (tokens.take("^")) {
        nested(this::signed);
        add(Operation.POWER);
      }
    }
  }

  private void operand() {
    Token token = tokens.take();
    if (token.sort() == Sort.NUMBER) {
      terms.add(new Expression.Literal(number(token)));
    } else if (token.sort() == Sort.NAME && tokens.take("(")) {
      call(token);
    } else if (token.sort() == Sort.NAME) {
      name(token);
    } else if (token.is("(")) {
      nested(this::disjunction);
      close();
    } else {
      String remedy =
          token.sort() == Sort.END
              ? "Finish it, or put it in brackets to go on in the next line."
              : token.is("not")
                  ? "Put 'not' and what it denies in brackets."
                  : "Put a number or a name there.";
      throw source.error(token, "expected a value, but found " + token.quoted() + ". " + remedy);
    }
  }

  private void name(Token token) {
    if (scope.isPi(token)) {
      terms.add(new Expression.Literal(Math.PI));
      return;
    }
    if (isFixed) {
      scope.checkFixed(token);
    } else {
      scope.checkKnown(token);
    }
    terms.add(new Expression.Name(token.text()));
  }

  private double number(Token token) {
    double number = Double.parseDouble(token.text());
    if (Double.isInfinite(number)) {
      throw source.error(
          token, "this number is past the limit of 1.8e308. For infinity, write 1/0.");
    }
    return number;
  }

  private void call(Token name) {
    Expression.Call function =
        Calls.named(name.text())
            .orElseThrow(
                () ->
                    source.error(
                        name, name.quoted() + " is no function." + Calls.remedyFor(name.text())));
    if (function instanceof Variate) {
      scope.checkRandom(name, isFixed);
    }
    int given = 0;
    if (!tokens.peek().is(")")) {
      do {
        nested(this::disjunction);
        given++;
      } while (tokens.take(","));
    }
    close();
    if (given != function.arity()) {
      throw source.error(
          name,
          name.text()
              + " takes "
              + function.arity()
              + (function.arity() == 1 ? " value" : " values")
              + ", but has "
              + given
              + ". Write "
              + function.written()
              + (function instanceof Variate ? ", and shift or scale what it gives." : "."));
    }
    add(function);
  }

  private void close() {
    if (!tokens.take(")")) {
      throw unexpected();
    }
  }

  private void chain(Runnable operand, List<Operation> operators) {
    operand.run();
    for (Operation next = operator(operators); next != null; next = operator(operators)) {
      operand.run();
      add(next);
    }
  }

  private @Nullable Operation operator(List<Operation> operators) {
    for (Operation operator : operators) {
      if (tokens.take(operator.written())) {
        return operator;
      }
    }
    return null;
  }

  /** Every recursion passes here, so no text can overflow the stack. */
  private void nested(Runnable inner) {
    if (++depth > Formula.DEEPEST) {
      throw source.error(
          tokens.last(),
          "this is past the limit of a nesting of "
              + Formula.DEEPEST
              + ". Give a part of it a name.");
    }
    inner.run();
    depth--;
  }

  private void add(Expression.Call operation) {
    if (++operations > Formula.MOST_OPERATIONS) {
      throw source.error(
          tokens.last(),
          "this is past the limit of "
              + Numbers.grouped(Formula.MOST_OPERATIONS)
              + " operations. Shorten the formula, or write a design as a Policy in Java.");
    }
    terms.add(operation);
  }
}
