package org.clipogd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class EngineTest {
  private static final Study ENDLESS =
      Examples.study("gaussian", "clip-ogd").withRounds(100_000).withReplications(1_000_000_000);

  private final ForkJoinPool pool = new ForkJoinPool(3);

  @AfterEach
  void endPool() {
    pool.shutdownNow();
  }

  @Test
  void oneEngineServesConcurrentCallers() throws Exception {
    Engine engine = Engine.create(pool);
    List<Study> studies =
        IntStream.range(0, 8)
            .mapToObj(
                seed ->
                    Examples.study("gaussian", "clip-ogd", "etc")
                        .withReplications(300)
                        .withSeed(seed))
            .toList();
    // The callers are the pool's own threads, so no helper is ever free.
    List<Future<Result>> results =
        pool.invokeAll(
            studies.stream().map(study -> (Callable<Result>) () -> engine.run(study)).toList());
    for (int i = 0; i < studies.size(); i++) {
      assertThat(results.get(i).get().rows()).isEqualTo(Examples.rows(studies.get(i)));
    }
  }

  @Test
  void helpersComeFromTheCallersPool() {
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    assertThatThrownBy(
            () ->
                Engine.create(pool)
                    .run(
                        ENDLESS,
                        progress -> {},
                        () -> workers.add(Thread.currentThread()) && workers.size() >= 3))
        .isInstanceOf(CancellationException.class);
    workers.remove(Thread.currentThread());
    assertThat(workers)
        .isNotEmpty()
        .allMatch(thread -> ((ForkJoinWorkerThread) thread).getPool() == pool);
  }

  @Test
  void progressRisesToTheWhole() {
    List<Double> fractions = new ArrayList<>();
    Engine.create()
        .run(
            Examples.study("gaussian", "clip-ogd", "etc")
                .withRounds(70_000, 140_000)
                .withReplications(64),
            p -> fractions.add(p.fraction()),
            () -> false);
    assertThat(fractions)
        .isSorted()
        .endsWith(1.0)
        .anyMatch(fraction -> fraction > 0 && fraction < 0.2);
  }

  @Test
  void cancellingStopsEveryThreadWithinAStride() {
    AtomicLong rounds = new AtomicLong();
    long limit = 1_000_000;
    Supplier<Policy> counting =
        () -> new PolicyTest.Scripted(round -> rounds.incrementAndGet() > 0 ? 0.5 : 0);
    Study study = Study.of(Population.generated("gaussian"), Design.of("scripted", counting));
    assertThatThrownBy(
            () -> Engine.create(pool).run(study, progress -> {}, () -> rounds.get() >= limit))
        .isInstanceOf(CancellationException.class);
    long atTheEnd = rounds.get();
    // Each of three threads may finish 256 rounds of its tile, which has at most 128 lanes.
    assertThat(atTheEnd).isBetween(limit, limit + 3 * 256 * 128);
    assertThat(pool.awaitQuiescence(1, TimeUnit.MINUTES)).isTrue();
    assertThat(rounds).hasValue(atTheEnd);
  }

  @Test
  void anInterruptCancelsAndStays() {
    assertThatThrownBy(
            () ->
                Engine.create(pool)
                    .run(ENDLESS, progress -> Thread.currentThread().interrupt(), () -> false))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void requestsAndResultsAreImmutable() {
    double[] y1 = Examples.Y1.clone();
    Study study = Examples.study(Population.of(y1, Examples.Y0), "clip-ogd").withReplications(10);
    Result before = Engine.create().run(study);
    y1[0] = 100;
    study.withSeed(9).withReplications(3);
    assertThat(Examples.rows(study)).isEqualTo(before.rows());
    assertThatThrownBy(() -> before.rows().clear())
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
