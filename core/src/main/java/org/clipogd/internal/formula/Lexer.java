package org.clipogd.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clipogd.internal.formula.Token.Sort;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Text;

/** Splits a formula into tokens. A statement ends with its line, unless a bracket is open. */
final class Lexer {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?+\\d*+|\\.\\d++)([eE][+\\-−]?\\d++)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\d_₀-₉]*+");
  private static final Pattern SPACE = Pattern.compile("[\\t\\p{Zs}\\p{Cf}\\x1A]++");

  /** The longer first, so that {@code <=} is not read as {@code <}. */
  private static final List<String> SYMBOLS =
      List.of(
          "**", "+=", "-=", "*=", "/=", "<=", ">=", "==", "!=", "^", "*", "/", "+", "-", "<", ">",
          "=", "(", ")", ",");

  /** What a paper or a word processor puts in place of each of the plain symbols below it. */
  private static final String TYPESET = "−–—‐‑×·⋅∗÷∕";

  private static final String PLAIN = "-----****//";
  private static final Map<Character, String> RELATIONS = Map.of('≤', "<=", '≥', ">=", '≠', "!=");

  /** What other languages write, and how to say it here. */
  private static final Map<String, String> REMEDIES =
      Map.of(
          ";", "Put each statement on a line of its own.",
          "&", "Write 'and'.",
          "|", "Write 'or', or abs(x).",
          "!", "Write 'not', or '!='.",
          "?", "Write if(condition, a, b).",
          "%", "For a remainder, write mod(a, b).",
          "√", "Write sqrt(x).",
          "²³", "Write a power as x^2.",
          "[]{}", "Only round brackets group, and there are no arrays.");

  private final FormulaText source;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<Token> openBrackets = new ArrayDeque<>();
  private String description = "";
  private int at;

  Lexer(FormulaText source) {
    this.source = source;
    this.text = source.text() + "\n";
    while (at < text.length()) {
      next();
    }
    if (!openBrackets.isEmpty()) {
      throw source.error(openBrackets.getFirst(), "this bracket is never closed. Add its ')'.");
    }
  }

  /** Every statement's tokens, each with its end. */
  List<Token> tokens() {
    return tokens;
  }

  /** The first comment that says something. */
  String description() {
    return description;
  }

  private void next() {
    if (text.charAt(at) == '#' || text.charAt(at) == '\n') {
      endLine();
    } else if (match(SPACE) > at) {
      at = match(SPACE);
    } else if (match(NUMBER) > at) {
      add(Sort.NUMBER, text.substring(at, match(NUMBER)).replace('−', '-'), match(NUMBER));
    } else if (match(NAME) > at) {
      String name = text.substring(at, match(NAME));
      add(Names.KEYWORDS.contains(name) ? Sort.SYMBOL : Sort.NAME, name, at + name.length());
    } else {
      symbol();
    }
  }

  private int match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? matcher.end() : at;
  }

  private void endLine() {
    int end = text.indexOf('\n', at);
    String comment =
        at == end
            ? ""
            : FormulaText.harmless(text.substring(at, end)).replaceFirst("^#+", "").strip();
    description = description.isEmpty() ? comment : description;
    if (openBrackets.isEmpty()
        && !tokens.isEmpty()
        && tokens.get(tokens.size() - 1).sort() != Sort.END) {
      tokens.add(new Token(Sort.END, comment, at, at));
    }
    at = end + 1;
  }

  private void symbol() {
    String relation = RELATIONS.get(text.charAt(at));
    if (relation != null) {
      add(Sort.SYMBOL, relation, at + 1);
      return;
    }
    String ahead = "" + plain(text.charAt(at)) + plain(text.charAt(at + 1));
    for (String symbol : SYMBOLS) {
      if (ahead.startsWith(symbol)) {
        Token token = add(Sort.SYMBOL, symbol.equals("**") ? "^" : symbol, at + symbol.length());
        if (token.is("(")) {
          openBrackets.push(token);
        } else if (token.is(")") && openBrackets.poll() == null) {
          throw source.error(token, "this bracket closes nothing. Remove it, or add its '('.");
        }
        return;
      }
    }
    throw stray(Character.toString(text.codePointAt(at)));
  }

  private static char plain(char symbol) {
    int index = TYPESET.indexOf(symbol);
    return index < 0 ? symbol : PLAIN.charAt(index);
  }

  private BadInput stray(String character) {
    String remedy =
        REMEDIES.entrySet().stream()
            .filter(each -> each.getKey().contains(character))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("Remove it, or start a comment with '#'.");
    return source.error(at, Text.quote(character) + " has no meaning in a formula. " + remedy);
  }

  private Token add(Sort sort, String word, int end) {
    Token token = new Token(sort, word, at, end);
    tokens.add(token);
    at = end;
    return token;
  }
}
