package org.clipogd.internal.serve;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The requests that have been read and not yet answered. A thread of its own reads ahead, so that a
 * {@code cancel} is seen while its request runs or waits.
 */
final class RequestQueue {
  /**
   * No more is read while requests of this many bytes wait, so that a flood cannot fill the heap.
   */
  private static final long MOST_WAITING = 16 << 20;

  /** Counted for each request beside its own bytes. */
  private static final long OVERHEAD = 1 << 10;

  private final RequestLines lines;

  // All guarded by this.
  private final Deque<JsonRequest> waiting = new ArrayDeque<>();
  private long waitingBytes;
  private @Nullable JsonRequest running;
  private boolean hasEnded;
  private @Nullable IOException failure;

  private RequestQueue(InputStream in) {
    lines = new RequestLines(in);
  }

  /** Starts to read. */
  static RequestQueue open(InputStream in) {
    RequestQueue queue = new RequestQueue(in);
    Thread reader = new Thread(queue::read, "clipogd-requests");
    reader.setDaemon(true);
    reader.start();
    return queue;
  }

  /** Waits for the next request, which is empty once the input has ended. */
  synchronized Optional<JsonRequest> next() throws IOException {
    running = null;
    while (waiting.isEmpty() && !hasEnded) {
      await();
    }
    running = waiting.poll();
    if (running != null) {
      waitingBytes -= running.bytes + OVERHEAD;
      notifyAll();
    } else if (failure != null) {
      throw failure;
    }
    return Optional.ofNullable(running);
  }

  private void read() {
    IOException fault = null;
    try {
      while (lines.nextLine()) {
        JsonRequest request = new JsonRequest();
        if (request.read(lines)) {
          accept(request);
        }
      }
    } catch (IOException e) {
      fault = e;
    } finally {
      end(fault);
    }
  }

  private synchronized void accept(JsonRequest request) throws IOException {
    if (request.isCancel()) {
      Stream.concat(Stream.ofNullable(running), waiting.stream())
          .filter(other -> Objects.equals(other.id(), request.id()))
          .forEach(JsonRequest::cancel);
      return;
    }
    waiting.add(request);
    waitingBytes += request.bytes + OVERHEAD;
    notifyAll();
    while (waitingBytes > MOST_WAITING) {
      await();
    }
  }

  private synchronized void end(@Nullable IOException fault) {
    failure = fault;
    hasEnded = true;
    notifyAll();
  }

  @SuppressWarnings("WaitNotInLoop") // Its callers loop.
  private synchronized void await() throws IOException {
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }
}
