package org.clipogd.internal.option;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.clipogd.Kernel;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.study.StudyRequest;
import picocli.CommandLine.Option;

/** The options of every command that flips coins. */
public final class EngineOptions {
  @Option(names = "--seed", paramLabel = "S", description = "Fixes the coin flips. Default: 1.")
  public long seed = StudyRequest.DEFAULT_SEED;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The level of the intervals. Default: 0.95.")
  public double confidence = StudyRequest.DEFAULT_CONFIDENCE;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. It never changes a result.")
  long threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--kernel",
      paramLabel = "auto|vector|scalar",
      description = "Default: auto. It never changes a result.")
  Kernel kernel = Kernel.AUTO;

  /** Does some work on the backend that these options ask for. */
  public <T> T onBackend(Context context, List<Path> plugins, Function<Backend, T> work) {
    int count = (int) Limits.check("threads", threads, 1, Limits.THREADS);
    boolean fitsCommonPool = count <= ForkJoinPool.getCommonPoolParallelism() + 1;
    ForkJoinPool pool = fitsCommonPool ? ForkJoinPool.commonPool() : new ForkJoinPool(count - 1);
    try {
      return work.apply(
          context
              .backends()
              .open(new Workers(pool, count, context.caller()::hasCancelled), kernel, plugins));
    } finally {
      // The common pool ignores this.
      pool.shutdown();
    }
  }
}
