package org.clipogd;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.BackendHost;
import org.clipogd.internal.engine.LocalBackend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.plan.FinishedPlan;
import org.clipogd.internal.plan.PlanRequest;
import org.clipogd.internal.plan.Planner;
import org.clipogd.internal.study.StudyRequest;
import org.clipogd.internal.study.StudyResult;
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
public final class Engine extends BackendHost<Engine> {
  private final ForkJoinPool pool;
  private final int threads;
  private final Kernel kernel;
  private final Backend.Factory backends;

  private Engine(ForkJoinPool pool, int threads) {
    this(pool, threads, Kernel.AUTO, LocalBackend.FACTORY);
  }

  private Engine(ForkJoinPool pool, int threads, Kernel kernel, Backend.Factory backends) {
    super(other -> new Engine(pool, threads, kernel, other));
    this.backends = backends;
    this.pool = pool;
    this.threads = threads;
    this.kernel = kernel;
  }

  /** Returns an engine that uses every core, through the common pool, and the best kernel. */
  public static Engine create() {
    return new Engine(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
  }

  /**
   * Returns an engine that takes its helpers from {@code pool}. A study then has as many threads as
   * the pool's parallelism, its caller's among them. The engine never shuts the pool down.
   */
  public static Engine create(ForkJoinPool pool) {
    return new Engine(pool, Objects.requireNonNull(pool, "pool").getParallelism());
  }

  /** Returns this engine with at most this many threads on a study, the caller's among them. */
  public Engine withThreads(int threads) {
    return new Engine(
        pool, (int) Limits.check("threads", threads, 1, Limits.THREADS), kernel, backends);
  }

  /**
   * Returns this engine on another kernel.
   *
   * @throws IllegalArgumentException if this JVM cannot run that kernel
   */
  public Engine withKernel(Kernel kernel) {
    backends.check(Objects.requireNonNull(kernel, "kernel"));
    return new Engine(pool, threads, kernel, backends);
  }

  /**
   * Runs a study to its end.
   *
   * @throws CancellationException if the calling thread is interrupted, which it stays
   * @throws PolicyException if a design of your own fails
   */
  public Result run(Study study) {
    return run(study, RunObserver.NONE);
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
    return run(study, observer(onProgress, cancelled));
  }

  /** Runs a study under an observer, which can follow it, cancel it and take its samples. */
  public Result run(Study study, RunObserver observer) {
    return run(study, observer, unsaved());
  }

  /**
   * Runs what a checkpoint still lacks of a study, and keeps the checkpoint up to date.
   *
   * @throws IllegalArgumentException if the checkpoint is of another study
   */
  public Result run(Study study, RunObserver observer, Checkpoint checkpoint) {
    List<StudyRequest> parts = Objects.requireNonNull(study, "study").parts;
    List<StudyState> states = checkpoint.statesOf(parts, Identities::of);
    List<RunObserver> observers =
        PartObserver.of(
            observer, parts.stream().mapToDouble(StudyRequest::plannedRounds).toArray());
    List<Result> results = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      try (Backend backend = open(observer)) {
        StudyRunner runner =
            new StudyRunner(parts.get(part), states.get(part), backend, observers.get(part));
        int earlier = part;
        checkpoint.finishedRows =
            () ->
                Stream.concat(
                        results.stream().limit(earlier).map(Result::rows),
                        Stream.of(runner.finishedRows()))
                    .flatMap(List::stream)
                    .toList();
        results.add(runner.run());
      }
    }
    return StudyResult.of(results);
  }

  /** Finds the units that each design of a plan needs. It fails as {@link #run(Study)} does. */
  public PlanResult plan(Plan plan) {
    return plan(plan, RunObserver.NONE);
  }

  /**
   * Carries out a plan that can be followed and cancelled, as {@link #run(Study, Consumer,
   * BooleanSupplier)} does a study.
   */
  public PlanResult plan(Plan plan, Consumer<Progress> onProgress, BooleanSupplier cancelled) {
    return plan(plan, observer(onProgress, cancelled));
  }

  /** Carries out a plan under an observer. */
  public PlanResult plan(Plan plan, RunObserver observer) {
    return plan(plan, observer, unsaved());
  }

  /** Carries out what a checkpoint still lacks of a plan, and keeps the checkpoint up to date. */
  public PlanResult plan(Plan plan, RunObserver observer, Checkpoint checkpoint) {
    List<PlanRequest> parts = Objects.requireNonNull(plan, "plan").parts;
    List<StudyState> states = checkpoint.statesOf(parts, Identities::of);
    // How long a search takes is not known beforehand, so the parts count alike.
    List<RunObserver> observers =
        PartObserver.of(observer, parts.stream().mapToDouble(part -> 1).toArray());
    List<PlanResult> results = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      try (Backend backend = open(observer)) {
        results.add(Planner.run(parts.get(part), states.get(part), backend, observers.get(part)));
      }
    }
    return FinishedPlan.of(results);
  }

  /** Finds out now what this JVM can do with vectors, which would otherwise delay the first run. */
  public static void warmUp() {
    Kernels.examinePlatform();
  }

  /** Returns this library's release, such as {@code "1.2.0"}. */
  public static String version() {
    return Version.NUMBER;
  }

  private Backend open(RunObserver observer) {
    int count = Math.min(threads, pool.getParallelism() + 1);
    return backends.open(new Workers(pool, count, observer::isCancelled), kernel);
  }

  /** Nobody can resume such a checkpoint, so binding it spares the digest of the data. */
  private static Checkpoint unsaved() {
    Checkpoint checkpoint = Checkpoint.empty();
    checkpoint.bind(Map.of());
    return checkpoint;
  }

  private static RunObserver observer(Consumer<Progress> onProgress, BooleanSupplier cancelled) {
    Objects.requireNonNull(onProgress, "onProgress");
    Objects.requireNonNull(cancelled, "cancelled");
    return new RunObserver() {
      @Override
      public void onProgress(Progress progress) {
        onProgress.accept(progress);
      }

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }

  /** Read on first use, from a resource that the build writes. */
  private static final class Version {
    static final String NUMBER = read();

    private static String read() {
      try (InputStream in =
          Objects.requireNonNull(Engine.class.getResourceAsStream("version.txt"))) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
