package org.clipogd.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.reducer.Quantities;
import org.clipogd.internal.reducer.Quantity;

/** The rounds after which a job's tiles are read, and what is read there. Immutable. */
final class ReadingSchedule {
  private final long[] rounds;
  private final List<List<Reading>> readings;

  /** Something to read for the horizon of an index. */
  sealed interface Reading {}

  /** A reading at one of a horizon's looks, which count from 0. */
  record AtLook(int horizon, int look) implements Reading {}

  /** The rule's reports, at a point of its path or at its end. */
  record OfReports(int horizon, List<Quantity> quantities) implements Reading {}

  /** A reading at the end of a horizon. */
  record AtHorizon(int horizon) implements Reading {}

  ReadingSchedule(Job job) {
    SortedMap<Long, List<Reading>> byRound = new TreeMap<>();
    LongFunction<List<Reading>> at =
        round -> byRound.computeIfAbsent(round, key -> new ArrayList<>());
    int reports = job.rule().reports().size();
    for (int horizon = 0; horizon < job.horizons().size(); horizon++) {
      long end = job.horizons().get(horizon);
      List<Long> looks =
          job.boundaries().isEmpty() ? List.of() : job.boundaries().get(horizon).rounds();
      for (int look = 0; look < looks.size(); look++) {
        at.apply(looks.get(look)).add(new AtLook(horizon, look));
      }
      for (long round : Stream.concat(job.paths().get(horizon).stream(), Stream.of(end)).toList()) {
        List<Quantity> quantities =
            IntStream.range(0, reports).mapToObj(index -> Quantities.report(index, round)).toList();
        at.apply(round).add(new OfReports(horizon, quantities));
      }
      at.apply(end).add(new AtHorizon(horizon));
    }
    rounds = byRound.keySet().stream().mapToLong(Long::longValue).toArray();
    readings = List.copyOf(byRound.values());
  }

  /** Returns the first round with a reading, after those that have been played. */
  long roundAfter(long played) {
    int found = Arrays.binarySearch(rounds, played + 1);
    return rounds[found < 0 ? -found - 1 : found];
  }

  /** Returns what is read after a round, which may be nothing. */
  List<Reading> at(long round) {
    int found = Arrays.binarySearch(rounds, round);
    return found < 0 ? List.of() : readings.get(found);
  }
}
