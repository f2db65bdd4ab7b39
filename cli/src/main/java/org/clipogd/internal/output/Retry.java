package org.clipogd.internal.output;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/**
 * On Windows a file cannot be replaced while a virus scanner or a spreadsheet has it open, and a
 * scanner soon lets go.
 */
final class Retry {
  /** The waits double from here, and come to two and a half seconds. */
  private static final long FIRST_WAIT = TimeUnit.MILLISECONDS.toNanos(10);

  private static final int TRIES = 9;

  /** A step that may find its file in use. */
  @FunctionalInterface
  interface Step {
    void run() throws IOException;
  }

  private Retry() {}

  /** Tries a step until it works, or throws its last fault. */
  static void patiently(Step step, LongConsumer waitNanos) throws IOException {
    for (int attempt = 1; attempt < TRIES; attempt++) {
      try {
        step.run();
        return;
      } catch (NoSuchFileException | AtomicMoveNotSupportedException e) {
        throw e;
      } catch (FileSystemException e) {
        waitNanos.accept(FIRST_WAIT << (attempt - 1));
      }
    }
    step.run();
  }
}
