package org.clipogd.internal.run;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import org.clipogd.internal.design.Recipe;
import org.clipogd.internal.reducer.Sample;
import org.clipogd.internal.study.Sampler;

/**
 * Keeps the first estimates of some rows at one horizon, for a histogram. Sampled rows are played
 * one after another, so their estimates lie end to end.
 *
 * @param each how many to keep of each row, which must have as many replications unless it is the
 *     last
 */
public record EstimateSampler(List<Recipe> rows, long rounds, int each, DoubleArrayList estimates)
    implements Sampler {
  @Override
  public boolean wants(Recipe design, long horizon) {
    return horizon == rounds && room(design) > 0;
  }

  @Override
  public void take(Recipe design, long first, List<Sample> samples) {
    samples.stream()
        .limit(room(design))
        .forEach(sample -> estimates.add(sample.inference().estimate()));
  }

  private int room(Recipe design) {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).text().equals(design.text())
          && rows.get(row).estimator().equals(design.estimator())) {
        return Math.max(0, (row + 1) * each - estimates.size());
      }
    }
    return 0;
  }
}
