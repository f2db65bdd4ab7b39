package org.clipogd.internal.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.clipogd.internal.formula.Formula.Declaration;
import org.clipogd.internal.formula.Formula.Equation;
import org.clipogd.internal.formula.Token.Sort;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Spelling;

/** Reads a formula's declarations, statements and reports. */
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
  private final FormulaKind kind;
  private final Scope scope;
  private final ExpressionParser expressions;

  private final List<Declaration> parameters = new ArrayList<>();
  private final List<Declaration> states = new ArrayList<>();
  private final List<Equation> beforeFlip = new ArrayList<>();
  private final List<Equation> afterFlip = new ArrayList<>();

  private final List<Equation> reports = new ArrayList<>();

  /** A text with no mark of a subject is read as the likeliest, and told what that lacks. */
  Parser(FormulaText source, FormulaKind likeliest) {
    Lexer lexer = new Lexer(source);
    this.source = source;
    description = lexer.description();
    tokens = new Tokens(lexer.tokens());
    kind = FormulaKind.of(tokens).orElse(likeliest);
    scope = new Scope(source, tokens, kind);
    expressions = new ExpressionParser(source, tokens, scope);
  }

  Formula formula() {
    while (tokens.hasNext()) {
      if (tokens.take("param")) {
        declarations(parameters, scope::declareParameter);
      } else if (tokens.take("state")) {
        declarations(states, scope::declareState);
      } else if (tokens.takeReport()) {
        reports();
      } else {
        statement();
      }
    }
    Optional<String> lack = lack();
    if (lack.isPresent()) {
      throw source.error(
          source.text().stripTrailing().length(), "the formula ends, and " + lack.get());
    }
    return new Formula(
        kind,
        source.text(),
        description,
        List.copyOf(parameters),
        List.copyOf(states),
        List.copyOf(beforeFlip),
        List.copyOf(afterFlip),
        List.copyOf(reports));
  }

  private Optional<String> lack() {
    return switch (kind) {
      case DESIGN ->
          Optional.of(
                  "never sets p, the probability of treatment. Add a line such as 'p = 0.5'. A"
                      + " population sets y1 and y0 instead, and a measure has a report.")
              .filter(lack -> !scope.hasFlipped());
      case POPULATION ->
          Names.OUTCOMES.stream()
              .filter(name -> !scope.knows(name))
              .findFirst()
              .map(
                  name ->
                      "never sets "
                          + name
                          + ". A population sets both outcomes: add a line such as '"
                          + name
                          + " = normal()'.");
      case MEASURE ->
          Optional.of("reports nothing. Add a line such as 'report last = p'.")
              .filter(lack -> reports.isEmpty());
    };
  }

  private void reports() {
    if (kind == FormulaKind.POPULATION) {
      throw source.error(
          tokens.last(),
          "a population cannot report. Move this to a measure: a formula of its own, which may read"
              + " y1 and y0.");
    }
    do {
      Token name =
          name(
              "Give each report a name, as in 'report share = n / t, last = p'. Decimals take a"
                  + " point.");
      if (reports.stream().anyMatch(earlier -> earlier.name().equals(name.text()))) {
        throw source.error(name, name.quoted() + " is already reported. Use another name.");
      }
      if (reports.size() == Limits.REPORTS) {
        throw source.error(
            name, "this is past the limit of " + Limits.REPORTS + " reports. Report less.");
      }
      boolean isBare = tokens.peek().is(",") || tokens.peek().sort() == Sort.END;
      if (!isBare && !tokens.take("=")) {
        throw source.error(
            tokens.peek(),
            "a report has a name and then its value. Write it as in 'report share = n / t'.");
      }
      reports.add(
          new Equation(name.text(), isBare ? expressions.readName(name) : expressions.read()));
    } while (tokens.take(","));
    end();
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
      Expression first = expressions.readFixed();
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
                  ? Spelling.suggest(name.text(), List.of("param", "state", Names.REPORT))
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
    Expression value = update == null ? expressions.read() : expressions.readUpdate(name, update);
    (scope.hasFlipped() ? afterFlip : beforeFlip).add(new Equation(name.text(), value));
    scope.assign(name, value);
    end();
  }

  private Token name(String remedy) {
    Token token = tokens.take();
    if (token.sort() != Sort.NAME) {
      throw source.error(token, "expected a name, but found " + token.quoted() + ". " + remedy);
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
