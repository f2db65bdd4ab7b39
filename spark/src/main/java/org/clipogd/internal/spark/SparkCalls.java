package org.clipogd.internal.spark;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.clipogd.internal.engine.BackendFailure;
import org.clipogd.internal.input.BadInput;

/** Spark throws checked exceptions that it does not declare, which no handler of ours would see. */
final class SparkCalls {
  private SparkCalls() {}

  /** Makes a call to Spark, and turns whatever fails in it into a {@link BackendFailure}. */
  static <T> T make(Callable<T> call) {
    try {
      return call.call();
    } catch (BadInput | CancellationException e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The study was cancelled.");
    } catch (ExecutionException e) {
      throw failure(Objects.requireNonNullElse(e.getCause(), e));
    } catch (Exception e) {
      throw failure(e);
    }
  }

  private static BackendFailure failure(Throwable cause) {
    // A failed task's stack trace follows the first line.
    String reason =
        String.valueOf(cause.getMessage())
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("\\.?\\s*$", ".");
    return new BackendFailure(
        "Spark failed: "
            + reason
            + " Mend that, and run the same command again; with --out it resumes.",
        cause);
  }
}
