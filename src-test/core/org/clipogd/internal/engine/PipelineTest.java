package org.clipogd.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limit turns a deadlock into a failure. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RelayTest {
  private static final int THREADS = 4;
  private static final int ITEMS = 200;
  private static final int LEGS = 3;

  @AutoClose("shutdown")
  private final ForkJoinPool pool = new ForkJoinPool(THREADS - 1);

  private void run(BooleanSupplier cancelled, Pipeline.Work work) {
    new Pipeline(ITEMS, LEGS, work).run(new Workers(pool, THREADS, cancelled), THREADS);
  }

  @Test
  void eachLaterLegTakesTheItemsInOrderFromTheRunnerThatBeganThem() {
    int[] runners = new int[ITEMS];
    List<List<Integer>> taken = Stream.<List<Integer>>generate(ArrayList::new).limit(LEGS).toList();
    run(
        () -> false,
        (runner, item, leg) -> {
          if (leg == 0) {
            runners[item] = runner;
            Thread.yield();
          } else {
            assertThat(runner).isEqualTo(runners[item]);
            taken.get(leg).add(item);
          }
        });
    assertThat(taken.subList(1, LEGS)).containsOnly(IntStream.range(0, ITEMS).boxed().toList());
  }

  /** The item fails only once every other thread has an item that waits behind it. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aFailureFreesThoseBehindItAndNoneOvertakesIt(int failingLeg) {
    int failingItem = 7;
    Semaphore behind = new Semaphore(0);
    AtomicInteger finished = new AtomicInteger();
    RuntimeException failure = new IllegalStateException();
    Pipeline.Work work =
        (runner, item, leg) -> {
          if (item == failingItem && leg == failingLeg) {
            behind.acquireUninterruptibly(THREADS - 1);
            throw failure;
          }
          if (item > failingItem && leg == 0) {
            behind.release();
          } else if (leg == LEGS - 1) {
            finished.incrementAndGet();
          }
        };
    assertThatThrownBy(() -> run(() -> false, work)).isSameAs(failure);
    assertThat(finished).hasValue(failingItem);
  }

  @Test
  void aCancellationThatOnlyOneThreadSeesEndsItForAll() {
    AtomicInteger asked = new AtomicInteger();
    assertThatThrownBy(() -> run(() -> asked.incrementAndGet() == 50, (runner, item, leg) -> {}))
        .isInstanceOf(CancellationException.class);
    assertThat(asked).hasValueLessThan(ITEMS);
  }

  @Test
  void aBusyPoolDoesNotStallIt() {
    Semaphore held = new Semaphore(0);
    IntStream.range(1, THREADS).forEach(thread -> pool.execute(held::acquireUninterruptibly));
    AtomicInteger legsRun = new AtomicInteger();
    run(() -> false, (runner, item, leg) -> legsRun.incrementAndGet());
    held.release(THREADS);
    assertThat(legsRun).hasValue(ITEMS * LEGS);
  }
}
