package org.clipogd.internal.run;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.clipogd.Checkpoint;
import org.clipogd.Engine;
import org.clipogd.Message;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.message.Vocabulary;
import org.clipogd.internal.output.Csv;
import org.clipogd.internal.output.Json;
import org.clipogd.internal.output.ResultTable;
import org.clipogd.internal.output.WholeFile;
import org.clipogd.internal.output.WriteFailure;
import org.clipogd.internal.report.Answer;

/**
 * The {@code --out} folder of one request, held against other runs until it is closed. It refuses
 * to take a folder where it could overwrite anything that this request did not write.
 */
public final class RunFolder implements AutoCloseable {
  private static final String CHECKPOINT = "checkpoint.bin";
  private static final String RESULTS_CSV = "results.csv";
  private static final String RESULTS_JSON = "results.json";
  private static final String REPORTS_CSV = "reports.csv";

  /** The files that every run may write and replace. */
  static final List<String> FILES = List.of(CHECKPOINT, RESULTS_CSV, RESULTS_JSON, REPORTS_CSV);

  final Path path;
  private final FolderLock lock;

  private RunFolder(Path path, FolderLock lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes the folder if need be, and takes it. */
  public static RunFolder take(Path folder, Consumer<Message> warn) {
    try {
      Files.createDirectories(folder);
      return new RunFolder(
          folder,
          FolderLock.take(folder, channel -> channel.tryLock() != null, warn)
              .orElseThrow(
                  () ->
                      Reason.UNUSABLE_OUTPUT.refusal(
                          "Another run is using the folder %s. Wait for it, stop it, or choose"
                              + " another {out}.",
                          Text.quote(folder))));
    } catch (IOException e) {
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "The folder %s cannot be used: %s. Put that right, or choose another {out}.",
          Text.quote(folder), WriteFailure.reason(e));
    }
  }

  /**
   * Reads a folder's checkpoint, if it has one. That is only ever replaced whole, so this needs no
   * lock.
   */
  public static Optional<Checkpoint> checkpointIn(Path folder) {
    if (!Files.exists(folder.resolve(CHECKPOINT))) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(folder.resolve(CHECKPOINT))) {
      return Optional.of(Checkpoint.read(in));
    } catch (BadInput e) {
      throw unusable(folder, e.message());
    } catch (IOException e) {
      throw unusable(folder, Text.of("The checkpoint cannot be read: %s.", WriteFailure.reason(e)));
    }
  }

  private static BadInput unusable(Path folder, Message fault) {
    return Reason.UNUSABLE_CHECKPOINT.refusal(
        "The folder %s: %s Nothing was changed, and any rows in results.csv are sound. To start"
            + " anew, choose another {out}.",
        Text.quote(folder), fault);
  }

  /**
   * Gives the checkpoint to go on from, which is saved at once if it is new.
   *
   * @param identity the request's fields that decide the numbers
   * @param files all that the run may write and replace
   */
  Checkpoint open(Map<String, String> identity, List<String> files, Context context) {
    Optional<Checkpoint> saved = checkpointIn(path);
    Checkpoint checkpoint = saved.orElseGet(Checkpoint::empty);
    try {
      checkpoint.bind(identity);
    } catch (BadInput e) {
      throw unusable(path, e.message());
    }
    if (saved.isPresent()) {
      removeUnfinishedFiles();
      context.tell(
          Text.of(
              "Resuming the run in %s%s.",
              Text.quote(path),
              Text.onlyIf(
                  !checkpoint.version().equals(Engine.version()),
                  ", begun by clipogd %s",
                  checkpoint.version())));
      return checkpoint;
    }
    for (String name : files) {
      if (Files.exists(path.resolve(name))) {
        throw Reason.UNUSABLE_OUTPUT.refusal(
            "The folder %s holds %s but no checkpoint, so this run would overwrite other work."
                + " Choose another {out}, or empty the folder.",
            Text.quote(path), name);
      }
    }
    // This claims the folder, and meets a full disk before the work.
    save(checkpoint);
    return checkpoint;
  }

  /** A killed run leaves them, and they may be what fills the disk. */
  private void removeUnfinishedFiles() {
    for (File part : Objects.requireNonNullElse(path.toFile().listFiles(), new File[0])) {
      if (part.getName().endsWith(WholeFile.UNFINISHED)) {
        part.delete();
      }
    }
  }

  void save(Checkpoint checkpoint) {
    WholeFile.write(path.resolve(CHECKPOINT), checkpoint::write);
  }

  void saveRows(ResultTable<?> rows) {
    WholeFile.writeText(path.resolve(RESULTS_CSV), out -> Csv.write(rows, out));
  }

  /** Writes an answer's JSON, and each of its tables that has rows. */
  void save(Answer answer, Consumer<Message> warn) {
    WholeFile.writeText(
        path.resolve(RESULTS_JSON),
        out -> Json.writeIndented(answer.json(Vocabulary.COMMAND_LINE), out));
    answer
        .tables()
        .forEach(
            (name, table) -> {
              Path file = path.resolve(name + ".csv");
              if (FILES.contains(name + ".csv") || (!Files.exists(file) && !table.isEmpty())) {
                WholeFile.writeText(file, out -> Csv.write(table, out));
              } else if (!table.isEmpty() && !holds(file, table)) {
                // Earlier releases wrote no such file, so it may be a user's, such as groups.csv.
                warn.accept(
                    Text.warning(
                        "file_kept",
                        "%s is there already with other content, and was left as it is."
                            + " results.json has that table.",
                        Text.quote(file)));
              }
            });
  }

  private static boolean holds(Path file, ResultTable<?> table) {
    StringWriter csv = new StringWriter();
    Csv.write(table, csv);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] own = csv.toString().getBytes(StandardCharsets.UTF_8);
      return Arrays.equals(own, in.readNBytes(own.length + 1));
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void close() {
    lock.close();
  }
}
