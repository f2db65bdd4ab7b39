package org.clipogd.internal.cli;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.clipogd.Row;
import org.clipogd.internal.checkpoint.Checkpoint;
import org.clipogd.internal.checkpoint.RunFolder;
import org.clipogd.internal.engine.Backend;
import org.clipogd.internal.input.BadInput;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.StudyAnswer;
import org.clipogd.internal.output.StudyDescription;
import org.clipogd.internal.output.Version;
import org.clipogd.internal.output.WholeFile;

/**
 * Runs a session in an {@code --out} folder: it resumes, checkpoints as it goes, and leaves the
 * results.
 */
final class ResumableRun implements AutoCloseable {
  private static final long SAVE_INTERVAL = TimeUnit.SECONDS.toNanos(3);

  private final Context context;
  private final RunFolder folder;
  private final Checkpoint checkpoint;
  private long lastSaved = System.nanoTime();
  private int rowsWritten;

  private ResumableRun(Context context, RunFolder folder, Checkpoint checkpoint) {
    this.context = context;
    this.folder = folder;
    this.checkpoint = checkpoint;
  }

  /** Takes the folder, and its checkpoint or a new one. */
  static ResumableRun open(
      Context context,
      Path path,
      Map<String, String> identity,
      int studies,
      List<String> reportFiles) {
    RunFolder folder = RunFolder.take(path);
    try {
      Optional<Checkpoint> saved = folder.resume(identity, reportFiles);
      Checkpoint checkpoint = saved.orElseGet(() -> Checkpoint.fresh(identity, studies));
      if (saved.isPresent()) {
        String origin =
            checkpoint.version().equals(Version.NUMBER)
                ? ""
                : ", begun by clipogd " + checkpoint.version();
        context.err().println("Resuming the run in " + BadInput.quote(path) + origin + ".");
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
  DoubleArrayList estimates() {
    return checkpoint.estimates();
  }

  StudyAnswer run(StudyDescription description, List<Session.Scenario> scenarios, Backend backend) {
    Session session = new Session(context, scenarios, checkpoint.states(), backend);
    try (Interruption interruption = new Interruption()) {
      StudyAnswer answer = session.run(description, () -> pause(session, interruption));
      save(session);
      WholeFile.writeText(
          folder.file(RunFolder.RESULTS_JSON), out -> Json.writeIndented(answer.json(), out));
      return answer;
    }
  }

  private void pause(Session session, Interruption interruption) {
    boolean stopping = interruption.isRequested();
    if (stopping || System.nanoTime() - lastSaved >= SAVE_INTERVAL) {
      save(session);
    }
    if (stopping) {
      // Said here, because the JVM ends as soon as the interruption is closed.
      context.err().println("\nStopped, and saved. Run the same command again to resume.");
      throw new CancellationException("Stopped by a signal.");
    }
  }

  private void save(Session session) {
    folder.save(checkpoint);
    List<List<Row>> rows = session.finishedRows();
    int count = rows.stream().mapToInt(List::size).sum();
    if (count > rowsWritten) {
      WholeFile.writeText(
          folder.file(RunFolder.RESULTS_CSV), out -> Csv.write(session.records(rows), out));
      rowsWritten = count;
    }
    lastSaved = System.nanoTime();
  }

  @Override
  public void close() {
    folder.close();
  }
}
