package org.clipogd.internal.run;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.clipogd.internal.checkpoint.Checkpoint;
import org.clipogd.internal.checkpoint.RunFolder;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.ReportRow;
import org.clipogd.internal.output.SimulatedAnswer;
import org.clipogd.internal.output.Version;
import org.clipogd.internal.output.WholeFile;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.study.StudyState;

/**
 * Runs a simulation in an {@code --out} folder: it resumes, checkpoints as it goes, and leaves the
 * results.
 */
public final class ResumableRun implements AutoCloseable {
  /** Tests shorten it, to catch a short run between two saves. */
  private static final long SAVE_INTERVAL =
      TimeUnit.MILLISECONDS.toNanos(Long.getLong("clipogd.saveMillis", 3000));

  private final Context context;
  private final RunFolder folder;
  private final Checkpoint checkpoint;
  private long lastSaved = System.nanoTime();
  private int rowsWritten;
  private boolean isFailingToSave;

  private ResumableRun(Context context, RunFolder folder, Checkpoint checkpoint) {
    this.context = context;
    this.folder = folder;
    this.checkpoint = checkpoint;
  }

  /** Takes the folder, and its checkpoint or a new one. */
  public static ResumableRun open(
      Context context,
      Path path,
      Map<String, String> identity,
      int studies,
      List<String> reportFiles) {
    RunFolder folder = RunFolder.take(path, warning -> context.warn(List.of(warning)));
    try {
      Optional<Checkpoint> saved = folder.resume(identity, reportFiles);
      Checkpoint checkpoint = saved.orElseGet(() -> Checkpoint.fresh(identity, studies));
      if (saved.isPresent()) {
        String origin =
            checkpoint.version().equals(Version.NUMBER)
                ? ""
                : ", begun by clipogd " + checkpoint.version();
        context.err().println("Resuming the run in " + Text.quote(path) + origin + ".");
      } else {
        // At once, to claim the folder and to meet a full disk before the work.
        folder.save(checkpoint);
      }
      return new ResumableRun(context, folder, checkpoint);
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  /** Estimates of single replications, which are saved and restored with the studies. */
  public DoubleArrayList estimates() {
    return checkpoint.estimates();
  }

  /** The states to go on from, one for each study. */
  public List<StudyState> states() {
    return checkpoint.states();
  }

  /** Runs to the end, and writes the results. */
  public <A extends SimulatedAnswer> A run(Simulation<A> simulation) {
    try (Interruption interruption = new Interruption()) {
      A answer = simulate(simulation, interruption);
      saveIfAble(() -> folder.save(checkpoint));
      try {
        WholeFile.writeText(
            folder.file(RunFolder.RESULTS_JSON), out -> Json.writeIndented(answer.json(), out));
        writeRows(answer.records());
        if (!answer.reports().isEmpty()) {
          WholeFile.writeText(
              folder.file(RunFolder.REPORTS_CSV),
              out -> Csv.write(answer.reports().stream().map(ReportRow::fields).toList(), out));
        }
      } catch (WriteFailure e) {
        throw new Unsaved(answer, e);
      }
      return answer;
    }
  }

  private <A extends SimulatedAnswer> A simulate(
      Simulation<A> simulation, Interruption interruption) {
    try {
      return simulation.run(context, () -> pause(simulation, interruption));
    } catch (Failure e) {
      if (Interruption.isUnderWay()) {
        stop(simulation);
      }
      save(simulation);
      throw e;
    }
  }

  private void pause(Simulation<?> simulation, Interruption interruption) {
    if (interruption.isRequested()) {
      stop(simulation);
    }
    if (System.nanoTime() - lastSaved >= SAVE_INTERVAL) {
      save(simulation);
    }
  }

  private void stop(Simulation<?> simulation) {
    // Said here, because the JVM ends as soon as the interruption is closed.
    context
        .err()
        .println(
            save(simulation)
                ? "\nStopped, and saved. Run the same command again to resume."
                : "\n"
                    + "Stopped. Run the same command again to resume from the last checkpoint"
                    + " that was saved.");
    throw new CancellationException("Stopped by a signal.");
  }

  /** Returns whether all was saved. */
  private boolean save(Simulation<?> simulation) {
    boolean saved =
        saveIfAble(
            () -> {
              folder.save(checkpoint);
              int count = simulation.finishedRows();
              if (count > rowsWritten) {
                writeRows(simulation.finishedRecords());
                rowsWritten = count;
              }
            });
    lastSaved = System.nanoTime();
    return saved;
  }

  /** A file that is open elsewhere, or a disk that is full for now, must not end a long run. */
  private boolean saveIfAble(Runnable write) {
    try {
      write.run();
      isFailingToSave = false;
    } catch (WriteFailure e) {
      if (!isFailingToSave) {
        context.warn(List.of(e.fault() + " The run goes on, and will try again."));
      }
      isFailingToSave = true;
    }
    return !isFailingToSave;
  }

  private void writeRows(Iterable<Map<String, Object>> records) {
    WholeFile.writeText(folder.file(RunFolder.RESULTS_CSV), out -> Csv.write(records, out));
  }

  @Override
  public void close() {
    folder.close();
  }
}
