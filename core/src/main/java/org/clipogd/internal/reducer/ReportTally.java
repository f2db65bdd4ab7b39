package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.clipogd.Reported;
import org.clipogd.internal.population.Source;

/** A row's reports, at its horizon and along its path. Not thread-safe. */
public final class ReportTally implements Serializable {
  /** Reports are entered for so many replications at a time, from a multiple of this. */
  public static final int BLOCK = Source.REPLICATIONS_PER_DRAW;

  private final boolean isOverDraws;
  private final SortedMap<Long, Accumulators<ReportSeries>> byRound = new TreeMap<>();

  ReportTally(boolean isOverDraws) {
    this.isOverDraws = isOverDraws;
  }

  private Accumulators<ReportSeries> at(long round) {
    return byRound.computeIfAbsent(round, key -> new Accumulators<>(ReportSeries::new));
  }

  /**
   * Enters each report's values in consecutive replications. Only a row's last block may be short.
   */
  public void add(long round, List<double[]> reports) {
    for (int report = 0; report < reports.size(); report++) {
      at(round).get(report).add(reports.get(report), isOverDraws);
    }
  }

  /** The replications that have been read at a round. */
  public long replications(long round) {
    Accumulators<ReportSeries> own = byRound.get(round);
    return own == null ? 0 : own.get(0).replications();
  }

  /** The reports of these names in a row of so many rounds: by name, and then by round. */
  public List<Reported> summarize(List<String> names, long rounds) {
    return IntStream.range(0, names.size())
        .boxed()
        .flatMap(
            report ->
                byRound.entrySet().stream()
                    .map(
                        point ->
                            point
                                .getValue()
                                .get(report)
                                .summarize(names.get(report), rounds, point.getKey())))
        .toList();
  }

  void merge(ReportTally other) {
    other.byRound.forEach((round, series) -> at(round).merge(series));
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(byRound.size());
    for (Map.Entry<Long, Accumulators<ReportSeries>> point : byRound.entrySet()) {
      out.writeLong(point.getKey());
      point.getValue().write(out);
    }
  }

  void read(DataInput in) throws IOException {
    for (int left = in.readInt(); left > 0; left--) {
      at(in.readLong()).read(in);
    }
  }
}
