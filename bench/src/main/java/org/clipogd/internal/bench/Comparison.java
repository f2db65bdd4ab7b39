package org.clipogd.internal.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Two rates measured in alternating pairs. A shared machine's speed drifts by tens of percent, but
 * little within a pair, so the median of the pairs' ratios is steady where the rates are not.
 *
 * @param subject the median rate of what is measured
 * @param baseline the median rate of what it is measured against
 * @param ratios each pair's ratio, in rising order
 */
record Comparison(String title, double subject, double baseline, List<Double> ratios) {
  static final String HEADER =
      String.format(
          Locale.ROOT,
          "%-52s %6s  %11s  %15s",
          "Median of alternating pairs",
          "ratio",
          "middle half",
          "million rounds/s");

  /** No command runs this many times in a second, and no kernel plays so few rounds. */
  private static final double MOST_RUNS = 1e4;

  /** One side of a pair. */
  @FunctionalInterface
  interface Side {
    double rate() throws IOException;
  }

  static Comparison measure(String title, int pairs, int warmUps, Side subject, Side baseline)
      throws IOException {
    for (int i = 0; i < warmUps; i++) {
      subject.rate();
      baseline.rate();
    }
    double[] subjects = new double[pairs];
    double[] baselines = new double[pairs];
    for (int i = 0; i < pairs; i++) {
      // Each side goes first in turn, so that a steady drift favours neither.
      if (i % 2 == 0) {
        subjects[i] = subject.rate();
        baselines[i] = baseline.rate();
      } else {
        baselines[i] = baseline.rate();
        subjects[i] = subject.rate();
      }
    }
    List<Double> ratios =
        IntStream.range(0, pairs).mapToObj(i -> subjects[i] / baselines[i]).sorted().toList();
    Arrays.sort(subjects);
    Arrays.sort(baselines);
    return new Comparison(title, subjects[pairs / 2], baselines[pairs / 2], ratios);
  }

  double median() {
    return ratios.get(ratios.size() / 2);
  }

  String line() {
    int quarter = ratios.size() / 4;
    return String.format(
        Locale.ROOT,
        "%-52s %6.2f  %5.2f-%-5.2f  %s",
        title,
        median(),
        ratios.get(quarter),
        ratios.get(ratios.size() - 1 - quarter),
        rates());
  }

  /** A command such as a plan has no set number of rounds, so its rate counts whole runs. */
  private String rates() {
    return baseline < MOST_RUNS
        ? String.format(Locale.ROOT, "%7.2f / %6.2f runs/s", subject, baseline)
        : String.format(Locale.ROOT, "%7.1f / %6.1f", subject / 1e6, baseline / 1e6);
  }
}
