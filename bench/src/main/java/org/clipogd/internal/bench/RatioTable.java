package org.clipogd.internal.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Comparisons, measured as they are added, and the table that they make. */
final class RatioTable {
  private static final int WARM_UPS = 3 * WarmJvm.TWINS;

  private final int pairs;
  private final int warmUps;
  private final List<String> lines = new ArrayList<>(List.of(Comparison.HEADER));

  RatioTable(int pairs) {
    this(pairs, WARM_UPS);
  }

  RatioTable(int pairs, int warmUps) {
    this.warmUps = warmUps;
    this.pairs = pairs;
  }

  /** Measures a pair of sides, and returns their ratio. */
  double add(String title, Comparison.Side subject, Comparison.Side baseline) throws IOException {
    System.err.println("Measuring " + title + " ...");
    Comparison comparison = Comparison.measure(title, pairs, warmUps, subject, baseline);
    lines.add(comparison.line());
    return comparison.median();
  }

  void note(String line) {
    lines.add(line);
  }

  List<String> lines() {
    String setting =
        pairs
            + " pairs each, on Java "
            + Runtime.version()
            + " with "
            + Runtime.getRuntime().availableProcessors()
            + " processors.";
    return Stream.concat(lines.stream(), Stream.of(setting)).toList();
  }
}
