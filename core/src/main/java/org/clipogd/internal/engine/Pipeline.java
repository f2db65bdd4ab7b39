package org.clipogd.internal.engine;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;

/**
 * Items that each stay on one thread through several legs. Every leg but the first takes the items
 * one at a time, in order. A thread waits only for items that another has begun, so a busy pool
 * cannot stall it.
 */
final class Pipeline {
  /** A turn lasts some microseconds, and a thread that slept through its own would hold up all. */
  private static final long VIGIL = TimeUnit.MILLISECONDS.toNanos(1);

  private static final long NAP = TimeUnit.MICROSECONDS.toNanos(100);

  private final int items;
  private final Work work;
  private final AtomicInteger next = new AtomicInteger();

  /** The item that each leg takes next. */
  private final AtomicIntegerArray turns;

  private volatile boolean isBroken;

  /** One leg of an item. No two threads have the same {@code runner} at once. */
  @FunctionalInterface
  interface Work {
    void run(int runner, int item, int leg);
  }

  Pipeline(int items, int legs, Work work) {
    this.items = items;
    this.work = work;
    turns = new AtomicIntegerArray(legs);
  }

  /** Runs every item, on up to this many of the workers. When it returns or throws, none runs. */
  void run(Workers workers, int runners) {
    // The runners take the items themselves: one that the workers skipped would never end its turn.
    workers.forEach(
        runners,
        (worker, runner) -> {
          try {
            for (int item = next.getAndIncrement();
                item < items && !isBroken;
                item = next.getAndIncrement()) {
              workers.checkCancelled();
              carry(runner, item);
            }
          } catch (RuntimeException | Error e) {
            isBroken = true;
            throw e;
          }
        });
  }

  private void carry(int runner, int item) {
    work.run(runner, item, 0);
    for (int leg = 1; leg < turns.length() && awaitTurn(leg, item); leg++) {
      work.run(runner, item, leg);
      turns.set(leg, item + 1);
    }
  }

  /** Returns false if that turn will never come. */
  @SuppressWarnings("ThreadPriorityCheck") // Only the speed depends on the scheduler.
  private boolean awaitTurn(int leg, int item) {
    long start = System.nanoTime();
    while (turns.get(leg) != item && !isBroken) {
      if (System.nanoTime() - start < VIGIL) {
        // Not a spin: on a busy machine, the thread ahead may need this core.
        Thread.yield();
      } else {
        LockSupport.parkNanos(NAP);
      }
    }
    return !isBroken;
  }
}
