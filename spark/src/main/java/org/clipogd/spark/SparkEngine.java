package org.clipogd.spark;

import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.api.java.JavaSparkContext;
import org.clipogd.Kernel;
import org.clipogd.Plan;
import org.clipogd.PlanResult;
import org.clipogd.Progress;
import org.clipogd.Result;
import org.clipogd.Study;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.input.Envelopes;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.plan.PlanRequest;
import org.clipogd.internal.plan.Planner;
import org.clipogd.internal.spark.SparkBackend;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRequest;
import org.clipogd.internal.study.StudyRunner;
import org.clipogd.internal.study.StudyState;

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
  private final JavaSparkContext spark;

  private SparkEngine(JavaSparkContext spark) {
    this.spark = spark;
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
    StudyRequest request = Envelopes.open(Objects.requireNonNull(study, "study"));
    Objects.requireNonNull(onProgress, "onProgress");
    return onCluster(
        backend ->
            new StudyRunner(request, new StudyState(), backend).run(onProgress, Sampler.NONE));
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
    PlanRequest request = Envelopes.open(Objects.requireNonNull(plan, "plan"));
    Objects.requireNonNull(onProgress, "onProgress");
    return onCluster(backend -> Planner.run(request, new StudyState(), backend, onProgress));
  }

  private <R> R onCluster(Function<Backend, R> work) {
    Workers driver =
        new Workers(
            ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), () -> false);
    try (SparkBackend backend = new SparkBackend(spark, driver, Kernel.AUTO)) {
      return work.apply(backend);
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
