package org.clipogd.internal.engine;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.clipogd.internal.estimator.RunningInputs;
import org.clipogd.internal.kernel.Chunk;
import org.clipogd.internal.kernel.CompiledRule;
import org.clipogd.internal.population.LaneMoments;
import org.jspecify.annotations.Nullable;

/** One population for all tiles, whose chunks hold its units. */
final class FixedSupply implements UnitSupply {
  private final Job job;

  /** This is null where the job has its moments. */
  private final MomentScan.@Nullable Counter scan;

  private final @Nullable RunningInputs running;

  /** The means at each horizon, found on demand. Threads that race find the same values. */
  private final AtomicReferenceArray<double @Nullable []> means;

  FixedSupply(Task task, CompiledRule kernel) {
    this.job = task.job();

    scan = job.moments().isEmpty() ? task.listener().scan() : null;
    means = new AtomicReferenceArray<>(job.horizons().size());
    running = kernel.runningInputs();
    if (running != null && task.wave().round() > 0) {
      running.restore(task.wave().ofUnits(0));
    }
  }

  @Override
  public void fill(Chunk shared, long before) {
    shared.fill(job.source(), before, job.rounds(), running);
  }

  @Override
  public boolean fillsInOrder() {
    return running != null;
  }

  @Override
  public List<double[]> saveFilled() {
    return running == null ? List.of() : List.of(running.save());
  }

  @Override
  public Optional<MomentScan.Counter> scan() {
    return Optional.ofNullable(scan);
  }

  @Override
  public double effect(int horizon) {
    return means(horizon)[LaneMoments.EFFECT];
  }

  @Override
  public double[] population(int index, int horizon, Chunk chunk) {
    return means(horizon);
  }

  private double[] means(int horizon) {
    double[] found = means.get(horizon);
    if (found == null) {
      found =
          (scan == null ? job.moments().get(horizon) : scan.at(job.horizons().get(horizon)))
              .means();
      means.set(horizon, found);
    }
    return found;
  }
}
