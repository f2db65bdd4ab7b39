package org.clipogd.internal.run;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import org.clipogd.internal.design.DesignSpec;
import org.clipogd.internal.reducer.ReplicationResult;
import org.clipogd.internal.study.Sampler;

/**
 * Keeps the first estimates of some rows at one horizon, for a histogram. Each row's follow those
 * of the row before.
 *
 * @param each how many to keep of each row, which must have as many replications unless it is the
 *     last
 * @param needsOrder whether they must grow at the end alone, as a checkpoint has them
 */
public record EstimateSampler(
    List<DesignSpec> rows, long rounds, int each, DoubleArrayList estimates, boolean needsOrder)
    implements Sampler {
  @Override
  public boolean wants(DesignSpec design, long horizon) {
    if (horizon != rounds || each == 0 || row(design) < 0) {
      return false;
    }
    int last = (row(design) + 1) * each - 1;
    return last >= estimates.size()
        || (!needsOrder && Double.isInfinite(estimates.getDouble(last)));
  }

  @Override
  public void take(DesignSpec design, long first, List<ReplicationResult> samples) {
    int start = row(design) * each;
    for (int i = 0; start >= 0 && i < samples.size() && first + i < each; i++) {
      int place = start + (int) first + i;
      while (estimates.size() <= place) {
        // It stands for one that is yet to come.
        estimates.add(Double.POSITIVE_INFINITY);
      }
      estimates.set(place, samples.get(i).estimate());
    }
  }

  private int row(DesignSpec design) {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.get(row).text().equals(design.text())
          && rows.get(row).estimator().equals(design.estimator())) {
        return row;
      }
    }
    return -1;
  }
}
