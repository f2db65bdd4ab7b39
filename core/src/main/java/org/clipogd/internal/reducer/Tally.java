package org.clipogd.internal.reducer;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clipogd.Estimate;
import org.clipogd.Measure;
import org.clipogd.Reported;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Sampling;

/**
 * The reducer: all that a row needs to know of its replications, as a list of named statistics. A
 * new {@link Quantity} changes neither this class nor the format of checkpoints.
 *
 * <p>Every part is a count, an extreme or an exact sum. So merging is associative and commutative,
 * and threads, checkpoints and clusters may cut the work between any two blocks. Not thread-safe.
 */
public final class Tally {
  /** Replications are entered from a multiple of this, or of the cluster size if that is larger. */
  public static final int BLOCK = RunningStatistics.BLOCK;

  /** The first checkpoint format that names its statistics. */
  private static final int NAMED_FORMAT = 7;

  private final Sampling sampling;
  private final Set<String> jackknifed;
  private final Map<String, Statistic> statistics = new HashMap<>();

  /** An empty tally, of replications whose units are drawn so. */
  public Tally(Sampling sampling) {
    this(sampling, Set.of());
  }

  /**
   * Makes one that also deals the quantities of these names into the groups of a {@link Jackknife}.
   */
  public Tally(Sampling sampling, Set<String> jackknifed) {
    this.sampling = sampling;
    this.jackknifed = jackknifed;
  }

  /** How the units of its replications are drawn. */
  public Sampling sampling() {
    return sampling;
  }

  /**
   * Enters a quantity's values in consecutive replications.
   *
   * @param first the number of the first replication
   * @param count a multiple of {@link #BLOCK}, unless they are the row's last
   */
  public void add(Quantity quantity, long first, double[] lanes, int count) {
    Statistic statistic = open(quantity.name());
    statistic.add(quantity.summary(), sampling.clusterSize(), lanes, count);
    int groups =
        jackknifed.contains(quantity.name()) ? Quantities.JACKKNIFE_GROUPS : quantity.groups();
    if (groups > 0) {
      statistic.addToGroups(
          groups,
          sampling.clusterSize(),
          first,
          lanes,
          count,
          quantity.summary() == Quantity.Summary.REPORT);
    }
  }

  /** The statistic of a name, which is added if it is new. */
  Statistic open(String name) {
    Statistic statistic = statistics.get(name);
    if (statistic == null) {
      statistic = new Statistic();
      // All rows have the same names, and their paths have very many.
      statistics.put(name.intern(), statistic);
    }
    return statistic;
  }

  /** A quantity's statistic. It is empty if the quantity was never entered. */
  Statistic get(Quantity quantity) {
    return Objects.requireNonNullElseGet(statistics.get(quantity.name()), Statistic::new);
  }

  /** Takes in other replications of the same row. */
  public void merge(Tally other) {
    other.statistics.forEach((name, statistic) -> open(name).merge(statistic));
  }

  /** The replications that have reached the horizon. */
  public long count() {
    return count(Quantities.of(Measure.MEAN_ESTIMATE));
  }

  /** The replications in which a quantity has been entered. */
  public long count(Quantity quantity) {
    Statistic statistic = get(quantity);
    return statistic.values.count + statistic.missing;
  }

  /** The replications, or the draws of the population where they share those. */
  public long clusters() {
    return Division.ceiling(count(), sampling.clusterSize());
  }

  /** The replications in which an indicator was 1. */
  public long occurrences(Quantity indicator) {
    return (long) get(indicator).values.total();
  }

  /** A quantity's mean. */
  public double mean(Quantity quantity) {
    return get(quantity).values.mean();
  }

  /** A quantity's mean and its standard error. */
  public Estimate estimate(Quantity quantity) {
    return get(quantity).estimate(sampling.clusterSize());
  }

  /** A quantity's mean within one of its groups. */
  public double meanWithin(Quantity quantity, int group) {
    return get(quantity).group(group).mean();
  }

  /** A quantity's mean over all of its groups but one, as a jackknife takes it. */
  public double meanWithout(Quantity quantity, int group) {
    RunningStatistics rest = new RunningStatistics();
    List<RunningStatistics> groups = get(quantity).groups;
    for (int other = 0; other < groups.size(); other++) {
      if (other != group) {
        rest.merge(groups.get(other));
      }
    }
    return rest.mean();
  }

  /**
   * What the reports of these names came to: by name, and then by round.
   *
   * @param path the rounds before the horizon at which they were read too
   */
  public List<Reported> reports(List<String> names, List<Long> path, long horizon) {
    List<Reported> reports = new ArrayList<>();
    for (int index = 0; index < names.size(); index++) {
      for (long round : Stream.concat(path.stream(), Stream.of(horizon)).toList()) {
        Statistic report = get(Quantities.report(index, round));
        reports.add(
            new Reported(
                names.get(index),
                horizon,
                round,
                report.estimate(sampling.clusterSize()),
                Math.sqrt(report.values.variance()),
                report.missing));
      }
    }
    return List.copyOf(reports);
  }

  /** Writes this tally for a checkpoint. */
  public void write(DataOutput out) throws IOException {
    out.writeUTF(sampling.name());
    out.writeInt(statistics.size());
    for (Map.Entry<String, Statistic> named : new TreeMap<>(statistics).entrySet()) {
      out.writeUTF(named.getKey());
      named.getValue().write(out);
    }
  }

  /** Reads a tally from a checkpoint of this format. */
  public static Tally read(DataInput in, int format) throws IOException {
    if (format < NAMED_FORMAT) {
      return PositionalTallyReader.read(in, format);
    }
    Tally tally = new Tally(Sampling.valueOf(in.readUTF()));
    for (int left = in.readInt(); left > 0; left--) {
      tally.open(in.readUTF()).read(in);
    }
    return tally;
  }
}
