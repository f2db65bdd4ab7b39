package org.clipogd.internal.formula;

import java.util.List;
import java.util.Optional;

/** A formula's tokens, and how far they are read. */
final class Tokens {
  private final List<Token> tokens;
  private int next;

  Tokens(List<Token> tokens) {
    this.tokens = tokens;
  }

  boolean hasNext() {
    return next < tokens.size();
  }

  Token peek() {
    return tokens.get(next);
  }

  Token take() {
    return tokens.get(next++);
  }

  /** Takes the next token if it is this symbol. */
  boolean take(String symbol) {
    boolean found = peek().is(symbol);
    next += found ? 1 : 0;
    return found;
  }

  Token last() {
    return tokens.get(next - 1);
  }

  /** Where a name is next given a value, from here on. */
  Optional<Token> nextSetting(String name) {
    for (int i = next; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.sort() == Token.Sort.NAME
          && token.text().equals(name)
          && tokens.get(i + 1).is("=")) {
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }
}
