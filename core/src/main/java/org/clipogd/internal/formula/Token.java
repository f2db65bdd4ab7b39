package org.clipogd.internal.formula;

import org.clipogd.internal.message.Text;

/**
 * A word of a formula.
 *
 * @param text a symbol in its plain spelling, or else as it is written
 * @param start where it begins in the formula's text
 * @param end where it ends
 */
record Token(Sort sort, String text, int start, int end) {
  enum Sort {
    NUMBER,
    NAME,
    /** An operator, a bracket, a comma or a keyword. */
    SYMBOL,
    /** The end of a statement, whose text is the comment there. */
    END
  }

  boolean is(String symbol) {
    return sort == Sort.SYMBOL && text.equals(symbol);
  }

  /** How a message names it. */
  String quoted() {
    return sort == Sort.END ? "the end of the line" : Text.quote(text);
  }
}
