package org.clipogd.internal.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/** A formula's text, and messages that point into it. */
final class FormulaText {
  /** A message shows this much of a long line on each side of the fault. */
  private static final int CONTEXT = 45;

  private final String name;
  private final String text;

  FormulaText(String name, String raw) {
    if (raw.length() > Limits.FORMULA_BYTES || raw.getBytes(UTF_8).length > Limits.FORMULA_BYTES) {
      throw Reason.PAST_LIMIT.refusal(
          "Formula %s is past the limit of 64 KiB. Check that it is a formula, or shorten it.",
          Text.quote(name));
    }
    this.name = name;
    this.text = raw.replaceFirst("^\\x{FEFF}+", "").replaceAll("\\R", "\n");
  }

  String text() {
    return text;
  }

  /** The number, from 1, of the line that holds an offset. */
  int line(int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  /** A fault of the formula as a whole. */
  BadInput error(String problem) {
    return Reason.INVALID_FORMULA.refusal("Formula %s: %s", Text.quote(name), problem);
  }

  BadInput error(Token token, String problem) {
    return error(token.start(), problem);
  }

  /** A fault, with its line shown and a caret under it. */
  BadInput error(int offset, String problem) {
    int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
    int lineEnd = (text + "\n").indexOf('\n', offset);
    int from = Math.max(lineStart, offset - CONTEXT);
    int to = Math.min(lineEnd, offset + CONTEXT);
    String before = (from > lineStart ? "..." : "") + text.substring(from, offset);
    String line = before + text.substring(offset, to) + (to < lineEnd ? "..." : "");
    return Reason.INVALID_FORMULA.refusal(
        "Formula %s, line %d, column %d: %s\n    %s\n    %s^",
        Text.quote(name),
        line(offset),
        text.codePointCount(lineStart, offset) + 1,
        problem,
        harmless(line),
        " ".repeat(before.codePointCount(0, before.length())));
  }

  /** Text that can do nothing to a terminal. */
  static String harmless(String text) {
    return text.replace('\t', ' ').replaceAll("[\\p{Cc}\\p{Cf}\\p{Cs}]", "?");
  }
}
