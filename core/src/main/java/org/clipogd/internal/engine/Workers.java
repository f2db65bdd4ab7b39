package org.clipogd.internal.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one run: the caller, and helpers from a ForkJoin pool.
 *
 * <p>The caller works too, and waits only for items that a helper has really begun. So a busy pool
 * slows a run but cannot stall it, and callers that share a pool take turns between batches.
 */
public final class Workers {
  private final ForkJoinPool pool;
  private final int size;
  private final BooleanSupplier cancelled;
  private final Thread caller = Thread.currentThread();

  /** One item of a batch. No two threads have the same {@code worker} at once. */
  @FunctionalInterface
  public interface Work {
    /** Does the item. */
    void run(int worker, int item);
  }

  /** So many threads in all, for the calling thread's use. */
  public Workers(ForkJoinPool pool, int size, BooleanSupplier cancelled) {
    this.pool = pool;
    this.size = size;
    this.cancelled = cancelled;
  }

  /** The calling thread and no other. */
  public static Workers alone() {
    return new Workers(ForkJoinPool.commonPool(), 1, () -> false);
  }

  /** The most threads that work at once. */
  public int size() {
    return size;
  }

  /** Throws if the run was cancelled or its caller interrupted. Any worker may call it. */
  public void checkCancelled() {
    if (caller.isInterrupted() || cancelled.getAsBoolean()) {
      throw new CancellationException("The study was cancelled.");
    }
  }

  /**
   * Does items 0 to count − 1, starting them in order. When it returns or throws, none is running.
   */
  public void forEach(int count, Work work) {
    Batch batch = new Batch(count, work);
    for (int helper = 1; helper < Math.min(size, count); helper++) {
      int worker = helper;
      pool.execute(() -> batch.drain(worker));
    }
    batch.drain(0);
    batch.await();
  }

  private final class Batch {
    private final int count;
    private final Work work;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore ended = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Batch(int count, Work work) {
      this.count = count;
      this.work = work;
    }

    void drain(int worker) {
      int taken = 0;
      for (int item = next.getAndIncrement(); item < count; item = next.getAndIncrement()) {
        taken++;
        try {
          if (failure.get() == null) {
            checkCancelled();
            work.run(worker, item);
          }
        } catch (RuntimeException | Error e) {
          failure.compareAndSet(null, e);
        }
      }
      ended.release(taken);
    }

    void await() {
      ended.acquireUninterruptibly(count);
      Throwable thrown = failure.get();
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
