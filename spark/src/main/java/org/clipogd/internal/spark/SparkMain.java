package org.clipogd.internal.spark;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.clipogd.Engine;
import org.clipogd.Kernel;
import org.clipogd.internal.cli.Cli;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.run.Context;
import org.clipogd.internal.run.Engines;
import org.clipogd.internal.run.Interruption;
import org.jspecify.annotations.Nullable;

/** The entry point of {@code clipogd-spark.jar}: the usual command line, on a cluster. */
public final class SparkMain implements Engines {
  private @Nullable JavaSparkContext spark;

  private SparkMain() {}

  /**
   * Runs a command. It exits only on failure, because some cluster managers take any exit for one.
   */
  public static void main(String[] arguments) {
    if (new SparkConf().get("spark.submit.deployMode", "client").equalsIgnoreCase("cluster")) {
      System.err.println(
          "Error: in cluster deploy mode the driver runs on some node of the cluster, where your"
              + " files are not, and where its output and checkpoints would be lost. Submit with"
              + " --deploy-mode client.");
      System.exit(2);
    }
    SparkMain main = new SparkMain();
    int status;
    try {
      status = Cli.run(Context.ofProcess(main), arguments);
    } finally {
      Optional.ofNullable(main.spark).ifPresent(JavaSparkContext::stop);
    }
    if (status != 0 && !Interruption.isUnderWay()) {
      System.exit(status);
    }
  }

  @Override
  public Engine open(ForkJoinPool pool, List<Path> plugins) {
    Backend.Factory cluster = (workers, kernel) -> open(workers, kernel, plugins);
    return cluster.attach(Engine.create(pool));
  }

  /** Spark starts only here, so that a mistake in the options never waits for a cluster. */
  private Backend open(Workers workers, Kernel kernel, List<Path> plugins) {
    JavaSparkContext open =
        SparkCalls.make(
            () -> {
              JavaSparkContext context =
                  spark == null || spark.sc().isStopped()
                      ? new JavaSparkContext(
                          new SparkConf().setIfMissing("spark.app.name", "clipogd"))
                      : spark;
              spark = context;
              plugins.forEach(jar -> context.addJar(jar.toUri().toString()));
              return context;
            });
    return new SparkBackend(open, workers, kernel);
  }
}
