package org.clipogd.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.clipogd.Kernel;
import org.clipogd.PolicyException;
import org.clipogd.internal.design.PolicyRule;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.engine.Job;
import org.clipogd.internal.engine.LocalBackend;
import org.clipogd.internal.engine.Task;
import org.clipogd.internal.engine.Wave;
import org.clipogd.internal.engine.Workers;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.population.ListedUnits;
import org.jspecify.annotations.Nullable;

/**
 * Plays a range of replications on an executor, with the same code as a single machine.
 *
 * @param job without its listed outcomes, if it has any
 * @param outcomes those outcomes, or null for a generated population
 */
record RangeTask(Job job, @Nullable Broadcast<double[][]> outcomes, Kernel kernel)
    implements Function<long[], byte[]> {

  static RangeTask of(Job job, @Nullable Broadcast<double[][]> outcomes, Kernel kernel) {
    if (job.rule() instanceof PolicyRule own && !(own.factory() instanceof Serializable)) {
      throw Reason.INVALID_DESIGN.refusal(
          "design %s is made by a factory that cannot be sent to executors. Pass its class to"
              + " Design.of.",
          own.design());
    }
    return new RangeTask(
        outcomes == null
            ? job
            : withOutcomes(job, new double[2 + job.source().features().size()][0]),
        outcomes,
        kernel);
  }

  private static Job withOutcomes(Job job, double[][] arrays) {
    return job.on(job.source().withListed(ListedUnits.ofArrays(job.source().features(), arrays)));
  }

  @Override
  @SuppressWarnings("deprecation") // What replaces cpus() is not in Spark before 4.3.
  public byte[] call(long[] range) {
    Job whole = outcomes == null ? job : withOutcomes(job, outcomes.value());
    TaskContext task = TaskContext.get();
    PartialResult result = new PartialResult(job, range[0]);
    int threads = Math.max(1, task.cpus());
    ForkJoinPool helpers = new ForkJoinPool(Math.max(1, threads - 1));
    try {
      Backend local =
          new LocalBackend(new Workers(helpers, threads, task::isInterrupted), Kernels.of(kernel));
      int size = local.waveSize(whole);
      for (long from = range[0]; from < range[1]; from += size) {
        Wave wave = Wave.of(from, Math.min(range[1], from + size));
        local.play(List.of(new Task(whole, wave, result)), () -> {});
      }
    } catch (PolicyException | BadInput e) {
      // It would fail again on every retry, so it travels as a result.
      result.fail(e);
    } finally {
      helpers.shutdown();
    }
    return result.encode();
  }
}
