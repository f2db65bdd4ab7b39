package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.clipogd.Measure;
import org.clipogd.internal.population.Sampling;

/**
 * Reads a tally from a checkpoint of formats 1 to 6, where each statistic is known only by its
 * position, and gives each its name. Those formats are closed, so this class never changes.
 */
final class PositionalTallyReader {
  private static final int DRAW = 16;

  /** The measures that a redrawn population's tally has, in its order. */
  private static final Set<Measure> OF_DRAWS =
      EnumSet.range(Measure.MEAN_ESTIMATE, Measure.ROBUST_POWER);

  private final DataInput in;
  private final int format;
  private final Tally tally;
  private final long count;

  private PositionalTallyReader(DataInput in, int format) throws IOException {
    this.in = in;
    this.format = format;
    tally = new Tally(format >= 3 && in.readBoolean() ? Sampling.REDRAWN : Sampling.FIXED);
    count = in.readLong();
  }

  static Tally read(DataInput in, int format) throws IOException {
    return new PositionalTallyReader(in, format).read();
  }

  private Tally read() throws IOException {
    setOccurrences(Quantities.VIOLATES_POSITIVITY, in.readLong());
    setOccurrences(Quantities.OMITS_AN_ARM, format == 1 ? 0 : in.readLong());
    if (tally.sampling() == Sampling.FIXED) {
      readFixed();
    } else {
      readRedrawn();
      readVerdicts();
    }
    Quantity regret = Quantities.of(Measure.NEYMAN_REGRET);
    for (int group = 0; group < regret.groups(); group++) {
      group(regret, group, count).sum.read(in);
    }
    for (int rounds = format >= 5 ? in.readInt() : 0; rounds > 0; rounds--) {
      long round = in.readLong();
      readList(index -> readReport(Quantities.report(index, round)));
    }
    if (format >= 6) {
      List<Quantity> first = StoppingTimes.QUANTITIES;
      readList(
          index ->
              readReport(
                  index < first.size()
                      ? first.get(index)
                      : Quantities.stopsAt(index - first.size())));
    }
    return tally;
  }

  private void readFixed() throws IOException {
    for (IntervalKind kind : IntervalKind.ALL) {
      setOccurrences(Quantities.of(kind.coverage), in.readLong());
      setOccurrences(Quantities.of(kind.power), in.readLong());
    }
    for (Quantity quantity :
        List.of(
            Quantities.of(Measure.MEAN_ESTIMATE),
            Quantities.of(Measure.MEAN_SQUARED_ERROR),
            Quantities.of(Measure.NEYMAN_REGRET),
            Quantities.of(Measure.OUTCOME_REGRET),
            Quantities.VARIANCE_BOUND)) {
      values(quantity, count).readSumsAndRange(in);
    }
    for (IntervalKind kind : IntervalKind.ALL) {
      values(Quantities.of(kind.width), count).readSumsAndRange(in);
    }
    values(Quantities.ERROR_PRODUCT, count).sum.read(in);
    if (format >= 3) {
      readList(group -> values(Quantities.groupRegret(group), count).readSumsAndRange(in));
    }
  }

  private void readRedrawn() throws IOException {
    for (Measure measure : OF_DRAWS) {
      if (measure != Measure.EMPIRICAL_NORMALIZED_VARIANCE) {
        readOverDraws(Quantities.of(measure), count);
      }
    }
    readList(group -> readOverDraws(Quantities.groupRegret(group), count));
    readOverDraws(Quantities.TREATED_SHARE, count);
    values(Quantities.ERROR_PRODUCT, count / DRAW).sum.read(in);
    values(Quantities.SAMPLING_VARIANCE, count).sum.read(in);
    readList(place -> values(Quantities.moment(place), count).sum.read(in));
    readList(field -> values(Quantities.EXACT_FIELDS.get(field), count).sum.read(in));
  }

  private void readVerdicts() throws IOException {
    long[] rejections = new long[Quantities.PLAN_GROUPS];
    for (int group = 0; group < rejections.length; group++) {
      rejections[group] = in.readLong();
    }
    long tested = format >= 6 ? in.readLong() : count;
    for (int group = 0; group < rejections.length; group++) {
      group(Quantities.REJECTS, group, tested).sum.add((double) rejections[group]);
    }
    RunningStatistics variances = values(Quantities.ROBUST_VARIANCE, tested);
    if (format >= 6) {
      readOverDraws(Quantities.REJECTS, tested);
      readOverDraws(Quantities.COVERS, tested);
      values(Quantities.SQUARED_ROBUST_VARIANCE, tested).sum.read(in);
      readList(
          index -> {
            ExactSum sum = group(Quantities.ROBUST_VARIANCE, index, tested).sum;
            sum.read(in);
            variances.sum.merge(sum);
          });
    } else {
      // The one test was the robust interval's, and its variances were not kept.
      open(Quantities.REJECTS).merge(tally.get(Quantities.of(Measure.ROBUST_POWER)));
      open(Quantities.COVERS).merge(tally.get(Quantities.of(Measure.ROBUST_COVERAGE)));
      variances.sum.add(Double.NaN);
    }
  }

  private void readOverDraws(Quantity quantity, long replications) throws IOException {
    values(quantity, replications).sum.read(in);
    open(quantity).clusterMeans().readSumsAndRange(in);
    open(quantity).clusterMeans().count = replications / DRAW;
  }

  /** A report had the squares of its blocks' means apart from those within the blocks. */
  private void readReport(Quantity quantity) throws IOException {
    Statistic report = open(quantity);
    ExactSum withinBlocks = new ExactSum();
    report.values.readSumsAndRange(in);
    withinBlocks.read(in);
    report.values.squares.merge(withinBlocks);
    report.clusterMeans().readSumsAndRange(in);
    report.values.count = in.readLong();
    report.missing = in.readLong();
    report.reportingClusters = in.readLong();
    report.clusterMeans().count = in.readLong();
  }

  private void setOccurrences(Quantity indicator, long ones) {
    values(indicator, count).sum.add((double) ones);
    values(indicator, count).squares.add((double) ones);
  }

  private Statistic open(Quantity quantity) {
    return tally.open(quantity.name());
  }

  /** The series of a quantity's values, with its count set. */
  private RunningStatistics values(Quantity quantity, long entered) {
    open(quantity).values.count = entered;
    return open(quantity).values;
  }

  /** Reads one of a quantity's groups, with the count that it has among the first replications. */
  private RunningStatistics group(Quantity quantity, int index, long replications) {
    int size = tally.sampling().clusterSize();
    long cycle = (long) quantity.groups() * size;
    RunningStatistics group = open(quantity).group(index);
    group.count =
        replications / cycle * size
            + Math.max(0, Math.min(replications % cycle - (long) index * size, size));
    return group;
  }

  /** Reads one item of a list. */
  @FunctionalInterface
  private interface ItemReader {
    void read(int index) throws IOException;
  }

  private void readList(ItemReader item) throws IOException {
    int size = in.readInt();
    for (int index = 0; index < size; index++) {
      item.read(index);
    }
  }
}
