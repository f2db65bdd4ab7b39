package org.clipogd.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Writes a file whole or not at all: beside its place first, and then moved there in one step. */
public final class WholeFile {
  /** How the name of an unfinished file ends. */
  public static final String UNFINISHED = ".clipogd-part";

  /**
   * Writes a file's content.
   *
   * @param <T> the stream or writer that takes it
   */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes all of it, and leaves {@code out} open. */
    void writeTo(T out) throws IOException;
  }

  private WholeFile() {}

  /** Writes text in UTF-8. */
  public static void writeText(Path file, Content<Writer> content) {
    write(
        file,
        bytes -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
          content.writeTo(text);
          text.flush();
        });
  }

  /** Writes bytes. */
  public static void write(Path file, Content<OutputStream> content) {
    try {
      Optional<FileDescriptor> stream = OpenFiles.standardStream(file);
      if (stream.isPresent()) {
        OutputStream out = new BufferedOutputStream(new FileOutputStream(stream.get()));
        content.writeTo(out);
        out.flush();
      } else if (!Files.exists(file)) {
        replace(file, content);
      } else if (Files.isRegularFile(file) && !OpenFiles.namesDescriptor(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe, a device or a descriptor must be written to, never replaced.
        try (OutputStream out =
            new BufferedOutputStream(new FileOutputStream(file.toFile(), true))) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw new WriteFailure(file, e);
    } catch (UncheckedIOException e) {
      throw new WriteFailure(file, Objects.requireNonNull(e.getCause()));
    }
  }

  private static void replace(Path file, Content<OutputStream> content) throws IOException {
    Path part =
        file.resolveSibling(
            "." + file.getFileName() + "." + ProcessHandle.current().pid() + UNFINISHED);
    // For Ctrl-C, which skips the finally block.
    part.toFile().deleteOnExit();
    try {
      try (FileChannel channel =
          FileChannel.open(
              part,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        copyAccess(file, part);
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Retry.patiently(
          () -> Files.move(part, file, StandardCopyOption.ATOMIC_MOVE), LockSupport::parkNanos);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /**
   * Copies a file's permissions before any content is written, so that a private file is never open
   * to others.
   */
  private static void copyAccess(Path file, Path part) throws IOException {
    PosixFileAttributeView made = Files.getFileAttributeView(part, PosixFileAttributeView.class);
    if (made != null && Files.exists(file)) {
      PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
      try {
        made.setPermissions(old.permissions());
        made.setGroup(old.group());
        made.setOwner(old.owner());
      } catch (FileSystemException e) {
        // Only root may give a file away, and some file systems keep none of these.
      }
    }
  }
}
