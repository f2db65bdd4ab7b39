package org.clipogd.internal.bench;

import java.io.IOException;
import java.util.List;
import org.clipogd.internal.bench.Workload.Setting;

/** What looks cost in whole studies. There is no effect, so nearly every run has every look. */
final class LookRatios {
  private LookRatios() {}

  /** Measures them all, and returns the lines of their table. */
  static List<String> measure(int pairs) throws IOException {
    RatioTable table = new RatioTable(pairs);
    try (WarmJvm jvm = new WarmJvm()) {
      for (Workload plain :
          List.of(
              Workload.vector("clip-ogd"),
              Workload.vector("bernoulli").under("hajek"),
              Workload.vector("clip-sdt").under("hajek"))) {
        table.add(
            plain.design() + " with " + plain.estimator() + ", 20 looks to none",
            jvm.side(plain.in(Setting.LOOKS)),
            jvm.side(plain.in(Setting.NO_EFFECT)));
      }
    }
    return table.lines();
  }
}
