package org.clipogd.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;

/** The numerical section of Dai, Gradu and Harshaw (2023): its designs and its grid. */
public final class Paper {
  public static final String CLIP_OGD = "clip-ogd";
  public static final long SWAPPED_UNITS = 100;
  public static final int HISTOGRAM_REPLICATIONS = 50_000;

  /** The designs of the main figure, which is drawn for the swapped data too. */
  public static final List<String> MAIN =
      List.of("bernoulli", "neyman", CLIP_OGD, "etc:smoothing=1", "etc");

  public static final List<String> STEPS =
      List.of(
          "clip-ogd:step=0.25",
          "clip-ogd:step=0.5",
          CLIP_OGD,
          "clip-ogd:step=2",
          "clip-ogd:step=4");

  public static final List<String> INTERVAL_DESIGNS = List.of("bernoulli", CLIP_OGD);

  /** The designs on the plain data. */
  public static final List<String> ALL =
      Stream.of(MAIN, STEPS, List.of("dbcd", "exp3")).flatMap(List::stream).distinct().toList();

  private static final long FIRST_HORIZON = 500;
  private static final int HORIZONS = 35;

  private Paper() {}

  /**
   * 35 evenly spaced, rounded horizons from 500 to {@code units}; fewer where they would repeat.
   */
  public static List<Long> horizons(long units) {
    if (units <= FIRST_HORIZON) {
      throw Reason.INVALID_VALUE.refusal(
          "reproduce starts at 500 rounds, so it needs more than the %,d here. Give more units, or"
              + " add {resample} {rounds=17334}.",
          units);
    }
    return IntStream.range(0, HORIZONS)
        .mapToObj(
            i ->
                FIRST_HORIZON
                    + (long) Math.rint((double) ((units - FIRST_HORIZON) * i) / (HORIZONS - 1)))
        .distinct()
        .toList();
  }
}
