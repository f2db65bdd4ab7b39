package org.clipogd.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.analysis.Examiner;
import org.clipogd.internal.analysis.Hypothesis;
import org.clipogd.internal.design.Designs;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Load;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Census;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;
import org.clipogd.internal.reducer.DrawTally;
import org.clipogd.internal.reducer.Ending;
import org.clipogd.internal.reducer.PlayedDraw;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.reducer.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Plays one wave on a redrawn population, a tile for each draw, and a span of a few chunks at a
 * time.
 *
 * <p>A worker makes a draw's units into its own chunk just before playing them, and counts their
 * moments on the way. So memory depends on neither the horizon nor the draws. Draws take turns at a
 * chunk in blocks, which share what depends on the round's number alone.
 */
final class DrawPlayer {
  private static final int WHOLE = Source.REPLICATIONS_PER_DRAW;
  private static final int LARGEST_BLOCK = 8;

  /** Blocks for each thread, so that none waits long for the last. */
  private static final int BLOCKS_PER_THREAD = 4;

  private final Job job;
  private final Wave wave;
  private final Backend.Listener listener;
  private final Workers workers;
  private final Kernels kernels;
  private final CompiledRule kernel;
  private final Readings readings;
  private final @Nullable Examiner examiner;
  private final Draw[] draws;
  private final Chunk[] chunks;

  DrawPlayer(Task task, Workers workers, Kernels kernels, CompiledRule kernel) {
    this.job = task.job();
    this.wave = task.wave();
    this.listener = task.listener();
    this.workers = workers;
    this.kernels = kernels;
    this.kernel = kernel;
    readings = new Readings(job, wave, workers);
    Hypothesis hypothesis = job.hypothesis();
    examiner = hypothesis == null ? null : new Examiner(hypothesis);
    draws = new Draw[Division.ceiling(wave.count(), WHOLE)];
    chunks = new Chunk[workers.size()];
    Arrays.setAll(chunks, worker -> kernel.chunk(job.rounds()));
  }

  void play(Runnable pause) {
    workers.forEach(draws.length, (worker, index) -> draws[index] = new Draw(index));
    int block =
        Math.max(1, Math.min(LARGEST_BLOCK, draws.length / (BLOCKS_PER_THREAD * workers.size())));
    long span = wave.chunksInSpan(workers.size()) * Units.CHUNK;
    for (long round = wave.round(); round < job.rounds(); round += span) {
      long start = round;
      long end = Math.min(job.rounds(), start + span);
      workers.forEach(
          Division.ceiling(draws.length, block),
          (worker, item) ->
              advance(
                  worker, item * block, Math.min(draws.length, (item + 1) * block), start, end));
      readings.report(end, listener);
      listener.passed(end, kernel.kernel(), () -> snapshot(end));
      pause.run();
    }
  }

  private void advance(int worker, int fromDraw, int toDraw, long start, long end) {
    for (long round = start; round < end; round += Units.CHUNK) {
      for (int index = fromDraw; index < toDraw; index++) {
        draws[index].advance(worker, round, end);
      }
    }
  }

  /** After the replications' states come each draw's census and running inputs. */
  private Wave snapshot(long round) {
    return readings.snapshot(
        round,
        Stream.of(draws).map(draw -> draw.tile).toList(),
        Stream.of(draws).flatMap(Draw::save));
  }

  /** One draw under way. */
  private final class Draw {
    private final Source source;
    private final Units firstUnit;
    private final CompiledRule own;
    private final Tile tile;
    private final Census census;
    private final @Nullable RunningInputs running;

    Draw(int index) {
      int offset = index * WHOLE;
      source = job.source().ofReplication(wave.from() + offset);
      firstUnit = source.firstUnit();
      own = job.isOracle() ? oracle() : kernel;
      tile = wave.tile(own, job.seed(), offset, WHOLE);
      census =
          wave.round() == 0
              ? new Census()
              : Census.restore(wave.round(), wave.playersOwn(2 * index));
      running = own.runningInputs();
      if (running != null && wave.round() > 0) {
        running.restore(wave.playersOwn(2 * index + 1));
      }
    }

    Stream<double[]> save() {
      return Stream.of(census.save(), running == null ? new double[0] : running.save());
    }

    private CompiledRule oracle() {
      Moments moments = Census.of(source, job.rounds(), workers::checkCancelled);
      return kernels.compile(
          Designs.oracle(job.rule().accounting(), moments),
          new Load(WHOLE, job.rounds(), WHOLE),
          workers::checkCancelled);
    }

    void advance(int worker, long start, long end) {
      Chunk chunk = own == kernel ? chunks[worker] : own.chunk(job.rounds());
      chunk.fill(source, start, end, running);
      readings.advance(
          worker,
          tile,
          chunk,
          0,
          chunk.units.count(),
          (horizon, tally, endings) -> reduce(horizon, chunk.units, (DrawTally) tally, endings));
      if (chunk.units.count() == Units.CHUNK) {
        census.fold(Census.sums(chunk.units, firstUnit));
      }
    }

    private List<Sample> reduce(int horizon, Units units, DrawTally tally, List<Ending> endings) {
      long rounds = job.horizons().get(horizon);
      Moments moments = census.momentsWith(units, (int) (rounds - units.before()), firstUnit);
      PlayedDraw played =
          new PlayedDraw(
              tile.first(),
              Readings.samples(tile, moments),
              moments,
              job.rule().estimator().residuals(moments),
              source.effect(rounds));
      tally.add(played, job.confidence());
      if (!endings.isEmpty()) {
        tally.stops().add(endings, job.boundaries().get(horizon), played.target());
      }
      if (examiner != null) {
        List<Verdict> verdicts = verdicts(examiner, played);
        boolean isPlain = endings.isEmpty() || examiner.isItsOwn(job.boundaries().get(horizon));
        tally
            .verdicts()
            .add(
                tile.first(),
                isPlain
                    ? verdicts
                    : IntStream.range(0, endings.size())
                        .mapToObj(lane -> verdicts.get(lane).after(endings.get(lane)))
                        .toList());
      }
      return played.samples();
    }

    private List<Verdict> verdicts(Examiner test, PlayedDraw played) {
      Rule rule = tile.rule();
      Moments units = played.population();
      return IntStream.range(0, tile.count())
          .mapToObj(
              lane ->
                  test.examine(
                      played.samples().get(lane),
                      rule.estimator()
                          .contrast(
                              tile.totals(lane), units.rounds(), rule.traits().fixedProbability()),
                      units.isBinary(),
                      played.target()))
          .toList();
    }
  }
}
