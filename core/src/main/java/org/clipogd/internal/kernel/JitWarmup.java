package org.clipogd.internal.kernel;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Predicate;
import org.clipogd.internal.compiler.CompiledProgram;
import org.clipogd.internal.compiler.Frame;
import org.clipogd.internal.compiler.Loop;

/**
 * Gets a vector kernel compiled before a large job starts on it, and notices if it stays boxed.
 *
 * <p>Until C2 has compiled it, vector code boxes every value and is hundreds of times slower. Left
 * alone, the workers would run that code on every core and starve the compiler for seconds. And on
 * JDK 17, a kernel compiled before the Vector API's own methods have type profiles keeps its boxes
 * for good. Many short calls from one thread cure both. Thread-safe.
 */
final class JitWarmup {
  /** C2 takes a method after 15,000 turns of its loop, if they come in 600 calls or more. */
  private static final int TURNS = 16;

  private static final int CALLS_IN_BURST = 48;

  /** A loop over the rounds must be seen to turn too. */
  private static final int ROUNDS = 2;

  /**
   * The bytes that a call may allocate. JDK 17 now and then boxes a vector or two before the loop,
   * which costs next to nothing. One box in each turn would come to more than this.
   */
  private static final int HARMLESS_BYTES = 256;

  /** After this many bursts, which usually suffice, half of the time is left to the compiler. */
  private static final int EAGER_BURSTS = 48;

  private static final long POLL = TimeUnit.MILLISECONDS.toNanos(1);

  /** How long to wait for the next loop to lose its boxes. */
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(4);

  private final CompiledProgram compiled;
  private final ReentrantLock lock = new ReentrantLock();

  /** The loops that were boxed when they last ran. The lock guards this, and the next. */
  private final List<Loop> boxed;

  private boolean hadItsChance;

  private volatile boolean isReady;

  JitWarmup(CompiledProgram compiled) {
    this.compiled = compiled;
    this.boxed = new ArrayList<>(compiled.loops());
  }

  CompiledProgram compiled() {
    return compiled;
  }

  /** Whether the kernel has been seen to run unboxed. It never waits. */
  boolean isReady() {
    return isReady;
  }

  /**
   * Returns true once the kernel runs unboxed, or false once it has had its chance. Later calls
   * look again but do not wait, since the compiler may only have been busy.
   *
   * @param checkCancelled throws to end the wait
   */
  boolean prime(Runnable checkCancelled) {
    if (isReady) {
      return true;
    }
    while (!lock.tryLock()) {
      checkCancelled.run();
      LockSupport.parkNanos(POLL);
    }
    try {
      if (!boxed.isEmpty()) {
        exercise(checkCancelled);
        hadItsChance = true;
      }
      isReady = boxed.isEmpty();
      return isReady;
    } finally {
      lock.unlock();
    }
  }

  private void exercise(Runnable checkCancelled) {
    if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean thread)
        || thread.getCurrentThreadAllocatedBytes() < 0) {
      boxed.clear(); // This JVM cannot tell, so the kernel has the benefit of the doubt.
      return;
    }
    // Vector loops do not branch on their data, so zeros serve.
    int wanted = compiled.shape().width() * TURNS;
    int lanes = compiled.shape().hasState() ? Math.min(wanted, compiled.shape().lanes()) : wanted;
    int calls = CALLS_IN_BURST * wanted / lanes;
    Frame scratch = compiled.newScratch(lanes, ROUNDS);
    Predicate<Loop> isUnboxed =
        loop -> {
          checkCancelled.run();
          long allocated = thread.getCurrentThreadAllocatedBytes();
          for (int call = 0; call < calls; call++) {
            loop.run(scratch, 0, ROUNDS);
          }
          return thread.getCurrentThreadAllocatedBytes() - allocated
              < (long) calls * HARMLESS_BYTES;
        };
    long lastGain = System.nanoTime();
    int bursts = 0;
    do {
      long start = System.nanoTime();
      if (boxed.removeIf(isUnboxed) || bursts < EAGER_BURSTS) {
        lastGain = System.nanoTime();
      } else {
        LockSupport.parkNanos(Math.min(System.nanoTime() - start, 5 * POLL));
      }
      bursts++;
    } while (!boxed.isEmpty() && !hadItsChance && System.nanoTime() - lastGain < PATIENCE);
  }
}
