package org.clipogd.internal.engine;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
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

  /** Makes {@code size} threads in all, for the calling thread's use. */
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
    try {
      for (int helper = 1; helper < Math.min(size, count); helper++) {
        int worker = helper;
        pool.execute(() -> batch.drain(worker));
      }
    } catch (RuntimeException | Error e) {
      // The helpers that did start must be waited for.
      batch.fail(e);
    }
    batch.drain(0);
    batch.await();
  }

  /**
   * A batch allocates nothing for its bookkeeping, so that it still ends when a worker has run out
   * of memory.
   */
  private final class Batch {
    private final int count;
    private final Work work;
    private final AtomicInteger next = new AtomicInteger();
    private volatile @Nullable Throwable failure;
    private int ended;

    Batch(int count, Work work) {
      this.count = count;
      this.work = work;
    }

    void drain(int worker) {
      int taken = 0;
      for (int item = next.getAndIncrement(); item < count; item = next.getAndIncrement()) {
        taken++;
        try {
          if (failure == null) {
            checkCancelled();
            work.run(worker, item);
          }
        } catch (RuntimeException | Error e) {
          fail(e);
        }
      }
      end(taken);
    }

    synchronized void fail(Throwable thrown) {
      if (failure == null) {
        failure = thrown;
      }
    }

    private synchronized void end(int items) {
      ended += items;
      if (ended == count) {
        notifyAll();
      }
    }

    synchronized void await() {
      boolean wasInterrupted = false;
      while (ended < count) {
        try {
          wait();
        } catch (InterruptedException e) {
          wasInterrupted = true;
        }
      }
      if (wasInterrupted) {
        Thread.currentThread().interrupt();
      }
      Throwable thrown = failure;
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
