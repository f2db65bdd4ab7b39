package org.clipogd.internal.engine;

import java.io.Serializable;
import java.util.List;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.population.Moments;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Confidence;

/**
 * One design played once, and read off at one or more horizons.
 *
 * @param horizons the population's moments at each horizon, shortest first
 * @param keepsSamples whether each replication is reported by itself too, at the last horizon
 */
public record Job(
    Source source,
    Rule rule,
    List<Moments> horizons,
    long seed,
    Confidence confidence,
    boolean keepsSamples)
    implements Serializable {

  public Job {
    horizons = List.copyOf(horizons);
  }

  /** The longest horizon. */
  public long rounds() {
    return horizons.get(horizons.size() - 1).rounds();
  }
}
