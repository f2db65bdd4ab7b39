package org.clipogd.internal.engine;

import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clipogd.internal.design.Designs;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.kernel.Kernels;
import org.clipogd.internal.kernel.Load;
import org.clipogd.internal.math.Division;
import org.clipogd.internal.population.Census;
import org.clipogd.internal.population.Moments;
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
  private final Kernels kernels;
  private final Workers workers;
  private final double[] effects;

  /** Those that are under way, by their tiles. */
  private final @Nullable Draw[] draws;

  /** By worker. */
  private final @Nullable Chunk[] chunks;

  /** The kernel of a draw is its own only for an oracle, whose rule depends on the units. */
  private record Draw(
      Source source,
      Units firstUnit,
      CompiledRule kernel,
      Census census,
      @Nullable RunningInputs running) {}

  RedrawnSupply(Task task, CompiledRule kernel, Kernels kernels, Workers workers) {
    this.job = task.job();
    this.wave = task.wave();
    this.kernel = kernel;
    this.kernels = kernels;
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
  public CompiledRule open(int index) {
    Source source = job.source().ofReplication(wave.from() + (long) index * DRAW);
    CompiledRule own = job.isOracle() ? oracle(source) : kernel;
    boolean resumes = wave.round() > 0;
    Census census = resumes ? Census.restore(wave.round(), wave.ofUnits(2 * index)) : new Census();
    RunningInputs running = own.runningInputs();
    if (running != null && resumes) {
      running.restore(wave.ofUnits(2 * index + 1));
    }
    draws[index] = new Draw(source, source.firstUnit(), own, census, running);
    return own;
  }

  private CompiledRule oracle(Source source) {
    Moments moments = Census.of(source, job.rounds(), workers::checkCancelled);
    return kernels.compile(
        Designs.oracle(job.rule().accounting(), moments),
        new Load(DRAW, job.rounds(), DRAW),
        workers::checkCancelled);
  }

  private Draw draw(int index) {
    return Objects.requireNonNull(draws[index]);
  }

  @Override
  public Chunk chunk(int worker, int index, Chunk shared) {
    Draw draw = draw(index);
    if (job.isOracle()) {
      Chunk own = draw.kernel.chunk(job.rounds());
      own.fill(draw.source, shared.units.before(), job.rounds(), draw.running);
      return own;
    }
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
      draw(index).census.fold(Census.sums(chunk.units, draw(index).firstUnit));
    }
  }

  @Override
  public double effect(int horizon) {
    return effects[horizon];
  }

  @Override
  public double[] population(int index, int horizon, Chunk chunk) {
    int count = (int) (job.horizons().get(horizon) - chunk.units.before());
    return draw(index).census.totals(chunk.units, count, draw(index).firstUnit);
  }

  /** Each draw's census, and then its running inputs. */
  @Override
  public Stream<double[]> saveTiles() {
    return IntStream.range(0, draws.length)
        .mapToObj(this::draw)
        .flatMap(
            draw ->
                Stream.of(
                    draw.census.save(),
                    draw.running == null ? new double[0] : draw.running.save()));
  }
}
