package org.clipogd.internal.spark;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.clipogd.Kernel;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Job;
import org.clipogd.internal.engine.Wave;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.input.Numbers;
import org.clipogd.internal.population.Listed;
import org.clipogd.internal.population.Source;

/**
 * Plays each wave as one Spark job, whose tasks are ranges of its replications.
 *
 * <p>A range's result depends on the range alone, and Spark hands each partition's result to the
 * driver exactly once. So a lost executor costs time, and nothing is lost or counted twice.
 */
public final class SparkBackend implements Backend, AutoCloseable {
  private static final String PARTITIONS = "spark.clipogd.partitions";

  /** Replication-rounds in a task: about 20 seconds, which dwarfs a job's overhead. */
  private static final long TASK_WORK = 1L << 34;

  /** Every task makes the population for itself, which must not cost more than its replications. */
  private static final int SMALLEST_TASK = 256;

  /** Bounds the driver's memory where single replications come back. */
  private static final int LARGEST_SAMPLED_WAVE = 1 << 18;

  private static final int LARGEST_WAVE = 1 << 30;

  /** A draw, which is also two of the widest vectors: a smaller range takes no less time. */
  private static final int GRANULE = Source.REPLICATIONS_PER_DRAW;

  private final JavaSparkContext spark;
  private final Workers workers;
  private final Kernel kernel;
  private final Map<Listed, Broadcast<Listed>> broadcasts = new HashMap<>();

  /** A backend on a context, with the driver's own threads for reading the population. */
  public SparkBackend(JavaSparkContext spark, Workers workers, Kernel kernel) {
    this.spark = spark;
    this.workers = workers;
    this.kernel = kernel;
  }

  @Override
  public Workers workers() {
    return workers;
  }

  @Override
  public int threads() {
    return spark.defaultParallelism();
  }

  @Override
  public int waveSize(Job job) {
    long task = Math.max(SMALLEST_TASK, TASK_WORK / job.rounds() / GRANULE * GRANULE);
    return (int)
        Math.min(task * partitions(), job.keepsSamples() ? LARGEST_SAMPLED_WAVE : LARGEST_WAVE);
  }

  /** A wave that a single machine left half played starts again, with the same result. */
  @Override
  public void play(Job job, Wave wave, Listener listener) {
    Broadcast<Listed> outcomes =
        job.source()
            .listed()
            .map(listed -> broadcasts.computeIfAbsent(listed, spark::broadcast))
            .orElse(null);
    List<long[]> ranges = split(wave);
    byte[] merged =
        spark
            .parallelize(ranges, ranges.size())
            .map(RangeTask.of(job, outcomes, kernel))
            .reduce(PartialResult::merge);
    PartialResult.decode(merged).report(job, wave, listener);
  }

  private List<long[]> split(Wave wave) {
    long granules = (wave.count() + GRANULE - 1L) / GRANULE;
    int parts = (int) Math.min(partitions(), granules);
    IntFunction<Long> bound =
        part -> Math.min(wave.to(), wave.from() + granules * part / parts * GRANULE);
    return IntStream.range(0, parts)
        .mapToObj(part -> new long[] {bound.apply(part), bound.apply(part + 1)})
        .toList();
  }

  private int partitions() {
    SparkConf settings = spark.getConf();
    if (settings.contains(PARTITIONS)) {
      return (int)
          Limits.check(
              PARTITIONS, Numbers.whole(PARTITIONS, settings.get(PARTITIONS)), 1, 1_000_000);
    }
    return Math.max(1, threads() / settings.getInt("spark.task.cpus", 1));
  }

  /** Frees the executors' copies of the outcomes. */
  @Override
  public void close() {
    broadcasts.values().forEach(Broadcast::destroy);
  }
}
