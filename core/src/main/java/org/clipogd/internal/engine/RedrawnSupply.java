package org.clipogd.internal.engine;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Tile;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.MomentSums;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.population.Units;
import org.jspecify.annotations.Nullable;

/**
 * A population of its own for each tile. A worker makes a draw's units into its own chunk just
 * before playing them, and counts their moments on the way.
 */
final class RedrawnSupply implements UnitSupply {
  private static final int DRAW = Source.REPLICATIONS_PER_DRAW;

  private final Job job;
  private final Wave wave;
  private final CompiledRule kernel;

  private final Workers workers;
  private final double[] effects;

  /** The draws that are under way, indexed by tile. */
  private final @Nullable Draw[] draws;

  /** A chunk for each worker. */
  private final @Nullable Chunk[] chunks;

  private record Draw(
      Source source, Units firstUnit, MomentSums momentSums, @Nullable RunningInputs running) {}

  RedrawnSupply(Task task, CompiledRule kernel, Workers workers) {
    this.job = task.job();
    this.wave = task.wave();
    this.kernel = kernel;

    this.workers = workers;
    effects = job.effectsOfLaw();
    draws = new Draw[Division.ceiling(wave.count(), DRAW)];
    chunks = new Chunk[workers.size()];
  }

  @Override
  public void fill(Chunk shared, long before) {
    shared.fillClock(before, job.rounds());
  }

  @Override
  public void open(int index) {
    Source source = job.source().ofReplication(wave.from() + (long) index * DRAW);

    boolean resumes = wave.round() > 0;
    MomentSums momentSums =
        resumes ? MomentSums.restore(wave.round(), wave.ofUnits(2 * index)) : new MomentSums();
    RunningInputs running = kernel.runningInputs();
    if (running != null && resumes) {
      running.restore(wave.ofUnits(2 * index + 1));
    }
    draws[index] = new Draw(source, source.firstUnit(), momentSums, running);
  }

  @Override
  public double[] preview(int index, Tile tile) {
    return MomentSums.totals(draw(index).source, job.rounds(), workers::checkCancelled);
  }

  private Draw draw(int index) {
    return Objects.requireNonNull(draws[index]);
  }

  @Override
  public Chunk chunk(int worker, int index, Chunk shared) {
    Draw draw = draw(index);

    Chunk own = Objects.requireNonNullElseGet(chunks[worker], () -> kernel.chunk(job.rounds()));
    chunks[worker] = own;
    own.fillBeside(shared, draw.source, draw.running);
    return own;
  }

  @Override
  public void passed(int index, Chunk chunk) {
    if (chunk.units.before() + chunk.units.count() == job.rounds()) {
      draws[index] = null;
    } else {
      draw(index).momentSums.fold(MomentSums.sums(chunk.units, draw(index).firstUnit));
    }
  }

  @Override
  public double effect(int horizon) {
    return effects[horizon];
  }

  @Override
  public double[] population(int index, int horizon, Chunk chunk) {
    int count = (int) (job.horizons().get(horizon) - chunk.units.before());
    return draw(index).momentSums.totals(chunk.units, count, draw(index).firstUnit);
  }

  /** Returns each draw's moment sums, and then its running inputs. */
  @Override
  public Stream<double[]> saveTiles() {
    return IntStream.range(0, draws.length)
        .mapToObj(this::draw)
        .flatMap(
            draw ->
                Stream.of(
                    draw.momentSums.save(),
                    draw.running == null ? new double[0] : draw.running.save()));
  }
}
