package org.clipogd.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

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
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe or a device must be written to, never replaced.
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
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
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }
}
