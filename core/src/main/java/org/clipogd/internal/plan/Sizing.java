package org.clipogd.internal.plan;

import java.util.List;
import java.util.Optional;
import org.clipogd.Estimate;
import org.clipogd.OperatingCharacteristics;
import org.clipogd.PowerPoint;
import org.clipogd.internal.design.DesignSpec;

/** What one method found of one design's size. */
sealed interface Sizing permits SampleSizeSearch, LargeSampleSizing, CountedPower {
  DesignSpec design();

  /** The method's name in results. */
  String method();

  /** The answer, unless the power is out of reach. */
  Optional<SampleSize> size();

  /** The point that it rests on, unless nothing was simulated. */
  Optional<SimulatedSize> decisive();

  /** The fewest independent replications that any of its shares was counted in. */
  default long fewestClusters() {
    return decisive().map(point -> point.tally().clusters()).orElse(0L);
  }

  /** The power at rising sizes. Without an answer, the last is the most that was allowed. */
  List<PowerPoint> curve();

  /** The power at the end of the curve, with an error that is surely not too small. */
  Estimate lastPower();

  /** The power where there is no effect, if that is known. */
  Estimate falsePositiveRate();

  /** How the runs at the answer end, if there are looks. */
  Optional<OperatingCharacteristics> stops();

  /** Their mean units where there is no effect, if that is known. */
  Estimate expectedRoundsWithoutEffect();
}
