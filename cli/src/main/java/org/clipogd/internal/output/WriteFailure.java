package org.clipogd.internal.output;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.message.Reason;
import org.clipogd.internal.message.Text;

/** A file could not be written, through no fault of the request's: most often the disk is full. */
public final class WriteFailure extends Failure {
  private final String fault;

  WriteFailure(Path file, Throwable cause) {
    this("Could not write " + Text.quote(file) + ": " + reason(cause) + ".", cause);
  }

  private WriteFailure(String fault, Throwable cause) {
    super(
        Reason.WRITE_FAILED.message(
            "%s Files that were already there are unharmed. Free some space, close any program that"
                + " has the file open, or remove the cause; then run the same command again.",
            fault),
        cause);
    this.fault = fault;
  }

  /** The file and the cause, without the remedy. */
  public String fault() {
    return fault;
  }

  /**
   * An I/O fault in the system's words. Some exceptions hold only the path, and say it by their
   * type.
   */
  public static String reason(Throwable fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (fault instanceof NoSuchFileException) {
      return "no such folder";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return Objects.requireNonNullElse(reason, fault.getClass().getSimpleName());
  }
}
