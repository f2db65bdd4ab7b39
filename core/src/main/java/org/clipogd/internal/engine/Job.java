package org.clipogd.internal.engine;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.clipogd.internal.analysis.HypothesisTest;
import org.clipogd.internal.design.Rule;
import org.clipogd.internal.population.FreshUnits;
import org.clipogd.internal.population.PopulationMoments;
import org.clipogd.internal.population.Source;
import org.clipogd.internal.reducer.Confidence;
import org.clipogd.internal.stopping.Boundary;
import org.jspecify.annotations.Nullable;

/**
 * One design played once, and read off at one or more horizons.
 *
 * @param horizons shortest first
 * @param paths for each horizon, the earlier rounds at which its reports are read too
 * @param boundaries for each horizon, its looks; none if the runs are not looked at
 * @param moments the population's at each horizon; none if its units are drawn anew, or if the
 *     backend is to find them
 * @param hypothesis what is tested at any looks, with the confidence of all intervals
 * @param isPlan whether each replication is tested at its end too
 * @param jackknifed the names of the quantities that a sweep compares its rows by
 * @param keepsSamples whether each replication is reported by itself too, at the last horizon
 */
public record Job(
    Source source,
    Rule rule,
    List<Long> horizons,
    List<List<Long>> paths,
    List<Boundary> boundaries,
    List<PopulationMoments> moments,
    long seed,
    HypothesisTest hypothesis,
    boolean isPlan,
    Set<String> jackknifed,
    boolean keepsSamples)
    implements Serializable {

  public Job {
    horizons = List.copyOf(horizons);
    paths = List.copyOf(paths);
    boundaries = List.copyOf(boundaries);
    moments = List.copyOf(moments);
  }

  /** The level of the two-sided intervals. */
  Confidence confidence() {
    return hypothesis.ofInterval();
  }

  /** The longest horizon. */
  public long rounds() {
    return horizons.get(horizons.size() - 1);
  }

  /** The units that its lanes make, or null unless they are fresh. */
  @Nullable FreshUnits freshUnits() {
    return source.freshUnits().orElse(null);
  }

  /** Returns the true mean effect of the units' distribution at each horizon. */
  double[] effectsOfLaw() {
    return horizons.stream().mapToDouble(source::effect).toArray();
  }

  /** Returns this job on another population. */
  public Job on(Source other) {
    return new Job(
        other,
        rule,
        horizons,
        paths,
        boundaries,
        moments,
        seed,
        hypothesis,
        isPlan,
        jackknifed,
        keepsSamples);
  }
}
