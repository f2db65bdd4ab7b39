package org.clipogd.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Readout;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.reducer.ReplicationResult;
import org.clipogd.internal.reducer.Scoring;
import org.clipogd.internal.reducer.StoppingTimes;
import org.clipogd.internal.reducer.Tally;
import org.clipogd.internal.stopping.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * What a wave's tiles show as they pass the job's horizons, and the rounds of their paths and
 * looks. Workers enter it during a span, each in its own tallies, and between spans the caller
 * reports it.
 */
final class TileReader {

  private final Job job;
  private final Wave wave;
  private final UnitSupply supply;
  private final int tileSize;

  private final ReadingSchedule schedule;
  private final InterimMonitor monitor;
  private final Scoring scoring;
  private final Supplier<Readout.Sheet> atHorizon;

  /** This is null for runs with no looks. */
  private final @Nullable Supplier<Readout.Sheet> atLook;

  /** This is null unless the design is a {@link LaneOracle}. */
  private final @Nullable Supplier<Readout.Sheet> ofOracle;

  private final ReplicationResult[] samples;

  /** A reader for each worker, made when that worker first reads. */
  private final @Nullable Reader[] readers;

  TileReader(
      Task task,
      CompiledRule kernel,
      UnitSupply supply,
      int tileSize,
      Kernels kernels,
      Workers workers) {
    this.job = task.job();
    this.wave = task.wave();
    this.supply = supply;
    this.tileSize = tileSize;

    schedule = new ReadingSchedule(job);
    monitor = new InterimMonitor(job, wave, kernel);

    scoring = Scoring.of(kernel, job.source().sampling(), job.isPlan());
    double count = wave.count();
    atHorizon =
        kernels.sheets(
            scoring.readout(), tileSize, count * job.horizons().size(), workers::checkCancelled);
    int looks = job.boundaries().stream().mapToInt(Boundary::looks).sum();
    atLook =
        monitor
            .readout()
            .map(code -> kernels.sheets(code, tileSize, count * looks, workers::checkCancelled))
            .orElse(null);
    ofOracle =
        job.rule().isLaneOracle()
            ? kernels.sheets(scoring.bestProbability(), tileSize, count, workers::checkCancelled)
            : null;
    samples = new ReplicationResult[job.keepsSamples() ? wave.count() : 0];
    readers = new Reader[workers.size()];
  }

  /** Returns the first round with a reading, after those that have been played. */
  long nextReading(long played) {
    return schedule.roundAfter(played);
  }

  /** Takes any readings that are due, of a tile that has played a chunk's first rounds. */
  void read(int worker, Tile tile, Chunk chunk, int played) {
    List<ReadingSchedule.Reading> due = schedule.at(chunk.units.before() + played);
    if (!due.isEmpty()) {
      reader(worker).read(due, tile, chunk, played - 1);
    }
  }

  /** Returns each lane's best fixed probability, from what {@link UnitSupply#preview} gave. */
  double[] bestProbabilities(int worker, Tile tile, double[] population) {
    return Objects.requireNonNull(reader(worker).oracle)
        .read(tile, Scoring.inputs(tile, job.rounds(), Double.NaN, job.confidence(), population))
        .get(0);
  }

  private Reader reader(int worker) {
    Reader reader = Objects.requireNonNullElseGet(readers[worker], Reader::new);
    readers[worker] = reader;
    return reader;
  }

  /** What a checkpoint needs of the looks, after a round that all tiles have reached. */
  Stream<double[]> saveStops(long round) {
    return monitor.save(round);
  }

  /** Tells of all that was read up to a round that the whole wave has reached. */
  void report(long round, Backend.Listener listener) {
    for (Reader reader : readers) {
      if (reader != null) {
        reader.tallies.forEach(listener::reached);
        reader.tallies.clear();
      }
    }
    if (round == job.rounds() && job.keepsSamples()) {
      listener.sampled(List.of(samples));
    }
  }

  /** One worker's columns, and its part of the horizons' tallies in this span. */
  private final class Reader {
    private final Readout.Sheet scores = atHorizon.get();
    private final Readout.@Nullable Sheet interim = atLook == null ? null : atLook.get();
    private final Readout.@Nullable Sheet oracle = ofOracle == null ? null : ofOracle.get();
    private final Map<Integer, Tally> tallies = new HashMap<>();

    /** Reads a tile that has just played the round at an index of a chunk. */
    void read(List<ReadingSchedule.Reading> readings, Tile tile, Chunk chunk, int index) {
      List<double[]> reports = tile.reports(chunk, index);
      for (ReadingSchedule.Reading reading : readings) {
        if (reading instanceof ReadingSchedule.AtLook at) {
          monitor.look(tile, at.horizon(), at.look(), Objects.requireNonNull(interim), reports);
        } else if (reading instanceof ReadingSchedule.OfReports at) {
          for (int report = 0; report < reports.size(); report++) {
            tally(at.horizon())
                .add(at.quantities().get(report), tile.first(), reports.get(report), tile.count());
          }
        } else if (reading instanceof ReadingSchedule.AtHorizon at) {
          score(tile, at.horizon(), chunk, reports);
        }
      }
    }

    private Tally tally(int horizon) {
      return tallies.computeIfAbsent(
          horizon, key -> new Tally(job.source().sampling(), job.jackknifed()));
    }

    private void score(Tile tile, int horizon, Chunk chunk, List<double[]> reports) {
      int offset = (int) (tile.first() - wave.from());
      long rounds = job.horizons().get(horizon);
      double effect = supply.effect(horizon);
      double[] population = supply.population(offset / tileSize, horizon, chunk);
      List<double[]> results =
          scores.read(tile, Scoring.inputs(tile, rounds, effect, job.confidence(), population));
      scoring.addTo(tally(horizon), tile, results);
      StoppingTimes stoppingTimes =
          job.boundaries().isEmpty() ? null : monitor.stoppingTimes(tile, horizon);
      if (stoppingTimes != null) {
        stoppingTimes.addTo(tally(horizon), tile, effect, job.hypothesis().boundary());
      }
      if (job.isPlan()) {
        TestTally.add(
            job.hypothesis(),
            lane -> scoring.evidence(results, lane),
            stoppingTimes,
            effect,
            tile,
            tally(horizon));
      }
      if (job.keepsSamples() && rounds == job.rounds()) {
        for (int lane = 0; lane < tile.count(); lane++) {
          samples[offset + lane] = Scoring.sample(results, reports, stoppingTimes, lane);
        }
      }
    }
  }
}
