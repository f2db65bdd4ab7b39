package org.clipogd.internal.spark;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.status.api.v1.ExecutorSummary;
import scala.jdk.javaapi.CollectionConverters;

/** What a Spark context says of its cluster. Executors come and go, so it asks anew each time. */
record Cluster(JavaSparkContext spark) {
  /**
   * Tasks for each slot at hand, where more may come. Spark adds executors only for tasks that
   * wait.
   */
  private static final int GROWTH = 4;

  /** The cores of the executors that are there. */
  int cores() {
    return executorCores().sum();
  }

  /** How many tasks those can run at once, but at least one. */
  long slots() {
    return Math.max(1, executorCores().mapToLong(this::slotsOn).sum());
  }

  /**
   * How many tasks a job should have. The executors that were asked for are taken to come. A limit
   * says nothing of what the cluster has, and managed ones set it in the thousands.
   */
  long tasks() {
    SparkConf settings = spark.getConf();
    int mostCores = settings.getInt("spark.cores.max", Integer.MAX_VALUE);
    long slotsOfEach =
        slotsOn(settings.getInt("spark.executor.cores", executorCores().max().orElse(1)));
    long asked = slotsOfEach * settings.getInt("spark.executor.instances", 0);
    long wanted;
    if (settings.getBoolean("spark.dynamicAllocation.enabled", false) && !spark.isLocal()) {
      long limit =
          slotsOfEach * settings.getInt("spark.dynamicAllocation.maxExecutors", Integer.MAX_VALUE);
      wanted = Math.min(limit, Math.max(asked, busySlots()));
    } else if (asked > 0) {
      wanted = asked;
    } else {
      wanted = mostCores < Integer.MAX_VALUE ? busySlots() : 2;
    }
    return Math.max(slots(), Math.min(wanted, slotsOn(mostCores)));
  }

  /**
   * How many tasks' worth of work a job should hold, so that it ends in a minute or two even if no
   * executor is added.
   */
  long busySlots() {
    return GROWTH * slots();
  }

  /**
   * The bytes of results that a job may bring to the driver: half of Spark's limit, and a part of
   * the heap.
   */
  long resultBytes() {
    long limit = spark.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return Math.min(limit == 0 ? Long.MAX_VALUE : limit / 2, Runtime.getRuntime().maxMemory() / 8);
  }

  private long slotsOn(int cores) {
    BigDecimal perTask = new BigDecimal(spark.getConf().get("spark.task.cpus", "1").strip());
    return BigDecimal.valueOf(cores).divideToIntegralValue(perTask).longValue();
  }

  /** The driver is listed too, with no cores unless it is the only executor. */
  private IntStream executorCores() {
    return CollectionConverters.asJava(spark.sc().statusStore().executorList(true)).stream()
        .mapToInt(ExecutorSummary::totalCores)
        .filter(cores -> cores > 0);
  }
}
