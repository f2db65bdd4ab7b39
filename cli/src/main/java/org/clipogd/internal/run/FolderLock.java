package org.clipogd.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.clipogd.Message;
import org.clipogd.internal.message.Text;
import org.clipogd.internal.output.WriteFailure;

/** Holds a folder against other runs. The system frees it however the process ends. */
final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /** Closing any channel to a file drops all of a process's locks on it, so we keep count too. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path realPath;
  private final FileChannel channel;

  /** The system's part. */
  @FunctionalInterface
  interface Locker {
    /** Returns false if another process holds the lock, and throws if the file system has none. */
    boolean tryLock(FileChannel channel) throws IOException;
  }

  private FolderLock(Path realPath, FileChannel channel) {
    this.realPath = realPath;
    this.channel = channel;
  }

  /**
   * The lock, unless another run has it. Where there are no locks, as often on Lustre and NFS, it
   * warns and goes on.
   */
  static Optional<FolderLock> take(Path folder, Locker locker, Consumer<Message> warn)
      throws IOException {
    Path realPath = folder.toRealPath();
    if (HELD.contains(realPath)) {
      return Optional.empty();
    }
    FileChannel channel =
        FileChannel.open(folder.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    boolean isOurs = true;
    try {
      isOurs = locker.tryLock(channel);
    } catch (IOException | UnsupportedOperationException e) {
      warn.accept(
          Text.warning(
              "folder_not_locked",
              "The folder %s cannot be locked (%s), so nothing keeps a second run out of it. Start"
                  + " only one there.",
              Text.quote(folder),
              WriteFailure.reason(e)));
    }
    if (!isOurs) {
      channel.close();
      return Optional.empty();
    }
    HELD.add(realPath);
    return Optional.of(new FolderLock(realPath, channel));
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      HELD.remove(realPath);
    }
  }
}
