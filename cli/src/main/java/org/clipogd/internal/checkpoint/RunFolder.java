package org.clipogd.internal.checkpoint;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.WholeFile;
import org.clipogd.internal.output.WriteFailure;

/**
 * The {@code --out} folder of one request, held against other runs until it is closed. It refuses
 * to take a folder where it could overwrite anything that this request did not write.
 */
public final class RunFolder implements AutoCloseable {
  public static final String RESULTS_CSV = "results.csv";
  public static final String RESULTS_JSON = "results.json";

  public static final String REPORTS_CSV = "reports.csv";
  private static final String CHECKPOINT = "checkpoint.bin";
  private final Path folder;
  private final FolderLock lock;

  private RunFolder(Path folder, FolderLock lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Makes the folder if need be, and takes it. */
  public static RunFolder take(Path folder, Consumer<String> warn) {
    try {
      Files.createDirectories(folder);
      Optional<FolderLock> lock =
          FolderLock.take(folder, channel -> channel.tryLock() != null, warn);
      if (lock.isPresent()) {
        return new RunFolder(folder, lock.get());
      }
    } catch (IOException e) {
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "The folder %s cannot be used: %s. Mend that, or choose another {out}.",
          Text.quote(folder), WriteFailure.reason(e));
    }
    throw Reason.UNUSABLE_OUTPUT.refusal(
        "Another run is using the folder %s. Wait for it, stop it, or choose another {out}.",
        Text.quote(folder));
  }

  /**
   * The identity of a folder's checkpoint, if it has one. That is only ever replaced whole, so this
   * needs no lock.
   */
  public static Optional<Map<String, String>> identityIn(Path folder) {
    return Optional.of(folder.resolve(CHECKPOINT))
        .filter(Files::exists)
        .map(file -> CheckpointFile.read(file).identity());
  }

  /**
   * The folder's checkpoint, if it has one; it must be of this request.
   *
   * @param identity the request's fields that decide the numbers
   * @param reportFiles the files that the run will write besides its results
   */
  public Optional<Checkpoint> resume(Map<String, String> identity, List<String> reportFiles) {
    if (Files.exists(file(CHECKPOINT))) {
      Checkpoint saved = CheckpointFile.read(file(CHECKPOINT));
      checkSame(saved.identity(), identity);
      removeUnfinishedFiles();
      return Optional.of(saved);
    }
    for (String name :
        Stream.concat(Stream.of(RESULTS_CSV, RESULTS_JSON, REPORTS_CSV), reportFiles.stream())
            .toList()) {
      if (Files.exists(file(name))) {
        throw Reason.UNUSABLE_OUTPUT.refusal(
            "The folder %s holds %s but no checkpoint, so this run would overwrite other work."
                + " Choose another {out}, or empty the folder.",
            Text.quote(folder), name);
      }
    }
    return Optional.empty();
  }

  private void checkSame(Map<String, String> saved, Map<String, String> asked) {
    Set<String> fields = new LinkedHashSet<>(asked.keySet());
    fields.addAll(saved.keySet());
    for (String field : fields) {
      String was = saved.getOrDefault(field, "not given");
      String now = asked.getOrDefault(field, "not given");
      if (was.equals(now)) {
        continue;
      }
      boolean isContent = field.endsWith("_digest") || field.equals("formulas");
      if (isContent && saved.containsKey(field) && asked.containsKey(field)) {
        throw Reason.UNUSABLE_OUTPUT.refusal(
            "The %s changed since the run in %s began. Undo that to resume, or choose another"
                + " {out}.",
            field.replace("_digest", ""), Text.quote(folder));
      }
      throw Reason.UNUSABLE_OUTPUT.refusal(
          "The folder %s holds another request: its %s is %s, and yours is %s. Repeat that request"
              + " to resume it, or choose another {out}.",
          Text.quote(folder), field, Text.quote(was), Text.quote(now));
    }
  }

  /** A killed run leaves them, and they may be what fills the disk. */
  private void removeUnfinishedFiles() {
    for (File part : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      if (part.getName().endsWith(WholeFile.UNFINISHED)) {
        part.delete();
      }
    }
  }

  /** A file in this folder. */
  public Path file(String name) {
    return folder.resolve(name);
  }

  /** Replaces the checkpoint. */
  public void save(Checkpoint checkpoint) {
    CheckpointFile.write(file(CHECKPOINT), checkpoint);
  }

  @Override
  public void close() {
    lock.close();
  }
}
