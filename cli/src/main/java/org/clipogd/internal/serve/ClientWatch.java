package org.clipogd.internal.serve;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.clipogd.internal.message.Reason;

/**
 * Ends this process once the one that started it is gone. A closed input cannot say that: it also
 * ends a batch.
 */
final class ClientWatch {
  private static final long POLL = TimeUnit.MILLISECONDS.toNanos(200);

  private ClientWatch() {}

  /** Starts to watch, or refuses a process that did not start this one. */
  static void start(long client) {
    if (!isAncestor(client)) {
      throw Reason.INVALID_VALUE.refusal(
          "{client} is %d, which is not a process that started this one. Give the caller's own id.",
          client);
    }
    Thread watch = new Thread(() -> watch(client), "clipogd-client-watch");
    watch.setDaemon(true);
    watch.start();
  }

  private static void watch(long client) {
    while (isStillThere(client)) {
      LockSupport.parkNanos(POLL);
    }
    System.exit(1);
  }

  /** A request may use up the heap for a moment, which must not end the watch. */
  private static boolean isStillThere(long client) {
    try {
      return isAncestor(client);
    } catch (OutOfMemoryError e) {
      return true;
    }
  }

  /** A killed process looks alive until it is reaped, but it loses its children at once. */
  private static boolean isAncestor(long pid) {
    return Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            each -> each.flatMap(ProcessHandle::parent))
        .flatMap(Optional::stream)
        .anyMatch(each -> each.pid() == pid);
  }
}
