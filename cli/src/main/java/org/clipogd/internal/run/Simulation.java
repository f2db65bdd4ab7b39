package org.clipogd.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.Checkpoint;
import org.clipogd.Engine;
import org.clipogd.Plan;
import org.clipogd.PlanResult;
import org.clipogd.Progress;
import org.clipogd.Result;
import org.clipogd.Row;
import org.clipogd.RunObserver;
import org.clipogd.Sample;
import org.clipogd.Study;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.option.Request;
import org.clipogd.internal.option.RunOptions;
import org.clipogd.internal.output.ResultTable;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.report.Answer;
import org.clipogd.internal.report.ReportPage;
import org.clipogd.internal.report.StudyDescription;
import org.jspecify.annotations.Nullable;

/**
 * A command's simulating, as the engine's observer. It shows the progress, hands on any samples,
 * and with {@code --out} resumes, saves as it goes and leaves the results. Not thread-safe.
 */
public final class Simulation implements RunObserver, AutoCloseable {
  /** Tests shorten it, to catch a short run between two saves. */
  private static final long SAVE_INTERVAL =
      TimeUnit.MILLISECONDS.toNanos(Long.getLong("clipogd.saveMillis", 3000));

  private final Context context;
  private final ForkJoinPool pool;
  private final Engine engine;
  private final ProgressDisplay display;
  private final Interruption interruption = new Interruption();

  private Checkpoint checkpoint = Checkpoint.empty();
  private @Nullable RunFolder folder;
  private @Nullable Consumer<Sample> samples;
  private Runnable saveRows = () -> {};

  private long lastSaved = System.nanoTime();
  private long rowsSaved;
  private boolean isFailingToSave;

  /**
   * Takes the threads and any folder.
   *
   * @param figures the names of all that its report may draw
   * @param identity the request's fields that decide the numbers
   */
  public Simulation(
      Request request,
      Context context,
      List<String> figures,
      Supplier<Map<String, String>> identity) {
    this.context = context;
    List<String> files =
        Stream.concat(RunFolder.FILES.stream(), ReportPage.files(figures).stream()).toList();
    OutputChecks.check(request, context, files);
    long cores = Runtime.getRuntime().availableProcessors();
    int threads =
        (int)
            Limits.check(
                "threads", request.find(RunOptions.THREADS).orElse(cores), 1, Limits.THREADS);
    pool =
        threads <= ForkJoinPool.getCommonPoolParallelism() + 1
            ? ForkJoinPool.commonPool()
            : new ForkJoinPool(threads - 1);
    engine =
        context
            .engines()
            .open(pool, request.all(RunOptions.PLUGIN))
            .withThreads(threads)
            .withKernel(request.get(RunOptions.KERNEL));
    display = new ProgressDisplay(context.err(), context.progress(), System::nanoTime);
    Optional<Path> out = request.find(RunOptions.OUT);
    if (out.isEmpty()) {
      checkpoint.bind(Map.of());
      return;
    }
    RunFolder taken = RunFolder.take(out.get(), context::warn);
    try {
      checkpoint = taken.open(identity.get(), files, context);
    } catch (RuntimeException | Error e) {
      taken.close();
      throw e;
    }
    folder = taken;
    interruption.watch();
  }

  /** Has every replication of the study to come handed over. */
  public void takeSamples(Consumer<Sample> taker) {
    if (checkpoint.hasReplications()) {
      throw Reason.CONFLICTING_OPTIONS.refusal(
          "{samples} cannot have the replications that this folder's run has already played. Leave"
              + " it out, or choose another {out}.");
    }
    samples = taker;
  }

  /**
   * Runs a study.
   *
   * @param table makes the table of its rows, which is saved while they are finished
   */
  public Result run(Study study, Function<List<Row>, ResultTable<?>> table) {
    saveRows =
        () -> {
          List<Row> finished = checkpoint.finishedRows();
          if (finished.size() > rowsSaved) {
            Objects.requireNonNull(folder).saveRows(table.apply(finished));
            rowsSaved = finished.size();
          }
        };
    return savingOnFailure(() -> engine.run(study, this, checkpoint));
  }

  public PlanResult run(Plan plan) {
    return savingOnFailure(() -> engine.plan(plan, this, checkpoint));
  }

  /** A cluster's failure leaves the checkpoint sound, since nothing of its wave was reported. */
  private <R> R savingOnFailure(Supplier<R> work) {
    try {
      return work.get();
    } catch (Failure e) {
      if (folder != null && Interruption.isUnderWay()) {
        stop();
      }
      save();
      throw e;
    } finally {
      display.close();
    }
  }

  /** Leaves an answer and its report in any folder. The user gets it even if that fails. */
  public void finish(String title, StudyDescription study, Answer answer, Consumer<Answer> user) {
    try {
      RunFolder own = folder;
      if (own != null) {
        saveIfAble(() -> own.save(checkpoint));
        own.save(answer, context::warn);
        interruption.close();
        context.err().println("Report: " + ReportPage.write(title, study, answer, own.path));
      }
    } finally {
      user.accept(answer);
    }
  }

  @Override
  public void onProgress(Progress progress) {
    context.caller().onProgress(progress);
    display.show(progress);
    if (interruption.isRequested()) {
      stop();
    }
    if (System.nanoTime() - lastSaved >= SAVE_INTERVAL) {
      save();
    }
  }

  @Override
  public boolean isCancelled() {
    return context.caller().isCancelled();
  }

  @Override
  public boolean wantsSamples() {
    return samples != null;
  }

  @Override
  public void onSample(Sample sample) {
    Objects.requireNonNull(samples).accept(sample);
  }

  /** Says here how to go on, because the JVM ends as soon as the interruption is closed. */
  private void stop() {
    save();
    context
        .err()
        .println(
            isFailingToSave
                ? "\n"
                    + "Stopped. Run the same command again to resume from the last checkpoint"
                    + " that was saved."
                : "\nStopped, and saved. Run the same command again to resume.");
    throw new CancellationException("Stopped by a signal.");
  }

  private void save() {
    RunFolder own = folder;
    if (own != null) {
      saveIfAble(
          () -> {
            own.save(checkpoint);
            saveRows.run();
          });
    }
    lastSaved = System.nanoTime();
  }

  /** A file that is open elsewhere, or a disk that is full for now, must not end a long run. */
  private void saveIfAble(Runnable write) {
    try {
      write.run();
      isFailingToSave = false;
    } catch (WriteFailure e) {
      if (!isFailingToSave) {
        context.warn(
            Text.warning("save_failed", "%s The run goes on, and will try again.", e.fault()));
      }
      isFailingToSave = true;
    }
  }

  @Override
  public void close() {
    interruption.close();
    // The common pool ignores this.
    pool.shutdown();
    if (folder != null) {
      folder.close();
    }
  }
}
