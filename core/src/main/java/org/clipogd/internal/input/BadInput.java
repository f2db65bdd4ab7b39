package org.clipogd.internal.input;

import java.util.Locale;

/**
 * A mistake of the caller's, with a message that names the cause and the mend. The command line
 * tells it from a fault of ours, and shows it without a stack trace.
 */
public final class BadInput extends IllegalArgumentException {
  private static final int LONGEST_QUOTE = 80;

  /** Formats the message as {@link String#format} does, in no locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  public static BadInput of(String format, Object... arguments) {
    return new BadInput(String.format(Locale.ROOT, format, arguments));
  }

  private BadInput(String message) {
    super(message);
  }

  /** Quotes users' text for a message: short, on one line, and harmless to a terminal. */
  public static String quote(Object text) {
    String whole = text.toString();
    int half = LONGEST_QUOTE / 2;
    String shown =
        whole.length() > 2 * LONGEST_QUOTE
            ? whole.substring(0, half) + "..." + whole.substring(whole.length() - LONGEST_QUOTE)
            : whole;
    return "'" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "'";
  }
}
