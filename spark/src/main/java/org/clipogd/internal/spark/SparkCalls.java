package org.clipogd.internal.spark;

import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.clipogd.internal.message.BadInput;
import org.clipogd.internal.message.Failure;
import org.clipogd.internal.message.Reason;

/** Spark throws checked exceptions that it does not declare, which no handler of ours would see. */
final class SparkCalls {
  private SparkCalls() {}

  /** Makes a call to Spark, and turns whatever fails in it into a {@link Failure}. */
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

  private static Failure failure(Throwable cause) {
    // A failed task's stack trace follows the first line.
    String reason =
        String.valueOf(cause.getMessage())
            .lines()
            .findFirst()
            .orElse("")
            .replaceFirst("\\.?\\s*$", ".");
    return new Failure(
        Reason.CLUSTER_FAILED.message(
            "Spark failed: %s Put that right, and run the same command again; with {out} it"
                + " resumes.",
            reason),
        cause);
  }
}
