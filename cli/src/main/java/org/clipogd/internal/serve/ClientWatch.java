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

  static void start(long client) {
    Thread watch = new Thread(() -> watch(client), "clipogd-client-watch");
    watch.setDaemon(true);
    watch.start();
  }

  private static void watch(long client) {
    while (isAncestor(client)) {
      LockSupport.parkNanos(POLL);
    }
    System.exit(1);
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

  /** Refuses a process that did not start this one. */
  static void check(long client) {
    if (!isAncestor(client)) {
      throw Reason.INVALID_REQUEST.refusal(
          "--client is %d, which is not a process that started this one. Give the caller's own id.",
          client);
    }
  }
}
