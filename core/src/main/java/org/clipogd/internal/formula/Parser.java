package org.clipogd.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clipogd.internal.formula.Formula.Assignment;
import org.clipogd.internal.formula.Formula.Declaration;
import org.clipogd.internal.formula.Token.Sort;
import org.clipogd.internal.input.Spelling;

/** Reads a formula's declarations and statements. */
final class Parser {
  private static final Map<String, Operation> UPDATES =
      Map.of(
          "+=",
          Operation.ADD,
          "-=",
          Operation.SUBTRACT,
          "*=",
          Operation.MULTIPLY,
          "/=",
          Operation.DIVIDE);

  private final FormulaText source;
  private final String description;
  private final Tokens tokens;
  private final Scope scope;
  private final ExpressionParser expressions;

  private final List<Declaration> parameters = new ArrayList<>();
  private final List<Declaration> states = new ArrayList<>();
  private final List<Assignment> beforeFlip = new ArrayList<>();
  private final List<Assignment> afterFlip = new ArrayList<>();

  Parser(FormulaText source) {
    Lexer lexer = new Lexer(source);
    this.source = source;
    description = lexer.description();
    tokens = new Tokens(lexer.tokens());
    scope = new Scope(source, tokens);
    expressions = new ExpressionParser(source, tokens);
  }

  Formula formula() {
    while (tokens.hasNext()) {
      if (tokens.take("param")) {
        declarations(parameters, scope::declareParameter);
      } else if (tokens.take("state")) {
        declarations(states, scope::declareState);
      } else {
        statement();
      }
    }
    if (!scope.hasFlipped()) {
      throw source.error(
          source.text().stripTrailing().length(),
          "the formula ends, and never sets p, the probability of treatment. Add a line such as 'p"
              + " = 0.5'.");
    }
    return new Formula(
        source.text(),
        description,
        List.copyOf(parameters),
        List.copyOf(states),
        List.copyOf(beforeFlip),
        List.copyOf(afterFlip),
        scope.warnings());
  }

  private void declarations(List<Declaration> declared, Consumer<Token> declare) {
    do {
      Token name =
          name(
              "Declare a name with its first value, as in 'state n = 0, sum = 0'. Decimals take a"
                  + " point.");
      if (!tokens.take("=")) {
        throw source.error(
            tokens.peek(), name.quoted() + " needs a first value. Write '= 0' after it.");
      }
      int start = tokens.peek().start();
      Expression first = expressions.read(scope::checkFixed);
      declare.accept(name);
      String written =
          source
              .text()
              .substring(start, tokens.last().end())
              .replaceAll("#.*", "")
              .replaceAll("\\s+", " ");
      String meaning = tokens.peek().sort() == Sort.END ? tokens.peek().text() : "";
      declared.add(new Declaration(name.text(), first, FormulaText.harmless(written), meaning));
    } while (tokens.take(","));
    end();
  }

  private void statement() {
    Token name =
        name(
            "A statement is 'name = value'. To continue one on the next line, put its value in"
                + " brackets.");
    Token sign = tokens.take();
    Operation update = sign.sort() == Sort.SYMBOL ? UPDATES.get(sign.text()) : null;
    if (update == null && !sign.is("=")) {
      String hint =
          name.text().equals("if")
              ? " Write 'name = if(condition, a, b)'."
              : sign.sort() == Sort.NAME
                  ? Spelling.suggest(name.text(), List.of("param", "state"))
                  : "";
      throw source.error(
          sign,
          "expected =, +=, -=, *= or /= after "
              + name.quoted()
              + ", but found "
              + sign.quoted()
              + "."
              + hint);
    }
    scope.checkAssignable(name, update != null);
    Expression value =
        update == null
            ? expressions.read(scope::checkKnown)
            : expressions.readUpdate(name, update, scope::checkKnown);
    (scope.hasFlipped() ? afterFlip : beforeFlip).add(new Assignment(name.text(), value));
    scope.assign(name);
    end();
  }

  private Token name(String mend) {
    Token token = tokens.take();
    if (token.sort() != Sort.NAME) {
      throw source.error(token, "expected a name, but found " + token.quoted() + ". " + mend);
    }
    return token;
  }

  private void end() {
    if (tokens.peek().sort() != Sort.END) {
      throw expressions.unexpected();
    }
    tokens.take();
  }
}
