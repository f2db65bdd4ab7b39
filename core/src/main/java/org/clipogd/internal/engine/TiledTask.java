package org.clipogd.internal.engine;

import java.util.List;
import java.util.Optional;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.reducer.Ending;
import org.clipogd.internal.reducer.ReplicationTally;
import org.clipogd.internal.reducer.Sample;
import org.jspecify.annotations.Nullable;

/** A task on a fixed population as it is being played: its tiles, and what they have shown. */
final class TiledTask {
  private final Task task;
  private final CompiledRule kernel;
  private final int tileSize;
  private final Tile[] tiles;
  private final Readings readings;

  /** Null where the job has its moments. */
  private final Survey.@Nullable Counter survey;

  private final @Nullable RunningInputs running;

  TiledTask(Task task, CompiledRule kernel, int tileSize, Workers workers) {
    this.task = task;
    this.kernel = kernel;
    this.tileSize = tileSize;
    tiles = new Tile[Division.ceiling(task.wave().count(), tileSize)];
    readings = new Readings(task.job(), task.wave(), workers);
    survey = task.job().moments().isEmpty() ? task.listener().survey() : null;
    running = kernel.runningInputs();
    if (running != null && task.wave().round() > 0) {
      running.restore(task.wave().playersOwn(0));
    }
  }

  Wave wave() {
    return task.wave();
  }

  long rounds() {
    return task.job().rounds();
  }

  /** How many doubles its chunks hold for each round. */
  int chunkColumns() {
    return kernel.chunkColumns();
  }

  Chunk newChunk() {
    return kernel.chunk(rounds());
  }

  int tiles() {
    return tiles.length;
  }

  /** The survey that must count each chunk before it is played, if there is one. */
  Optional<Survey.Counter> survey() {
    return Optional.ofNullable(survey);
  }

  /** Whether its chunks must be filled one at a time, in order. */
  boolean fillsInOrder() {
    return running != null;
  }

  /** Fills a chunk with the rounds that follow so many. */
  void fill(Chunk chunk, long before) {
    chunk.fill(task.job().source(), before, rounds(), running);
  }

  /** What a checkpoint needs of the chunks that have been filled. */
  List<double[]> saveFilled() {
    return running == null ? List.of() : List.of(running.save());
  }

  /** Makes one tile of each task. The first task's draws the uniforms for all. */
  static void open(List<TiledTask> tasks, int index) {
    Tile leader = tasks.get(0).open(index);
    tasks.subList(1, tasks.size()).forEach(follower -> follower.open(index).follow(leader));
  }

  private Tile open(int index) {
    tiles[index] = task.wave().tile(kernel, task.job().seed(), index * tileSize, tileSize);
    return tiles[index];
  }

  /** Plays a tile through a chunk's rounds at indexes [from, to). */
  void advance(int worker, int index, Chunk chunk, int from, int to) {
    Tile tile = tiles[index];
    readings.advance(
        worker,
        tile,
        chunk,
        from,
        to,
        (horizon, tally, endings) -> reduce(tile, horizon, (ReplicationTally) tally, endings));
  }

  private List<Sample> reduce(
      Tile tile, int horizon, ReplicationTally tally, List<Ending> endings) {
    Job job = task.job();
    Moments moments =
        survey == null ? job.moments().get(horizon) : survey.at(job.horizons().get(horizon));
    List<Sample> samples = Readings.samples(tile, moments);
    long replication = tile.first();
    for (Sample sample : samples) {
      tally.add(replication++, sample, moments.ate(), job.confidence());
    }
    if (!endings.isEmpty()) {
      tally.stops().add(endings, job.boundaries().get(horizon), moments.ate());
    }
    return samples;
  }

  /**
   * Tells the listener that every tile has reached a round, where {@link #saveFilled} gave this.
   */
  void report(long round, List<double[]> filled) {
    readings.report(round, task.listener());
    task.listener()
        .passed(
            round,
            kernel.kernel(),
            () -> readings.snapshot(round, List.of(tiles), filled.stream()));
  }
}
