package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.clipogd.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one {@link Quantity} over a row's replications. Those of a redrawn population
 * come in clusters that share their units, so its standard error is taken over the clusters. Not
 * thread-safe.
 */
final class Statistic {
  final RunningStatistics values = new RunningStatistics();

  /**
   * The clusters' means, unless each is one replication. A report weights each by its squared
   * count. Any other quantity leaves out a last cluster that is short.
   */
  private @Nullable RunningStatistics clusterMeans;

  /** The sums within each group of clusters. */
  final List<RunningStatistics> groups = new ArrayList<>(0);

  /** The replications in which a report was NaN. */
  long missing;

  /** The clusters in which a report had a number. */
  long reportingClusters;

  /** Enters the values of consecutive replications, which start a block and a cluster. */
  void add(Quantity.Summary summary, int clusterSize, double[] lanes, int count) {
    switch (summary) {
      case MEAN -> values.addToSum(lanes, count);
      case REPORT -> addReports(clusterSize, lanes, count);
      case SHARE, SPREAD, RANGE -> {
        if (clusterSize > 1) {
          addClusters(clusterSize, lanes, count);
        } else {
          addIndependent(summary, lanes, count);
        }
      }
    }
  }

  private void addIndependent(Quantity.Summary summary, double[] lanes, int count) {
    if (summary == Quantity.Summary.SHARE) {
      values.addIndicators(lanes, count);
    } else {
      values.addToSumAndSquares(lanes, count);
    }
    if (summary == Quantity.Summary.RANGE) {
      values.addToRange(lanes, count);
    }
  }

  private void addClusters(int clusterSize, double[] lanes, int count) {
    for (int from = 0; from < count; from += clusterSize) {
      int size = Math.min(clusterSize, count - from);
      double total = RunningStatistics.total(lanes, from, from + size);
      values.addTotal(total, size);
      if (size == clusterSize) {
        clusterMeans().add(total / size, 1);
      }
    }
  }

  private void addReports(int clusterSize, double[] lanes, int count) {
    long before = values.count;
    if (clusterSize == 1) {
      values.addNumbers(lanes, count);
    } else {
      for (int from = 0; from < count; from += clusterSize) {
        addReportingCluster(lanes, from, Math.min(count, from + clusterSize));
      }
    }
    missing += count - (values.count - before);
  }

  private void addReportingCluster(double[] lanes, int from, int to) {
    long before = values.count;
    double mean = values.addNumbersAsBlock(lanes, from, to);
    int numbers = (int) (values.count - before);
    if (numbers > 0) {
      clusterMeans().add(mean, numbers * numbers);
      reportingClusters++;
    }
  }

  /**
   * Deals such values' clusters into {@code all} groups in turn.
   *
   * @param first the number of the first replication
   * @param skipsNaN whether a NaN is missing, as in a report
   */
  void addToGroups(
      int all, int clusterSize, long first, double[] lanes, int count, boolean skipsNaN) {
    int group = (int) (first / clusterSize % all);
    group(all - 1);
    for (int from = 0; from < count; from += clusterSize) {
      int to = Math.min(from + clusterSize, count);
      if (skipsNaN) {
        groups.get(group).addNumbersAsBlock(lanes, from, to);
      } else {
        groups
            .get(group)
            .addTotal(
                to == from + 1 ? lanes[from] : RunningStatistics.total(lanes, from, to), to - from);
      }
      group = group + 1 == all ? 0 : group + 1;
    }
  }

  /** Makes them on first use, since a study's paths can have some 100,000 statistics. */
  RunningStatistics clusterMeans() {
    if (clusterMeans == null) {
      clusterMeans = new RunningStatistics();
    }
    return clusterMeans;
  }

  /** The group of an index, which is made with all before it if there are fewer. */
  RunningStatistics group(int index) {
    while (groups.size() <= index) {
      groups.add(new RunningStatistics());
    }
    return groups.get(index);
  }

  void merge(Statistic other) {
    values.merge(other.values);
    if (other.clusterMeans != null) {
      clusterMeans().merge(other.clusterMeans);
    }
    for (int index = 0; index < other.groups.size(); index++) {
      group(index).merge(other.groups.get(index));
    }
    missing += other.missing;
    reportingClusters += other.reportingClusters;
  }

  /** The mean and its standard error. */
  Estimate estimate(int clusterSize) {
    double variance =
        clusterSize == 1 ? values.variance() : clusterMeans().variance() * clusterSize;
    return new Estimate(
        values.mean(),
        Math.sqrt(reportingClusters > 0 ? varianceOfRatio() : variance / (double) values.count));
  }

  /**
   * A report's mean is a ratio of two sums over D clusters, whose counts n differ. Its variance is
   * D/(D − 1)·Σ n²·(m − mean)², over the squared count.
   */
  private double varianceOfRatio() {
    double offset = clusterMeans().mean() - values.mean();
    double sum = clusterMeans().spread() + (double) clusterMeans().count * offset * offset;
    double clusters = (double) reportingClusters;
    double count = (double) values.count;
    return clusters < 2 ? Double.NaN : sum * clusters / (clusters - 1) / count / count;
  }

  void write(DataOutput out) throws IOException {
    values.write(out);
    Objects.requireNonNullElseGet(clusterMeans, RunningStatistics::new).write(out);
    out.writeInt(groups.size());
    for (RunningStatistics group : groups) {
      group.write(out);
    }
    out.writeLong(missing);
    out.writeLong(reportingClusters);
  }

  /** Replaces what it holds with what {@link #write} wrote. */
  void read(DataInput in) throws IOException {
    values.read(in);
    clusterMeans().read(in);
    if (clusterMeans().count == 0) {
      clusterMeans = null;
    }
    int size = in.readInt();
    for (int index = 0; index < size; index++) {
      group(index).read(in);
    }
    missing = in.readLong();
    reportingClusters = in.readLong();
  }
}
