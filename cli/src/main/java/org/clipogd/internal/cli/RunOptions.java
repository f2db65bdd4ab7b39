package org.clipogd.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import org.clipogd.Kernel;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.estimator.NamedEstimator;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.study.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that run a study. */
final class RunOptions {
  @Option(
      names = "--reps",
      paramLabel = "R",
      description = "Replications in each row. Default: 50000, and for scale 256.")
  @Nullable Long replications;

  @Option(names = "--seed", paramLabel = "S", description = "Fixes the coin flips. Default: 1.")
  long seed = Request.DEFAULT_SEED;

  @Option(
      names = "--confidence",
      paramLabel = "LEVEL",
      description = "The level of the intervals. Default: 0.95.")
  double confidence = Request.DEFAULT_CONFIDENCE;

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

  Request request(
      Source source,
      List<Recipe> designs,
      List<NamedEstimator> estimators,
      List<Long> horizons,
      long defaultReplications,
      double precision) {
    long count = Objects.requireNonNullElse(replications, defaultReplications);
    return new Request(
        source,
        designs,
        estimators,
        horizons,
        Limits.check("reps", count, 1, Limits.REPLICATIONS),
        seed,
        confidence,
        precision);
  }

  /** Does some work on the backend that these options ask for. */
  <T> T onBackend(Context context, List<Path> plugins, Function<Backend, T> work) {
    int count = (int) Limits.check("threads", threads, 1, Limits.THREADS);
    boolean fitsCommonPool = count <= ForkJoinPool.getCommonPoolParallelism() + 1;
    ForkJoinPool pool = fitsCommonPool ? ForkJoinPool.commonPool() : new ForkJoinPool(count - 1);
    try {
      return work.apply(
          context.backends().open(new Workers(pool, count, () -> false), kernel, plugins));
    } finally {
      // The common pool ignores this.
      pool.shutdown();
    }
  }
}
