package org.clipogd.internal.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A formula's tokens, and how far they are read. */
final class Tokens {
  private final List<Token> tokens;

  /** The names that statements set, and those that are declared. */
  private final Set<String> assigned = new HashSet<>();

  private final Set<String> declared = new HashSet<>();
  private boolean hasReport;
  private int next;

  Tokens(List<Token> tokens) {
    this.tokens = tokens;
    int start = 0;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      Token after = tokens.get(i + 1);
      if (token.sort() == Token.Sort.END) {
        start = i + 1;
      } else if (opensReport(start)) {
        hasReport = true;
      } else if (token.sort() == Token.Sort.NAME
          && after.sort() == Token.Sort.SYMBOL
          && after.text().matches("[-+*/]?=")) {
        (i == start ? assigned : declared).add(token.text());
      }
    }
  }

  /** A released formula may have a value named report, which no name can follow. */
  private boolean opensReport(int at) {
    return tokens.get(at).sort() == Token.Sort.NAME
        && tokens.get(at).text().equals(Names.REPORT)
        && tokens.get(at + 1).sort() == Token.Sort.NAME;
  }

  /** Takes the word that opens a report, if it comes next. */
  boolean takeReport() {
    boolean found = opensReport(next);
    next += found ? 1 : 0;
    return found;
  }

  boolean hasReport() {
    return hasReport;
  }

  /** Whether a statement anywhere sets a name. */
  boolean assigns(String name) {
    return assigned.contains(name);
  }

  /** Whether the formula anywhere makes a name its own. */
  boolean owns(String name) {
    return assigned.contains(name) || declared.contains(name);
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
