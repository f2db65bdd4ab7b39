package org.clipogd.spark;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.clipogd.Checkpoint;
import org.clipogd.Engine;
import org.clipogd.Plan;
import org.clipogd.PlanResult;
import org.clipogd.Progress;
import org.clipogd.Result;
import org.clipogd.RunObserver;
import org.clipogd.Study;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.spark.SparkBackend;

/**
 * Runs studies on a Spark cluster, with the same rows as {@link org.clipogd.Engine}, to the last
 * bit.
 *
 * <p>The executors need {@code clipogd-spark.jar}, and the class of any design of your own. The
 * setting {@code spark.clipogd.partitions} fixes how many tasks run side by side; the default is
 * one for each core, or four where the cluster may grow. A job that fails throws Spark's own {@code
 * SparkException}, which is checked but undeclared, as in Spark's Java API. An engine is immutable,
 * and never stops its context.
 */
public final class SparkEngine {
  private final Engine engine;

  private SparkEngine(JavaSparkContext spark) {
    Backend.Factory cluster = (workers, kernel) -> new SparkBackend(spark, workers, kernel);
    engine = cluster.attach(Engine.create());
  }

  /** Returns an engine on that context. */
  public static SparkEngine create(JavaSparkContext spark) {
    return new SparkEngine(Objects.requireNonNull(spark, "spark"));
  }

  /**
   * Runs a study to its end. Its jobs belong to the calling thread's job group, which cancels them.
   */
  public Result run(Study study) {
    return run(study, progress -> {});
  }

  /**
   * Runs a study to its end.
   *
   * @param onProgress called on the calling thread after each Spark job
   */
  public Result run(Study study, Consumer<Progress> onProgress) {
    return onCluster(() -> engine.run(study, onProgress, () -> false));
  }

  /**
   * Runs what a checkpoint still lacks of a study, as {@link Engine#run(Study, RunObserver,
   * Checkpoint)} does.
   */
  public Result run(Study study, RunObserver observer, Checkpoint checkpoint) {
    return onCluster(() -> engine.run(study, observer, checkpoint));
  }

  /** Finds the units that each design of a plan needs. */
  public PlanResult plan(Plan plan) {
    return plan(plan, progress -> {});
  }

  /**
   * Finds the units that each design of a plan needs.
   *
   * @param onProgress called on the calling thread after each Spark job
   */
  public PlanResult plan(Plan plan, Consumer<Progress> onProgress) {
    return onCluster(() -> engine.plan(plan, onProgress, () -> false));
  }

  /** Carries out what a checkpoint still lacks of a plan. */
  public PlanResult plan(Plan plan, RunObserver observer, Checkpoint checkpoint) {
    return onCluster(() -> engine.plan(plan, observer, checkpoint));
  }

  private static <R> R onCluster(Supplier<R> work) {
    try {
      return work.get();
    } catch (Failure e) {
      throw SparkEngine.<RuntimeException>undeclared(Objects.requireNonNull(e.getCause()));
    }
  }

  /** A Spark program expects Spark's own exception, as from any other action. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <E extends Throwable> E undeclared(Throwable thrown) throws E {
    throw (E) thrown;
  }
}
