package org.clipogd.internal.output;

import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The files that this process was handed open, which must be added to and never replaced. */
public final class OpenFiles {
  private static final Pattern DESCRIPTOR =
      Pattern.compile("/dev/fd/\\d+|/proc/[^/]+(/task/\\d+)?/fd/\\d+");
  private static final int MOST_LINKS = 40;

  private OpenFiles() {}

  /** Whether a path leads to this process's standard output, under whatever name. */
  public static boolean isStandardOutput(Path file) {
    return isSame(file, Path.of("/dev/stdout"));
  }

  /** Whether both paths lead to one file that exists. */
  public static boolean isSame(Path a, Path b) {
    try {
      return Files.exists(a) && Files.isSameFile(a, b);
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * The standard stream that a path leads to. Opened anew, it would write at a place of its own.
   */
  static Optional<FileDescriptor> standardStream(Path file) {
    if (isStandardOutput(file)) {
      return Optional.of(FileDescriptor.out);
    }
    return isSame(file, Path.of("/dev/stderr"))
        ? Optional.of(FileDescriptor.err)
        : Optional.empty();
  }

  /** Whether a path names a descriptor, as /dev/fd/3 does, or is a link to such a name. */
  static boolean namesDescriptor(Path file) throws IOException {
    Path hop = file.toAbsolutePath().normalize();
    for (int links = 0;
        links < MOST_LINKS && !DESCRIPTOR.matcher(hop.toString()).matches();
        links++) {
      if (!Files.isSymbolicLink(hop)) {
        return false;
      }
      hop = hop.resolveSibling(Files.readSymbolicLink(hop)).normalize();
    }
    return true;
  }
}
