package org.clipogd;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.LocalBackend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.input.Envelopes;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.plan.Planner;
import org.clipogd.internal.study.Sampler;
import org.clipogd.internal.study.StudyRunner;
import org.clipogd.internal.study.StudyState;

/**
 * Runs studies on this machine's cores.
 *
 * <pre>{@code
 * Population population = Population.of(y1, y0);
 * Study study = Study.of(population, Design.of("clip-ogd")).withReplications(10_000);
 * Result result = Engine.create().run(study);
 * Estimate variance = result.rows().get(0).get(Measure.NORMALIZED_VARIANCE);
 * }</pre>
 *
 * <p>An engine is immutable, owns no threads and needs no closing. Any number of callers may share
 * one. Each caller's own thread works on its study, with helpers from a {@link ForkJoinPool}.
 */
public final class Engine {
  private final ForkJoinPool pool;
  private final int threads;
  private final Kernel kernel;

  private Engine(ForkJoinPool pool, int threads, Kernel kernel) {
    this.pool = pool;
    this.threads = threads;
    this.kernel = kernel;
  }

  /** Returns an engine that uses every core, through the common pool, and the best kernel. */
  public static Engine create() {
    return new Engine(
        ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors(), Kernel.AUTO);
  }

  /**
   * Returns an engine that takes its helpers from {@code pool}. A study then has as many threads as
   * the pool's parallelism, its caller's among them. The engine never shuts the pool down.
   */
  public static Engine create(ForkJoinPool pool) {
    return new Engine(pool, Objects.requireNonNull(pool, "pool").getParallelism(), Kernel.AUTO);
  }

  /** Returns this engine with at most this many threads on a study, the caller's among them. */
  public Engine withThreads(int threads) {
    return new Engine(pool, (int) Limits.check("threads", threads, 1, Limits.THREADS), kernel);
  }

  /**
   * Returns this engine on another kernel.
   *
   * @throws IllegalArgumentException if this JVM cannot run that kernel
   */
  public Engine withKernel(Kernel kernel) {
    Kernels.of(Objects.requireNonNull(kernel, "kernel"));
    return new Engine(pool, threads, kernel);
  }

  /**
   * Runs a study to its end.
   *
   * @throws CancellationException if the calling thread is interrupted, which it stays
   * @throws PolicyException if a design of your own fails
   */
  public Result run(Study study) {
    return run(study, progress -> {}, () -> false);
  }

  /**
   * Runs a study that can be followed and cancelled. However it ends, no thread works on it after.
   *
   * @param onProgress called on the calling thread, many times a second; it should return quickly
   * @param cancelled asked by every working thread, thousands of times a second; {@code
   *     AtomicBoolean::get} suits it
   * @throws CancellationException once {@code cancelled} is true or the thread is interrupted
   * @throws PolicyException if a design of your own fails
   */
  public Result run(Study study, Consumer<Progress> onProgress, BooleanSupplier cancelled) {
    Objects.requireNonNull(study, "study");
    Objects.requireNonNull(onProgress, "onProgress");
    return new StudyRunner(Envelopes.open(study), new StudyState(), backend(cancelled))
        .run(onProgress, Sampler.NONE);
  }

  /** Finds the units that each design of a plan needs. It fails as {@link #run(Study)} does. */
  public PlanResult plan(Plan plan) {
    return plan(plan, progress -> {}, () -> false);
  }

  /**
   * Carries out a plan that can be followed and cancelled, as {@link #run(Study, Consumer,
   * BooleanSupplier)} does a study.
   */
  public PlanResult plan(Plan plan, Consumer<Progress> onProgress, BooleanSupplier cancelled) {
    Objects.requireNonNull(plan, "plan");
    Objects.requireNonNull(onProgress, "onProgress");
    return Planner.run(Envelopes.open(plan), new StudyState(), backend(cancelled), onProgress);
  }

  private Backend backend(BooleanSupplier cancelled) {
    Objects.requireNonNull(cancelled, "cancelled");
    Workers workers = new Workers(pool, Math.min(threads, pool.getParallelism() + 1), cancelled);
    return new LocalBackend(workers, Kernels.of(kernel));
  }
}
