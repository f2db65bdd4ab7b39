package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.clipogd.Estimate;
import org.clipogd.Look;
import org.clipogd.Stops;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.stopping.Boundary;

/**
 * Where a row's replications ended. Like reports, they are entered in whole blocks. Not
 * thread-safe.
 */
public final class StopTally implements Serializable {
  // The series. One for each look follows.
  private static final int REJECTIONS = 0;
  private static final int ROUNDS = 1;
  private static final int ERRORS = 2;
  private static final int COVERINGS = 3;
  private static final int FIRST_LOOK = 4;

  private final boolean isOverDraws;
  private final Accumulators<ReportSeries> series = new Accumulators<>(ReportSeries::new);

  StopTally(boolean isOverDraws) {
    this.isOverDraws = isOverDraws;
  }

  /** Enters consecutive replications, of a population that has this effect. */
  public void add(List<Ending> endings, Boundary boundary, double effect) {
    double[][] columns = new double[FIRST_LOOK + boundary.looks()][endings.size()];
    for (int lane = 0; lane < endings.size(); lane++) {
      Ending ending = endings.get(lane);
      double error = Moments.difference(ending.estimate(), effect);
      columns[ROUNDS][lane] = (double) ending.rounds(boundary);
      columns[ERRORS][lane] = error;
      columns[COVERINGS][lane] = Math.abs(error) <= ending.reach() ? 1 : 0;
      if (ending.hasStopped()) {
        columns[REJECTIONS][lane] = 1;
        columns[FIRST_LOOK + ending.look()][lane] = 1;
      }
    }
    for (int column = 0; column < columns.length; column++) {
      series.get(column).add(columns[column], isOverDraws);
    }
  }

  /** What they came to. */
  public Stops summarize(Boundary boundary) {
    return new Stops(
        mean(REJECTIONS),
        mean(ROUNDS),
        mean(ERRORS),
        mean(COVERINGS),
        IntStream.range(0, boundary.looks())
            .mapToObj(
                look ->
                    new Look(
                        boundary.rounds().get(look),
                        boundary.bounds().get(look),
                        mean(FIRST_LOOK + look)))
            .toList());
  }

  private Estimate mean(int index) {
    return series.get(index).mean();
  }

  void merge(StopTally other) {
    series.merge(other.series);
  }

  void write(DataOutput out) throws IOException {
    series.write(out);
  }

  void read(DataInput in) throws IOException {
    series.read(in);
  }
}
