package org.clipogd.internal.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.clipogd.Kernel;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.input.Limits;
import org.clipogd.internal.population.Source;

/**
 * Gets a vector kernel compiled before a large job starts on it.
 *
 * <p>Until C2 has compiled it, vector code boxes every value and is hundreds of times slower. Left
 * alone, the workers would run that code on every core and starve the compiler for seconds. And on
 * JDK 17, a kernel compiled before the Vector API's own methods have type profiles keeps its boxes
 * for good. Many short calls from one thread cure both.
 */
public final class Primer {
  /** Replication-rounds below which a job ends sooner without waiting for the compiler. */
  private static final double SMALL_JOB = 500_000;

  /** C2 takes a method after 15,000 turns of its loop, if they come in 600 calls or more. */
  private static final int ROUNDS = 16;

  private static final int CALLS_IN_BURST = 24;

  /** After these, which as a rule suffice, half of the time is left to the compiler. */
  private static final int EAGER_BURSTS = 48;

  private static final long POLL = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(3);

  /** For each kind of rule, a latch that opens once its kernel has had its chance. */
  private static final Map<Class<?>, CountDownLatch> BEGUN = new ConcurrentHashMap<>();

  private Primer() {}

  /** Primes the kernel of a built-in design on the calling thread, if "auto" would use it. */
  public static void prime(String design) {
    Rule rule = Recipe.of(design).draft(Limits.ROUNDS);
    Kernels.payingVector().ifPresent(vector -> prime(vector, rule, SMALL_JOB, () -> {}));
  }

  /**
   * Returns once the rule's kernel allocates nothing, or has had its chance. It changes no result.
   *
   * @param work the job's replications times its rounds
   * @param checkCancelled throws to end the wait
   */
  public static void prime(TileFactory factory, Rule rule, double work, Runnable checkCancelled) {
    if (work < SMALL_JOB
        || factory.kernelFor(rule) != Kernel.VECTOR
        || Kernels.payingVector().isEmpty()) {
      return;
    }
    CountDownLatch own = new CountDownLatch(1);
    CountDownLatch other = BEGUN.putIfAbsent(rule.getClass(), own);
    if (other == null) {
      try {
        exercise(factory.tile(rule, new Lanes(0, 0, factory.granule())), rule, checkCancelled);
      } catch (CancellationException e) {
        BEGUN.remove(rule.getClass());
        throw e;
      } finally {
        own.countDown();
      }
    }
    while (other != null && other.getCount() > 0) {
      checkCancelled.run();
      LockSupport.parkNanos(POLL);
    }
  }

  private static void exercise(Tile tile, Rule rule, Runnable checkCancelled) {
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean thread)) {
      return;
    }
    Chunk chunk = new Chunk(ROUNDS);
    // Far from the first rounds, which some designs play in another way.
    chunk.fill(Source.of("constant"), rule, Limits.ROUNDS - ROUNDS, Limits.ROUNDS);
    long start = System.nanoTime();
    for (int burst = 0; System.nanoTime() - start < PATIENCE; burst++) {
      long burstStart = System.nanoTime();
      long allocated = thread.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < CALLS_IN_BURST; call++) {
        checkCancelled.run();
        tile.advance(chunk, 0, ROUNDS);
      }
      if (thread.getCurrentThreadAllocatedBytes() == allocated) {
        return;
      }
      if (burst >= EAGER_BURSTS) {
        LockSupport.parkNanos(System.nanoTime() - burstStart);
      }
    }
  }
}
