package org.clipogd.internal.run;

import java.util.Locale;

/** What a caller may ask for beside an answer's JSON. */
public enum Extra {
  /** The answer for people. */
  SUMMARY,
  /** The report's figures, as numbers. */
  FIGURES,
  /** A row for each replication. */
  SAMPLES;

  /** That of the request which asks for it, and of the reply. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
