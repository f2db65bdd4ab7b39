package org.clipogd.internal.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.clipogd.Kernel;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Job;
import org.clipogd.internal.engine.Task;
import org.clipogd.internal.engine.Wave;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.message.Numbers;
import org.clipogd.internal.population.ListedUnits;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.stopping.Boundary;

/**
 * Plays each wave as one Spark job, whose tasks are ranges of its replications.
 *
 * <p>A range's result depends on the range alone, and Spark hands each partition's result to the
 * driver exactly once. So a lost executor costs time, and nothing is lost or counted twice.
 */
public final class SparkBackend implements Backend {
  private static final String PARTITIONS = "spark.clipogd.partitions";

  private static final int MOST_PARTITIONS = 1_000_000;

  /** Replication-rounds in a task: about 20 seconds, which dwarfs a job's overhead. */
  private static final long TASK_WORK = 1L << 34;

  /** Every task makes the population for itself, which must not cost more than its replications. */
  private static final int SMALLEST_TASK = 256;

  /** Bounds the driver's memory where single replications come back. */
  private static final int LARGEST_SAMPLED_WAVE = 1 << 18;

  private static final int LARGEST_WAVE = 1 << 30;

  /** A draw, which is also two of the widest vectors: a smaller range takes no less time. */
  private static final int GRANULE = Source.REPLICATIONS_PER_DRAW;

  // More than a result's bytes for each, as a rule.
  private static final long BYTES_OF_TALLY = 16 << 10;
  private static final long BYTES_OF_SAMPLE = 256;
  private static final long BYTES_OF_REPORT = 512;

  private static final long POLL_MILLISECONDS = 50;

  private final JavaSparkContext spark;
  private final Cluster cluster;
  private final Workers workers;
  private final Kernel kernel;
  private final Map<ListedUnits, Broadcast<double[][]>> broadcasts = new HashMap<>();

  private int mostCores = 1;

  /** A backend on a context, with the driver's own threads for reading the population. */
  public SparkBackend(JavaSparkContext spark, Workers workers, Kernel kernel) {
    this.spark = spark;
    this.cluster = new Cluster(spark);
    this.workers = workers;
    this.kernel = kernel;
  }

  @Override
  public Workers workers() {
    return workers;
  }

  @Override
  public int threads() {
    return mostCores;
  }

  @Override
  public int waveSize(Job job) {
    return SparkCalls.make(
        () -> {
          long task = Math.max(SMALLEST_TASK, TASK_WORK / job.rounds() / GRANULE * GRANULE);
          long wanted =
              Math.max(
                  SMALLEST_TASK * partitions(), task * Math.min(partitions(), cluster.busySlots()));
          long sampled =
              Math.min(
                  LARGEST_SAMPLED_WAVE,
                  cluster.resultBytes()
                      / 2
                      / (BYTES_OF_SAMPLE + 2L * Double.BYTES * job.rule().reports().size()));
          return (int)
              Math.max(
                  GRANULE,
                  Math.min(wanted, job.keepsSamples() ? sampled : LARGEST_WAVE)
                      / GRANULE
                      * GRANULE);
        });
  }

  /** A wave that a single machine left half played starts again, with the same result. */
  @Override
  public void play(List<Task> tasks, Runnable pause) {
    for (Task task : tasks) {
      PartialResult.of(
              SparkCalls.make(() -> await(results(task.job(), task.wave()).collectAsync())))
          .report(task.job(), task.wave(), task.listener());
      pause.run();
    }
  }

  private JavaRDD<byte[]> results(Job job, Wave wave) {
    Broadcast<double[][]> outcomes =
        job.source()
            .listed()
            .map(listed -> broadcasts.computeIfAbsent(listed, key -> spark.broadcast(key.arrays())))
            .orElse(null);
    List<long[]> ranges = split(wave);
    JavaRDD<byte[]> results =
        spark.parallelize(ranges, ranges.size()).map(RangeTask.of(job, outcomes, kernel));
    // Every task has a tally for every horizon. Where that is too much for the driver, executors
    // merge them first.
    long points = job.horizons().size() + job.paths().stream().mapToLong(List::size).sum();
    long looks = job.boundaries().stream().mapToLong(Boundary::looks).sum();
    long bytes =
        BYTES_OF_TALLY * job.horizons().size()
            + BYTES_OF_REPORT * (points * job.rule().reports().size() + looks);
    int affordable = (int) Math.max(1, Math.min(cluster.resultBytes() / 2 / bytes, ranges.size()));
    return affordable == ranges.size()
        ? results
        : results
            .keyBy(result -> TaskContext.getPartitionId() % affordable)
            .reduceByKey(PartialResult::merge, affordable)
            .values();
  }

  private List<byte[]> await(JavaFutureAction<List<byte[]>> job)
      throws InterruptedException, ExecutionException {
    try {
      while (true) {
        workers.checkCancelled();
        try {
          List<byte[]> results = job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
          mostCores = Math.max(mostCores, cluster.cores());
          return results;
        } catch (TimeoutException e) {
          // Still running.
        }
      }
    } finally {
      job.cancel(true);
    }
  }

  private List<long[]> split(Wave wave) {
    long granules = Division.ceiling(wave.count(), GRANULE);
    int parts = (int) Math.min(partitions(), granules);
    IntFunction<Long> bound =
        part -> Math.min(wave.to(), wave.from() + granules * part / parts * GRANULE);
    return IntStream.range(0, parts)
        .mapToObj(part -> new long[] {bound.apply(part), bound.apply(part + 1)})
        .toList();
  }

  private long partitions() {
    SparkConf settings = spark.getConf();
    return settings.contains(PARTITIONS)
        ? Limits.check(
            PARTITIONS, Numbers.whole(PARTITIONS, settings.get(PARTITIONS)), 1, MOST_PARTITIONS)
        : Math.min(cluster.tasks(), MOST_PARTITIONS);
  }

  /** Frees the executors' copies of the outcomes. */
  @Override
  public void close() {
    if (!spark.sc().isStopped()) {
      broadcasts.values().forEach(Broadcast::destroy);
    }
  }
}
