package org.clipogd.internal.serve;

import java.util.Locale;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Json;
import org.jspecify.annotations.Nullable;

/** The language of a package, as far as messages must speak it. */
enum Language {
  PYTHON("=", "True", "", 0),
  R(" = ", "TRUE", "clipogd_", 1);

  /** What stands between an argument's name and its value. */
  final String equalSign;

  final String truth;

  /** How the package's functions start. */
  final String prefix;

  /** The index of a first element. */
  final int first;

  Language(String equalSign, String truth, String prefix, int first) {
    this.equalSign = equalSign;
    this.truth = truth;
    this.prefix = prefix;
    this.first = first;
  }

  /** The one that a request names. */
  static Language of(@Nullable Object name) {
    for (Language each : values()) {
      if (each.name().toLowerCase(Locale.ROOT).equals(name)) {
        return each;
      }
    }
    throw Reason.INVALID_REQUEST.refusal(
        "language must be python or r, but is %s.", Text.quote(Json.compact(name)));
  }
}
